namespace HxPlugins.Hosting.Jobs.Run;

/// <summary>What people are told of the inputs of a job's cases: the units of those that are swept, and the values of the others.</summary>
internal static class SweepInputs
{
    public static string DefaultPressure => $"{FluidKeys.Pressure.Name} = {Units.Show(FluidKeys.Atmosphere, Dimension.Pressure)} (default)";

    /// <summary>For the columns of <see cref="InputColumns.Leading"/>.</summary>
    public static IEnumerable<Heading> Headings(List<Sweep> sweeps)
    {
        NumberParameter[] numbers = [.. sweeps.DistinctBy(sweep => sweep.Model).SelectMany(ParametersOf).OfType<NumberParameter>()];
        return from name in InputColumns.Leading(sweeps)
               let dimensions = numbers.Where(number => number.Name == name).Select(number => number.Dimension)
               select Heading.Shared(name, dimensions) with { IsKey = true };
    }

    /// <summary>Whether Re or Pr tells the rows of some case apart.</summary>
    public static Heading HeadingOf(NumberParameter flow, List<Sweep> sweeps) =>
        new(flow.Name) { IsKey = sweeps.Exists(sweep => sweep.Varying.Contains(flow.Name)) };

    /// <summary>The models of a case are listed together where they have the same inputs.</summary>
    public static IEnumerable<FixedInputs> Fixed(List<Sweep> sweeps) =>
        from ofCase in sweeps.GroupBy(sweep => sweep.CaseName)
        let alike = ofCase.GroupBy(sweep => string.Join('\n', Fixed(sweep))).ToList()
        from models in alike
        let ids = Wording.List(models.Select(sweep => sweep.Model.Id).Distinct(), "and")
        select new FixedInputs(alike.Count == 1 ? ofCase.Key : $"{ofCase.Key} with {ids}", Fixed(models.First()));

    /// <summary>The choices that a job has left to their defaults, which its reader may not know were made.</summary>
    public static IEnumerable<string> DefaultChoices(ModelDescription model, Func<string, bool> isGiven) =>
        from choice in model.Parameters.OfType<ChoiceParameter>()
        where choice is { Default: not null, AppliesWhen: null } && !isGiven(choice.Name)
        select PlainText.Of($"{choice.Name} = {choice.Default} (default)");

    private static IEnumerable<Parameter> ParametersOf(Sweep sweep) => sweep.Model.Description.Parameters.Concat(FlowKeys.Inputs);

    private static string[] Fixed(Sweep sweep)
    {
        IReadOnlyList<Variable> variables = sweep.Combinations.Variables;
        Func<string, Dimension> dimensionOf = FixedInputs.Among([.. ParametersOf(sweep), .. FluidKeys.Properties]);
        bool isAtmospheric = sweep.Fluids is not null && !IsGiven(FluidKeys.Pressure.Name);
        return
        [
            .. from variable in variables
               where !sweep.Varying.Contains(variable.Name)
               select FixedInputs.Show(variable.Name, variable.Axis.Origin, dimensionOf),
            .. DefaultChoices(sweep.Model.Description, IsGiven),
            .. sweep.Measured is null ? Array.Empty<string>() : ["corrected by measured points"],
            .. isAtmospheric ? [DefaultPressure] : Array.Empty<string>(),
        ];

        bool IsGiven(string name) => sweep.Varying.Contains(name) || variables.Any(variable => variable.Name == name);
    }
}
