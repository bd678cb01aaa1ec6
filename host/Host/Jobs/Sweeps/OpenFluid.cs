namespace HxPlugins.Hosting.Jobs.Sweeps;

/// <summary>A fluid whose own numbers, such as a mass fraction, change from row to row. It is made again whenever they do.</summary>
internal sealed class OpenFluid
{
    private readonly IFluid? family;
    private readonly List<(NumberParameter Key, int Input)> open;
    private readonly List<(NumberParameter Key, double Value)> written = [];
    private Made? latest;

    /// <param name="node">The fluid as it is written, if it is.</param>
    /// <param name="inputs">Those within it.</param>
    /// <param name="catalog">The named fluids.</param>
    /// <exception cref="InputException">They describe no fluid.</exception>
    public OpenFluid(Node? node, OpenInputs inputs, Catalog catalog)
    {
        if ((node is { IsObject: true } ? node.Member(NamedFluids.NameKey) : node) is { } name)
        {
            family = catalog.Fluids.Find(name.AsText("one fluid"))
                ?? throw name.Error(Wording.Unknown("fluid", name.Text!, catalog.Fluids.Ids));
        }

        IReadOnlyList<NumberParameter> keys = family?.Description.Parameters ?? FluidKeys.Properties;
        open = inputs.TakeAll(keys);
        Members? members = node is { IsObject: true } ? node.AsObject([NamedFluids.NameKey, .. keys.Names()]) : null;
        foreach (NumberParameter key in keys.Except(open.Select(each => each.Key)))
        {
            if (members?[key.Name] is { } value)
            {
                written.Add(FluidReader.IsKinematic(value, key)
                    ? (FluidKeys.KinematicViscosity, ValueReader.ReadNumber(value, FluidKeys.KinematicViscosity))
                    : (key, ValueReader.ReadNumber(value, key)));
            }
            else if (family is null)
            {
                throw new InputException($"the fluid has no {key.Name}. Write it in the fluid, or make it an input too.");
            }
        }
    }

    /// <summary>Opens each number that a fluid is written with, and gives their values. The fluid is null if it has none.</summary>
    /// <remarks>The node has been read already. A viscosity that is written as a kinematic one stays as it is.</remarks>
    public static (OpenFluid? Fluid, List<(NumberParameter Key, double Value)> Numbers) WithAllOpen(
        Node node, Catalog catalog, InputContext context)
    {
        (string name, Setting[] settings) = NamedFluids.Split(node.Text ?? node.Member(NamedFluids.NameKey)?.Text ?? "");
        NumberParameter[] keys = [.. catalog.Fluids.Find(name)?.Description.Parameters ?? FluidKeys.Properties];
        ArgumentValue[] values = SettingReader.LayOver(new ParameterSet(name, keys), null, settings, new ArgumentValue[keys.Length]);
        List<(NumberParameter Key, double Value)> numbers = [];
        foreach ((int slot, NumberParameter key) in keys.Index())
        {
            ArgumentValue value = node.Member(key.Name) is { } member && !FluidReader.IsKinematic(member, key)
                ? Axis.Read(member, key, context)[0]
                : values[slot];
            numbers.AddRange(value.IsNumber ? [(key, value.Number)] : []);
        }

        var inputs = new OpenInputs([.. numbers.Select(number => number.Key.Name)]);
        return (numbers is [] ? null : new OpenFluid(node.IsObject ? node : Node.Root(name).MakeValue(name), inputs, catalog), numbers);
    }

    /// <param name="inputs">The row's values of every input.</param>
    /// <exception cref="SurfaceException">They describe no fluid.</exception>
    public IFluid At(ReadOnlySpan<double> inputs)
    {
        double[] values = new double[open.Count];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = inputs[open[i].Input];
        }

        Made? made = latest;
        if (made is null || !values.AsSpan().SequenceEqual(made.Values))
        {
            latest = made = new Made(values, Make([.. written, .. open.Select((each, i) => (each.Key, values[i]))]));
        }

        return made.Fluid;
    }

    private IFluid Make((NumberParameter Key, double Value)[] numbers)
    {
        if (numbers.Select(each => Bounds.Check(each.Key, each.Value)).FirstOrDefault(problem => problem is not null) is { } problem)
        {
            throw new SurfaceException(problem);
        }

        return family is null
            ? new ConstantFluid(FluidKeys.ReadProperties(Property))
            : NamedFluids.Bind(family, [.. numbers.Select(n => (Setting)(n.Key.Name, n.Value, Units.SiSymbol(n.Key.Dimension)))]);

        // Only a viscosity can be absent, since it may be written as a kinematic one.
        double Property(NumberParameter key) => Array.Find(numbers, each => each.Key == key) is { Key: not null } found
            ? found.Value
            : Property(FluidKeys.KinematicViscosity) * Property(FluidKeys.Density);
    }

    private sealed record Made(double[] Values, IFluid Fluid);
}
