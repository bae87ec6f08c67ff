using System.Globalization;

namespace Optimizer.Tests.Support;

/// <summary>
/// Judges listed policies by their true objectives, signed so that less is better. Distances are shares of each
/// objective's range over the true front.
/// </summary>
internal sealed class FrontScore
{
    private readonly List<double[]> _front = [];
    private readonly double[] _ranges;

    public FrontScore(IEnumerable<double[]> feasible)
    {
        foreach (double[] point in feasible.OrderBy(each => each.Sum()))
        {
            if (_front.FindLastIndex(rival => IsNoWorse(rival, point)) < 0)
                _front.Add(point);
        }

        _ranges =
        [
            .. _front[0]
                .Select(
                    (_, i) => Math.Max(_front.Max(point => point[i]) - _front.Min(point => point[i]), double.Epsilon)
                ),
        ];
    }

    /// <summary>A file's rows by their "T,y,m", each with its five signed objectives.</summary>
    public static Dictionary<string, double[]> Read(string csv) =>
        File.ReadLines(csv)
            .Skip(1)
            .Select(line => line.Split(','))
            .ToDictionary(
                cells => string.Join(',', cells[..3]),
                cells =>
                    cells[3..8]
                        .Select((cell, i) => (i == 3 ? -1 : 1) * double.Parse(cell, CultureInfo.InvariantCulture))
                        .ToArray()
            );

    /// <summary>How far the worst-served point of the true front is from a listed policy.</summary>
    public double Epsilon(IReadOnlyList<double[]> listed) => _front.Max(point => listed.Min(ours => Lead(point, ours)));

    /// <summary>Listed policies that another matches everywhere and beats by over 1% somewhere.</summary>
    public int Dominated(IEnumerable<double[]> listed) =>
        listed.Count(ours => _front.Exists(point => Lead(ours, point) <= 1e-4 && Lead(point, ours) > 0.01));

    private static bool IsNoWorse(double[] first, double[] second)
    {
        for (int i = 0; i < first.Length; i++)
        {
            if (first[i] > second[i])
                return false;
        }

        return true;
    }

    /// <summary>The most by which the first is ahead of the second in any objective.</summary>
    private double Lead(double[] first, double[] second)
    {
        double lead = double.NegativeInfinity;
        for (int i = 0; i < first.Length; i++)
            lead = Math.Max(lead, (second[i] - first[i]) / _ranges[i]);
        return lead;
    }
}
