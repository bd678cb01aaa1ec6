using HxPlugins.Hosting.Binding;

namespace HxPlugins.Testing.Checks;

/// <summary>Each declared output is finite where it applies, and applies somewhere.</summary>
internal static class OutputsCheck
{
    public static Outcome Run(Specimen specimen) =>
        Outcome.WorstOf([Outcome.Pass, .. specimen.Model.Description.Outputs.Select(output => Check(specimen, output))]);

    private static Outcome Check(Specimen example, Output output)
    {
        bool applies = false;
        foreach (Specimen specimen in example.Variants.Prepend(example))
        {
            foreach (EvaluatedPoint point in specimen.SamplesAt(specimen.Re.Spread(3).Select(re => (re, specimen.TypicalPr))))
            {
                applies |= ValueAt(specimen, output, point) is not null;
            }

            if (applies)
            {
                return Outcome.Pass;
            }
        }

        return Outcome.Hint($"its output {output.Name} had no value anywhere. Give it in Surface.EvaluateOutput, or do not declare it.");
    }

    private static double? ValueAt(Specimen specimen, Output output, EvaluatedPoint point)
    {
        string what = "is not finite";
        try
        {
            double? value = specimen.Surface.EvaluateOutput(output, point.Re, point.Pr);
            if (double.IsFinite(value ?? 0))
            {
                return value;
            }
        }
        catch (Exception e)
        {
            what = Faults.Threw(e).TrimEnd('.');
        }

        throw new CheckFailedException(
            $"{specimen.Place(point.Re, point.Pr)}, its output {output.Name} {what}. Return null where it does not apply.");
    }
}
