namespace Optimizer.Core.Search;

internal static class Crowding
{
    /// <summary>
    /// The room round each candidate of a front: the gaps between its neighbours, as shares of each objective's range.
    /// An extreme gets more than any other could, and an objective that is the same for all adds nothing.
    /// </summary>
    public static double[] Distances(IReadOnlyList<Candidate> front)
    {
        double[] distances = new double[front.Count],
            scores = new double[front.Count];
        int[] order = new int[front.Count];
        int objectives = front[0].Scores.Length;
        for (int objective = 0; objective < objectives; objective++)
        {
            for (int i = 0; i < order.Length; i++)
                (order[i], scores[i]) = (i, front[i].Scores[objective]);
            Array.Sort(scores, order);

            double range = scores[^1] - scores[0];
            for (int i = 0; range > 0 && i < order.Length; i++)
                distances[order[i]] +=
                    i == 0 || i == order.Length - 1 ? objectives + 1 : (scores[i + 1] - scores[i - 1]) / range;
        }

        return distances;
    }
}
