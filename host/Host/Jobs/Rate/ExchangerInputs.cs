namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>What people are told of the inputs of exchangers: the units of those that are swept, and the values of the others.</summary>
internal static class ExchangerInputs
{
    public static Heading HeadingOf(string column, List<ExchangerSweep> sweeps)
    {
        IEnumerable<Dimension> dimensions =
            from sweep in sweeps
            from variable in sweep.Combinations.Variables
            where variable.Name == column && variable.Axis[0].IsNumber
            select DimensionOf(variable, sweep);
        return Heading.Shared(column, dimensions) with { IsKey = true };
    }

    public static Dimension DimensionOf(Variable variable, ExchangerSweep sweep)
    {
        SideSweep? side = sweep.Hot.Variables.Contains(variable) ? sweep.Hot : sweep.Cold.Variables.Contains(variable) ? sweep.Cold : null;
        return DimensionsFor(variable, sweep, side)(variable.Axis.Origin.Key!);
    }

    /// <summary>A part that several exchangers have alike is listed once.</summary>
    public static IEnumerable<FixedInputs> Fixed(List<ExchangerSweep> sweeps)
    {
        int exchangers = sweeps.DistinctBy(sweep => sweep.Name).Count();
        return from sweep in sweeps
               from part in PartsOf(sweep)
               group (sweep.Name, Part: part) by (part.Owner, string.Join('\n', part.Values)) into alike
               let names = alike.Select(each => each.Name).Distinct().ToArray()
               let owner = names.Length == exchangers && exchangers > 1 ? "every exchanger" : Wording.List(names, "and")
               select new FixedInputs(owner + alike.Key.Owner, alike.First().Part.Values);
    }

    private static IEnumerable<FixedInputs> PartsOf(ExchangerSweep sweep)
    {
        List<Variable> point = sweep.Nominal?.Variables ?? [];
        IEnumerable<Variable> own = sweep.Combinations.Variables.Except([.. sweep.Hot.Variables, .. sweep.Cold.Variables, .. point]);
        string[] construction = sweep.Construction is { } kind ? [$"construction = {kind.Loaded.Id}"] : [];
        yield return new FixedInputs("", [.. construction, .. Show(own, sweep, null)]);
        if (point.Count > 0)
        {
            yield return new FixedInputs(", nominal", Show(point, sweep, null));
        }
        foreach ((string name, SideSweep side) in new[] { ("hot", sweep.Hot), ("cold", sweep.Cold) })
        {
            string[] keys = Show(side.Variables.Where(variable => !IsOfModel(variable)), sweep, side);
            string[] pressure = IsGiven(side, FluidKeys.Pressure.Name) ? [] : [SweepInputs.DefaultPressure];
            yield return new FixedInputs($", {name}", [.. keys, .. pressure]);
            if (side.Model is { } model)
            {
                // The core, and not the default, decides the wall of a duct.
                string? wall = model.Description.Parameters.ElementAtOrDefault(model.WallSlot)?.Name;
                IEnumerable<string> defaults = SweepInputs.DefaultChoices(model.Description, name => name == wall || IsGiven(side, name));
                string[] parameters = Show(side.Variables.Where(IsOfModel), sweep, side);
                string[] named = side.NamesModel ? [$"model = {model.Id}"] : [];
                yield return new FixedInputs($", {name} surface", [.. named, .. parameters, .. sweep.Construction is null ? defaults : []]);
            }
        }
    }

    private static bool IsGiven(SideSweep side, string key) => side.Variables.Any(variable => Names.Same(variable.Axis.Origin.Key, key));

    /// <summary>Such a name is "hot.parameters.finHeight" or "hot.blending.heat".</summary>
    private static bool IsOfModel(Variable variable) => variable.Name.Count('.') > 1;

    private static string[] Show(IEnumerable<Variable> variables, ExchangerSweep sweep, SideSweep? side) =>
    [
        .. from variable in variables
           where !variable.Axis.IsSwept
           let name = variable.Name[(variable.Name.IndexOf('.') + 1)..].Replace("parameters.", "", StringComparison.Ordinal)
           select FixedInputs.Show(name, variable.Axis.Origin, DimensionsFor(variable, sweep, side)),
    ];

    private static Func<string, Dimension> DimensionsFor(Variable variable, ExchangerSweep sweep, SideSweep? side) => FixedInputs.Among(
        sweep.Nominal?.ParameterAt(variable.Slot) is { } ofPoint ? [ofPoint, .. FluidKeys.Properties]
        : side is null ? [.. sweep.Construction?.Loaded.Description.Parameters ?? [], .. CoreKeys.All.Parameters()]
        : IsOfModel(variable) ? side.Model!.Description.Parameters
        : [.. SideKeys.All.Parameters(), .. FluidKeys.Properties]);
}
