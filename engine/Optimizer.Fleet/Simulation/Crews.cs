namespace Optimizer.Fleet.Simulation;

/// <summary>The jobs that can go on at once, and the failed machines that wait for one to end.</summary>
internal sealed class Crews(int count, int machines)
{
    private int _free;

    public MachineLine Waiting { get; } = new(machines);

    public bool HasFree => _free > 0;

    public void Reset()
    {
        _free = count;
        Waiting.Clear();
    }

    public void Take() => _free--;

    public void Release() => _free++;
}
