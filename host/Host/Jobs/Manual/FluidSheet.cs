namespace HxPlugins.Hosting.Jobs.Manual;

/// <summary>One fluid's properties along some isobars, as a table with charts. What is left null follows from the fluid's range.</summary>
internal sealed record FluidSheet(IFluid Fluid)
{
    private const int UsualRows = 100;

    // Where the table starts and how far it runs, in K, for a fluid whose range is open at one end or at both.
    private const double OpenSpan = 200, Freezing = 273.15;

    public IReadOnlyList<double> Pressures { get; init; } = [];

    public double? Coldest { get; init; }

    public double? Hottest { get; init; }

    public double? Step { get; init; }

    /// <exception cref="InputException">The temperatures run backwards, or are too many.</exception>
    public ResultTable ToTable()
    {
        FluidDescription about = Fluid.Description;
        IReadOnlyList<double> pressures =
            Pressures.Count > 0 ? Pressures : [Math.Min(Math.Max(FluidKeys.Atmosphere, about.MinimumPressure), about.MaximumPressure)];
        double[] temperatures = Temperatures(Limits.TableRows / pressures.Count);
        string[] plotted = [.. FluidKeys.Properties.Names(), "pr"];
        return new ListTable<Row>(
                [.. from pressure in pressures from temperature in temperatures select RowAt(temperature, pressure)],
                table => new CurveReport(about.Id, table, "temperature", [.. plotted], ["pressure"])
                {
                    Lead = $"{about.Title}. Source: {about.Source}.",
                })
            .Column(Heading.Key("temperature", Dimension.Temperature), row => row.Temperature)
            .Column(Heading.Key("pressure", Dimension.Pressure), row => row.Pressure)
            .Column(("density", Dimension.Density), row => row.Properties?.Density)
            .Column(("specificHeat", Dimension.SpecificHeat), row => row.Properties?.SpecificHeat)
            .Column(("viscosity", Dimension.Viscosity), row => row.Properties?.Viscosity)
            .Column(("conductivity", Dimension.Conductivity), row => row.Properties?.Conductivity)
            .Column("pr", row => row.Properties?.Prandtl)
            .Column(("enthalpy", Dimension.SpecificEnthalpy), row => row.Enthalpy)
            .Column(("speedOfSound", Dimension.Velocity), row => row.SpeedOfSound)
            .Column("phase", row => row.Phase == Phase.Unknown ? null : row.Phase.ToString().ToLowerInvariant())
            .Status(row => row.Status, row => row.Message);
    }

    /// <summary>The least of 1, 2, 5, 10 and their like that is no smaller.</summary>
    private static double RoundUp(double step)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(step)));
        return decade * (step / decade) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }

    /// <summary>Both ends, and the steps between them. These start from an end that was given, or else fall on round numbers.</summary>
    private double[] Temperatures(int most)
    {
        (double least, double greatest) = (Fluid.Description.MinimumTemperature, Fluid.Description.MaximumTemperature);
        double first = Coldest ?? (least > 1 ? least : Math.Min(Freezing, (Hottest ?? greatest) / 2));
        double last = Hottest ?? (greatest < 1e5 ? greatest : first + OpenSpan);
        if (last < first)
        {
            throw new InputException($"the table would run backwards, from {Units.Show(first, Dimension.Temperature)} to "
                + $"{Units.Show(last, Dimension.Temperature)}. Give both ends, the colder first.");
        }

        if (last == first)
        {
            return [first];
        }

        double step = Step ?? RoundUp((last - first) / UsualRows), origin = Coldest ?? (step * Math.Floor(first / step));
        if ((last - origin) / step >= most)
        {
            throw new InputException(Invariant($"the table would pass the limit of {Limits.TableRows:N0} rows. Take a larger step."));
        }

        IEnumerable<double> between = Enumerable.Range(1, (int)((last - origin) / step)).Select(i => Math.Round(origin + (i * step), 10));
        return [first, .. between.Where(t => t > first && t < last - (1e-6 * step)), last];
    }

    private Row RowAt(double temperature, double pressure)
    {
        try
        {
            var isobar = new CheckedFluid(Fluid, pressure);
            Issue? issue = isobar.IssueAt(temperature);
            return new Row(temperature, pressure, issue is null ? Status.Ok : Status.Extrapolated, issue?.Message)
            {
                Properties = isobar.At(temperature),
                Enthalpy = isobar.Enthalpy(temperature),
                SpeedOfSound = Fluid.SpeedOfSound(temperature, pressure),
                Phase = Fluid.PhaseAt(temperature, pressure),
            };
        }
        catch (Exception e) when (e is not OperationCanceledException)
        {
            return new Row(temperature, pressure, Status.Error, e is SurfaceException ? e.Message : $"the fluid {Faults.Threw(e)}");
        }
    }

    private sealed record Row(double Temperature, double Pressure, Status Status, string? Message)
    {
        public FluidProperties? Properties { get; init; }

        public double? Enthalpy { get; init; }

        public double? SpeedOfSound { get; init; }

        public Phase Phase { get; init; }
    }
}
