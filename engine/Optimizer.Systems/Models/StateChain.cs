using Optimizer.Systems.Markov;

namespace Optimizer.Systems.Models;

/// <summary>A chain that the user gave. It starts in its first state.</summary>
internal sealed record StateChain(string[] Names, bool[] IsUp, MarkovChain Chain);
