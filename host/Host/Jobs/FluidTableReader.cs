namespace HxPlugins.Hosting.Jobs;

/// <summary>Reads and checks a table of properties in T, or in T and p. Its rows may come in any order.</summary>
internal static class FluidTableReader
{
    // Rows whose cp differs by over CoarseStep are too far apart. If enthalpy and cp dT differ by over Mismatch, a unit is wrong.
    private const double CoarseStep = 1.5;
    private const double Mismatch = 2;

    // A handbook's own Pr may be several percent from that of its rounded properties.
    private const double Rounding = 1.15;

    private static readonly NumberParameter Prandtl = new("pr", Dimension.None, "");

    private static readonly NumberParameter Enthalpy = new("enthalpy", Dimension.SpecificEnthalpy, "") { Minimum = double.MinValue };

    public static TableFluid Read(TableSource source, InputContext context)
    {
        CsvFile file = Open(source);
        bool hasPressure = file[FluidKeys.Pressure.Name] is not null;
        if (!hasPressure)
        {
            file.RefuseSeveralTables("If they are at different pressures, add a column pressure.");
        }

        List<TableRow> states = [.. file.RowsToKeep().Select(row => ReadState(file, row))];
        Check(Prandtl, fluid => fluid.SpecificHeat * fluid.Viscosity / fluid.Conductivity, "specificHeat, viscosity and conductivity");
        Check(FluidKeys.KinematicViscosity, fluid => fluid.Viscosity / fluid.Density, "viscosity and density");
        file.Note(context);
        Isobar[] isobars =
        [
            .. states.GroupBy(state => state.Pressure).OrderBy(group => group.Key)
                .Select(group => ToIsobar([.. group.OrderBy(state => state.Temperature)], context)),
        ];
        var description = new FluidDescription
        {
            Id = source.Label,
            Title = "A table of properties",
            Source = file.Name,
            MinimumTemperature = isobars.Max(isobar => isobar.Coldest),
            MaximumTemperature = isobars.Min(isobar => isobar.Hottest),
            MinimumPressure = hasPressure ? isobars[0].Pressure : 0,
            MaximumPressure = hasPressure ? isobars[^1].Pressure : double.PositiveInfinity,
        };
        return description.MinimumTemperature < description.MaximumTemperature
            ? new TableFluid(description, isobars) { Source = (Path.GetFullPath(source.File.Name), source.Sheet, source.Columns) }
            : throw file.HeaderPlace.Error("the pressures share no range of temperature. Tabulate each over the same range.");

        void Check(NumberParameter key, Func<FluidProperties, double> implied, string others) =>
            CheckColumn(file, key, [.. states.Select(state => implied(state.Properties))], others, context);
    }

    /// <summary>Pr only checks the other columns, so a table is not refused because its header of Pr cannot be read.</summary>
    private static CsvFile Open(TableSource source)
    {
        Parameter[] needed = [FluidKeys.Temperature, FluidKeys.Pressure, .. FluidKeys.Properties, FluidKeys.KinematicViscosity, Enthalpy];
        try
        {
            return new CsvFile(source, [.. needed, Prandtl]);
        }
        catch (InputException) when (!source.Columns.Any(column => Names.Same(column.Key, Prandtl.Name)))
        {
            return new CsvFile(source, needed);
        }
    }

    /// <summary>A column that follows from others shows whether their units were understood. A wrong unit shows in most rows.</summary>
    private static void CheckColumn(CsvFile file, NumberParameter key, double[] implied, string others, InputContext context)
    {
        if (file[key.Name] is not { } column)
        {
            return;
        }

        List<(double Ratio, Place Place, string Problem)> misses = [];
        int given = 0;
        foreach ((CsvRow row, double expected) in file.Rows().Zip(implied).Where(each => !CellText.IsMissing(each.First[column])))
        {
            bool isRead = row.Read(column, key, out ArgumentValue value) is null;
            given += isRead ? 1 : 0;
            if (!isRead || Ratio(value.Number, expected) > Rounding)
            {
                string shown = isRead ? Units.Show(value.Number, key.Dimension) : Wording.Quote(row[column]);
                misses.Add((isRead ? Ratio(value.Number, expected) : 0, row.Place,
                    $"{key.Name} is {shown}, which disagrees with the {Units.Show(expected, key.Dimension)} that {others} give."));
            }
        }

        const string Remedy = "Put each one's unit in its header, like [mPa s].";
        if (misses.FindAll(miss => miss.Ratio > Mismatch) is [var first, ..] far && 2 * far.Count > given)
        {
            throw first.Place.Error($"{first.Problem} {Remedy}");
        }

        if (misses is [var miss, ..])
        {
            context.Note($"{miss.Place}: {miss.Problem} {(2 * misses.Count > implied.Length ? Remedy : "Check this row.")}");
        }
    }

    private static TableRow ReadState(CsvFile file, CsvRow row)
    {
        double temperature = Cell(FluidKeys.Temperature);
        FluidProperties fluid = FluidKeys.ReadProperties(Property);
        return new TableRow(row.Place, temperature, Optional(FluidKeys.Pressure), fluid, Optional(Enthalpy));

        double? Optional(NumberParameter key) => file[key.Name] is null ? null : Cell(key);

        double Property(NumberParameter key) =>
            key.Dimension == Dimension.Viscosity && file[key.Name] is null && Optional(FluidKeys.KinematicViscosity) is { } kinematic
                ? kinematic * Cell(FluidKeys.Density)
                : Cell(key);

        double Cell(NumberParameter key)
        {
            CsvColumn column = file.Required(key.Name);
            return row.Number(column) ?? throw row.PlaceOf(column).Error("the cell is blank. Give it a value, or remove the row.");
        }
    }

    private static Isobar ToIsobar(TableRow[] states, InputContext context)
    {
        if (states.Length < 2)
        {
            throw states[0].Place.Error("no other row has this row's pressure. Give two or more temperatures at each pressure.");
        }

        foreach ((TableRow below, TableRow above) in states.Zip(states.Skip(1)))
        {
            if (above.Temperature == below.Temperature || above.Enthalpy <= below.Enthalpy)
            {
                throw above.Place.Error(above.Temperature == below.Temperature
                    ? Invariant($"line {below.Place.Line} has this temperature and pressure too. Keep one of the two.")
                    : Invariant($"the enthalpy must rise with temperature, but is no higher than on line {below.Place.Line}. Correct it."));
            }
        }

        var isobar = new Isobar(
            states[0].Pressure ?? FluidKeys.Atmosphere,
            [.. states.Select(state => state.Temperature)],
            [.. states.Select(state => state.Properties)],
            states[0].Enthalpy is null ? null : [.. states.Select(state => state.Enthalpy!.Value)]);
        CheckSteps(states, isobar, context);
        return isobar;
    }

    private static void CheckSteps(TableRow[] states, Isobar isobar, InputContext context)
    {
        int[] steps = [.. Enumerable.Range(0, states.Length - 1)];
        if (steps.All(step => HeatRatio(step) > Mismatch))
        {
            throw states[0].Place.Error(
                "the enthalpy does not rise as specificHeat says. Put each one's unit in its header, like [kJ/kg].");
        }

        if (Array.FindIndex(steps, IsCoarse) is >= 0 and int coarse)
        {
            context.Note($"{states[coarse].Place}: the properties jump between this temperature and the next. Add rows there"
                + $"{(states[0].Enthalpy is null ? ", and an enthalpy column" : "")}. If the fluid boils there, no result may span it.");
        }

        double HeatRatio(int i) =>
            Ratio(isobar.Enthalpy(states[i + 1].Temperature) - isobar.Enthalpy(states[i].Temperature), isobar.HeatUnderCp(i));

        bool IsCoarse(int i) => HeatRatio(i) > CoarseStep
            || Ratio(states[i].Properties.SpecificHeat, states[i + 1].Properties.SpecificHeat) > CoarseStep
            || Ratio(states[i].Properties.Density, states[i + 1].Properties.Density) > CoarseStep * GasExpansion(i);

        double GasExpansion(int i) => states[i + 1].Temperature / states[i].Temperature;
    }

    private static double Ratio(double a, double b) => Math.Max(a / b, b / a);

    private sealed record TableRow(Place Place, double Temperature, double? Pressure, FluidProperties Properties, double? Enthalpy);
}
