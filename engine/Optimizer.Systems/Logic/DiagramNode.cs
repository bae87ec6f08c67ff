namespace Optimizer.Systems.Logic;

/// <param name="Level">The place of its variable in the order; a terminal's is beyond all.</param>
/// <param name="Next">The next node in the same bucket of a <see cref="NodeStore"/>, or 0 for none.</param>
internal record struct DiagramNode(int Level, int Low, int High, int Next = 0);

/// <summary>The numbers of the two nodes at which every diagram ends. Inner nodes are numbered after them.</summary>
internal static class Terminals
{
    public const int False = 0;
    public const int True = 1;
    public const int Count = 2;
}
