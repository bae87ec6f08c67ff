namespace Optimizer.Core.Search;

internal static class Crowding
{
    /// <summary>
    /// NSGA-II's crowding distance: the gaps between a candidate's neighbours, as shares of each objective's range.
    /// An extreme gets more than any other could, and an objective that is the same for all adds nothing.
    /// </summary>
    public static double[] Distances(IReadOnlyList<Candidate> front)
    {
        double[] distances = new double[front.Count];
        double[] scores = new double[front.Count];
        int[] order = new int[front.Count];
        int objectives = front[0].Scores.Length;
        for (int objective = 0; objective < objectives; objective++)
        {
            for (int i = 0; i < order.Length; i++)
            {
                order[i] = i;
                scores[i] = front[i].Scores[objective];
            }

            Array.Sort(scores, order);
            double range = scores[^1] - scores[0];
            if (range == 0)
                continue;

            for (int i = 0; i < order.Length; i++)
            {
                bool isExtreme = i == 0 || i == order.Length - 1;
                distances[order[i]] += isExtreme ? objectives + 1 : (scores[i + 1] - scores[i - 1]) / range;
            }
        }

        return distances;
    }
}
