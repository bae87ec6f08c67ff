using Optimizer.Engine.Answers;

namespace Optimizer.Engine;

internal static class Saving
{
    /// <exception cref="ScenarioException">The folder is not writable, or an input would be overwritten.</exception>
    public static Destination To(string folder, string[] fileNames, IReadOnlyList<string> inputs) =>
        ScenarioException.Translate(() => new Destination(folder, fileNames, inputs));
}
