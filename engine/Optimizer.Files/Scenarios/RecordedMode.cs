using Optimizer.Core.Models;

namespace Optimizer.Files.Scenarios;

/// <param name="RepairTime">Null unless the records are a stop log.</param>
internal sealed record RecordedMode(string Name, UncertainModel Model, Duration? RepairTime);
