namespace Optimizer.Engine;

/// <summary>How far a run has come.</summary>
public sealed class StudyProgress
{
    internal StudyProgress(string stage, double fraction)
    {
        Stage = stage;
        Fraction = fraction;
    }

    /// <summary>A word or two to show, such as "Searching". The stages may change between releases.</summary>
    public string Stage { get; }

    /// <summary>Of this stage, from 0 to 1.</summary>
    public double Fraction { get; }
}
