using Optimizer.Core.Models.Loading;
using Optimizer.Fitting;

namespace Optimizer.Reports.Fits;

/// <summary>Everything that a fit has to tell.</summary>
/// <param name="Name">The table's file name.</param>
internal sealed record FitRecord(string Name, FitResult Result, ModelCatalogue Catalogue)
{
    public IEnumerable<string> AdviceOn(GroupAnalysis group) =>
        new FitAdvice(group, Result, () => ModelChoice.UsualLife(Catalogue)).Sentences();
}
