using Optimizer.Core.Problems;
using Optimizer.Files.Documents;
using Optimizer.Files.Output;

namespace Optimizer.Reports.Policies;

/// <summary>Cost rates as a budget has them: per year where the unit is one of time, and otherwise per unit.</summary>
internal sealed class CostWords(string timeUnit)
{
    private const string Year = "year";

    /// <summary>Null where the unit is none of time.</summary>
    public double? UnitsPerYear { get; } = TimeUnit.Of(timeUnit).Per(TimeUnit.Of(Year));

    public string Period => UnitsPerYear is null ? timeUnit : Year;

    public string Title => $"Cost per {Period}";

    public double Amount(double costRate) => costRate * (UnitsPerYear ?? 1);

    /// <summary>A length of time, in years if it is a whole number of them.</summary>
    public string Span(double time)
    {
        double years = time / (UnitsPerYear ?? double.NaN);
        return double.IsInteger(years) ? TimeUnit.Describe(years, Year) : TimeUnit.Describe(time, timeUnit, digits: 6);
    }

    /// <summary>"3,660 ± 4 per year".</summary>
    public string WithMargin(double costRate, double error) =>
        $"{Numbers.WithMargin(Amount(costRate), Evaluation.ErrorsFor95 * Amount(error))} per {Period}";

    /// <summary>"3,660", with no more digits than the error supports.</summary>
    public string Supported(double costRate, double error) =>
        Numbers.Supported(Amount(costRate), Evaluation.ErrorsFor95 * Amount(error), mostDigits: 4);

    /// <summary>For an amount that has no error of its own.</summary>
    public string Roughly(double costRate, int digits = 2) => Numbers.Rounded(Amount(costRate), digits);
}
