using Optimizer.Core.Models;

namespace Optimizer.Fitting.Estimation;

/// <summary>
/// A few draws to stand for a whole posterior, in order of how fast the unit fails. They are spread evenly, so that a
/// mean over them is far more exact than one over as many taken at random.
/// </summary>
internal static class RepresentativeDraws
{
    public const int Count = 128;
    private const int PerStratum = 4;
    private const double InverseGoldenRatio = 0.6180339887498949;

    public static ImmutableArray<ModelSpec> Of(Fit fit)
    {
        var bySpeed = fit.Draws.Select(fit.Family.SpecAt).OrderBy(TimeToFourthFailure).ToList();
        if (fit.Traces is not null)
            return [.. Fit.EvenlySpaced(bySpeed, Count)];

        // A mean life can take an integral, so all the draws are tested only if one of those picked fails.
        var picked = AcrossScatter(bySpeed);
        return picked.All(Fit.HasFiniteMean) ? picked : AcrossScatter(bySpeed.FindAll(Fit.HasFiniteMean));
    }

    private static double TimeToFourthFailure(ModelSpec spec) => new FailureModel(spec).TypicalTimeTo(failure: 4);

    private static double Scatter(ModelSpec spec)
    {
        var model = new FailureModel(spec);
        return model.Quantile(0.5) / model.Quantile(0.1);
    }

    /// <summary>
    /// The best policy turns on how widely lives scatter, so each stratum of speed gives draws from evenly across that.
    /// Its first place moves on by the golden ratio, so that every fourth draw alone is evenly spread too.
    /// </summary>
    private static ImmutableArray<ModelSpec> AcrossScatter(List<ModelSpec> bySpeed)
    {
        const int Strata = Count / PerStratum;
        List<ModelSpec> picked = [];
        for (int stratum = 0; stratum < Strata; stratum++)
        {
            int from = stratum * bySpeed.Count / Strata;
            int to = Math.Max(from + 1, (stratum + 1) * bySpeed.Count / Strata);
            var byScatter = bySpeed[from..to].OrderBy(Scatter).ToList();
            for (int i = 0; i < PerStratum; i++)
            {
                double share = ((stratum * InverseGoldenRatio) + ((double)i / PerStratum)) % 1;
                picked.Add(byScatter[(int)(share * byScatter.Count)]);
            }
        }

        return [.. picked];
    }
}
