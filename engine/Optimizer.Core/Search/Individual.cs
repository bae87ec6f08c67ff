namespace Optimizer.Core.Search;

/// <summary>A member of the population, with its standing there.</summary>
/// <param name="Point">Its policy, as <see cref="AdmissibleSpace"/> encodes it.</param>
/// <param name="Rank">0 for the elite, and from 1 for the successive non-dominated fronts of the others.</param>
/// <param name="Diversity">Breaks ties of rank: the priority of an elite member, or else the crowding distance.</param>
internal sealed record Individual(long Point, Candidate Candidate, int Rank = 0, double Diversity = 0);
