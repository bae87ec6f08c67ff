using Optimizer.Core.Execution;
using Optimizer.Core.Policies;

namespace Optimizer.Core.Search;

/// <summary>A member of the population, with its standing there.</summary>
internal sealed record Individual(long Point, Candidate Candidate, int Rank = 0, double Room = 0);

/// <summary>NSGA-II (Deb et al. 2002), for a space with more admissible policies than the archive's budget.</summary>
internal static class Nsga2
{
    public static void Run(AdmissibleSpace space, Archive archive, SearchSettings settings, RandomStream random)
    {
        var breeder = new Breeder(space, settings, random);
        var elite = new Elite(settings.Resolution);
        var lines = new LineCrossover(space, elite);
        List<Individual> population = [];
        while (archive.Remaining > 0)
        {
            int size = (int)Math.Min(settings.Population, archive.Remaining);
            var points =
                population.Count == 0
                    ? breeder.Founders(size)
                    : lines.Take(
                        size / 2,
                        population.Where(each => each.Rank == 0).Select(each => each.Room).DefaultIfEmpty().Min(),
                        breeder.Claim
                    );
            points.AddRange(breeder.Children(population, size - points.Count));
            List<Individual> children =
            [
                .. archive.Simulate(points).Select((candidate, i) => new Individual(points[i], candidate)),
            ];

            elite.Admit(children);
            lines.Learn(children, settings.Resolution);
            population = Survivors(
                elite.Parents(settings.Population),
                [.. population, .. children],
                settings.Population
            );
        }
    }

    /// <summary>Where the elite does not fill the population: whole fronts of the others while they fit, then the least crowded of the next.</summary>
    private static List<Individual> Survivors(List<Individual> survivors, List<Individual> others, int size)
    {
        var left = others.ToDictionary(individual => individual.Candidate);
        survivors.ForEach(survivor => left.Remove(survivor.Candidate));
        for (int rank = 1; survivors.Count < size && left.Count > 0; rank++)
        {
            var front = Dominance.Front([.. others.Select(individual => individual.Candidate).Where(left.ContainsKey)]);
            double[] room = Crowding.Distances(front);
            var ranked = front.Select((candidate, i) => left[candidate] with { Rank = rank, Room = room[i] });
            survivors.AddRange(ranked.OrderByDescending(individual => individual.Room).Take(size - survivors.Count));
            front.ForEach(candidate => left.Remove(candidate));
        }

        return survivors;
    }
}
