namespace Optimizer.Core.Execution;

/// <summary>
/// Fills a block with uniforms that cover (0, 1) evenly, row by row and as a whole (Qian's sliced design). That takes
/// nearly all the noise out of the first failure, while a column, which is one horizon, stays as good as independent.
/// </summary>
internal static class SlicedLatinHypercube
{
    public static void Fill(Span<double> uniforms, int rows, RandomStream random)
    {
        int columns = uniforms.Length / rows;
        for (int stratum = 0; stratum < columns; stratum++)
        {
            int slice = random.Next(rows);
            for (int row = 0; row < rows; row++)
            {
                // An inside-out shuffle: each row receives the strata in an order of its own.
                int start = row * columns;
                int place = start + random.Next(stratum + 1);
                slice = slice + 1 == rows ? 0 : slice + 1;
                uniforms[start + stratum] = uniforms[place];
                uniforms[place] = ((stratum * rows) + slice + random.NextUniform()) / uniforms.Length;
            }
        }
    }
}
