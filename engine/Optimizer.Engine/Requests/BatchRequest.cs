namespace Optimizer.Engine.Requests;

/// <param name="Paths">Scenario files, folders of them, or patterns.</param>
/// <param name="Folder">For the results.</param>
internal sealed record BatchRequest(IReadOnlyList<string> Paths, string Folder)
{
    /// <summary>For every scenario. An asset's own cells come after them.</summary>
    public IReadOnlyList<Setting> Settings { get; init; } = [];

    /// <summary>The path of a table with a row for each asset, if the one scenario is a template.</summary>
    public TypedText? Assets { get; init; }

    /// <summary>How that table is written, in keys such as <c>sheet</c> and <c>encoding</c>.</summary>
    public IReadOnlyList<Setting> AssetFormat { get; init; } = [];

    public bool WithReports { get; init; } = true;

    public bool WithWorkbook { get; init; }
}

/// <summary>One of several equal parts of a batch, for a process or machine of its own.</summary>
/// <param name="Number">From 1 to <paramref name="Count"/>.</param>
internal sealed record BatchShare(int Number, int Count)
{
    /// <summary>Items are dealt out in turn, so that like scenarios, which sort together, are spread.</summary>
    public static BatchShare OfItem(int index, int count) => new((index % count) + 1, count);
}
