using Optimizer.Files.Documents;
using Optimizer.Files.Input;
using Optimizer.Files.Scenarios;

namespace Optimizer.Files.Fits;

/// <summary>Reads <c>{ fit: FILE, group, model, kijima }</c>: the best saved fit that matches, in the scenario's time unit.</summary>
internal static class SavedFit
{
    public static UncertainModel? Read(Section section, ReadingContext context, TimeUnit unit)
    {
        var field = section["fit"];
        (string Key, Field Field)[] wanted =
        [
            ("group", section["group"]),
            ("model", section["model"]),
            ("kijima", section["kijima"]),
        ];
        if (field.Text("the path of a fit.json") is not { } name)
            return null;

        var problems = new Problems();
        string path = context.Locate(name);
        if (!File.Exists(path))
            throw new InputException(
                field.Place,
                $"{field.Path}: there is no file {path}; a relative path starts at the scenario's folder"
            );
        if (!context.SavedFits.TryGetValue(Path.GetFullPath(path), out var node))
            context.SavedFits[Path.GetFullPath(path)] = node = YamlLoader.LoadFile(path, problems);
        if (node is not Mapping root || root.Find("fits") is null)
            throw new InputException(
                new Place(path),
                "this is not a saved fit; `optimizer fit FILE --out DIR` writes one"
            );
        SavedFormat.Check(root);

        var document = new DocumentReader(root, problems) { AllowsOtherKeys = true };
        var savedUnit = TimeUnit.Read(document.Root.Saved("time_unit"));
        if (Pick(document.Root.SavedList("fits", each => each), wanted, field) is not { } fit)
            return null;
        var model = new ModelReader(context, savedUnit).ReadModel(fit.Saved("failure").Section());
        var draws = model is null ? [] : PosteriorReader.Read(fit["posterior"], model);
        foreach (var warning in fit.Saved("warnings").Items(mayBeEmpty: true))
            field.Warn(warning.Text() ?? "");
        document.Finish();

        if (unit.Per(savedUnit) is { } factor)
            return new UncertainModel(model!, draws).Rescale(factor);
        field.Fail(
            $"the fit is in the unit {Spelling.Quote(savedUnit.Name)}, which does not convert to {Spelling.Quote(unit.Name)}; fit again with --time-unit"
        );
        return null;
    }

    private static Section? Pick(List<Section> fits, (string Key, Field Field)[] wanted, Field file)
    {
        foreach (var (key, field) in wanted)
        {
            string[] choices = [.. fits.Select(fit => fit[key].Text()).OfType<string>().Distinct()];
            if (field.IsPresent && field.Word(choices) is var word)
                fits = fits.FindAll(fit => word is not null && fit[key].Text() == word);
            else if (key == "group" && choices.Length > 1)
                file.Fail($"the fit has several groups, so add `group`; {Spelling.Hint("", choices)}");
        }

        if (fits.Count == 0 && !wanted.Any(each => each.Field.IsPresent))
            file.Fail("no model could be fitted in that file");
        return fits.FirstOrDefault();
    }
}
