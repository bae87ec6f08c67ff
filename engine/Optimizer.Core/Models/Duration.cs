namespace Optimizer.Core.Models;

/// <summary>How long a repair or a replacement takes.</summary>
internal abstract record Duration(double Mean)
{
    public static Duration None { get; } = new MemorylessDuration(0);

    public virtual IEnumerable<LoadedPlugin> Plugins => [];

    public virtual Duration Times(double factor) => this with { Mean = Mean * factor };

    /// <summary>Turns unit exponentials into durations.</summary>
    public abstract void Sample(ReadOnlySpan<double> exposures, Span<double> durations);
}

/// <summary>A duration known only by its mean, which is what a plain number in a file stands for.</summary>
internal sealed record MemorylessDuration(double Mean) : Duration(Mean)
{
    public override void Sample(ReadOnlySpan<double> exposures, Span<double> durations)
    {
        for (int i = 0; i < durations.Length; i++)
            durations[i] = Mean * exposures[i];
    }
}

internal sealed record FixedDuration(double Mean) : Duration(Mean)
{
    public override void Sample(ReadOnlySpan<double> exposures, Span<double> durations) => durations.Fill(Mean);
}

/// <summary>A duration that follows a life model.</summary>
internal sealed record ModelledDuration : Duration
{
    private static readonly double[] NewAges = new double[256];
    private readonly FailureModel _model;

    public ModelledDuration(ModelSpec spec)
        : this(spec, new FailureModel(spec)) { }

    private ModelledDuration(ModelSpec spec, FailureModel model)
        : base(model.MeanLife)
    {
        Spec = spec;
        _model = model;
    }

    public ModelSpec Spec { get; }

    public override IEnumerable<LoadedPlugin> Plugins => Spec.Plugins;

    public override Duration Times(double factor) => new ModelledDuration(Spec.Rescale(factor));

    public override void Sample(ReadOnlySpan<double> exposures, Span<double> durations)
    {
        for (int start = 0; start < durations.Length; start += NewAges.Length)
        {
            int count = Math.Min(NewAges.Length, durations.Length - start);
            _model.TimesToFailure(
                NewAges.AsSpan(0, count),
                exposures.Slice(start, count),
                durations.Slice(start, count)
            );
        }
    }
}
