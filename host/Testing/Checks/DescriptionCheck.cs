namespace HxPlugins.Testing.Checks;

/// <summary>The description tells a user what the model is, where it comes from and how far it holds.</summary>
internal static class DescriptionCheck
{
    public static Outcome Run(Specimen specimen)
    {
        ModelDescription model = specimen.Model.Description;
        string[] problems = [.. Problems(model, specimen)];
        return problems.Length > 0 ? Outcome.Fail(string.Join(' ', problems))
            : model.ExpectedError is null ? Outcome.Hint(
                $"it states no {(specimen.IsFormula ? "\"error\"" : "ExpectedError")}. Give the RMS error, or why there is none.")
            : Outcome.Pass;
    }

    private static IEnumerable<string> Problems(ModelDescription model, Specimen specimen)
    {
        (string Name, string Text)[] texts =
        [
            ("Title", model.Title),
            ("Source", model.Source),
            .. model.Parameters.Select(parameter => ($"the summary of {parameter.Name}", parameter.Summary)),
            .. model.Blends.Select(blend => ($"the summary of {blend.Name}", blend.Summary)),
            .. model.Outputs.Select(output => ($"the summary of {output.Name}", output.Summary)),
        ];
        string[] blank = [.. texts.Where(text => string.IsNullOrWhiteSpace(text.Text)).Select(text => text.Name)];
        if (blank.Length > 0)
        {
            yield return $"Fill in {Wording.List(blank, "and")}.";
        }

        if (model.Id.Any(char.IsUpper))
        {
            yield return "Write the id in lower case.";
        }

        // A caveat or an impossible passage flags every result too, and another example would not mend that.
        if (!specimen.IsInRange && specimen.Surface.Caveat is null && PassageCheck.Run(specimen).Verdict != Verdict.Fail)
        {
            yield return $"Give an Example inside the ranges: {specimen.Bound.Ranges.Explain(specimen.Re.Middle, specimen.Pr.Middle)}.";
        }
    }
}
