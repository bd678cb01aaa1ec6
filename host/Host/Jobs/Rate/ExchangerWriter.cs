using Newtonsoft.Json.Linq;

namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>Writes typed exchangers as a job, by the same table of keys that reads them.</summary>
internal sealed class ExchangerWriter(Catalog catalog)
{
    // A fluid's name holds its numbers to seven digits, so the job's results may differ by a rounding.
    private const double Tolerance = 1e-5;

    /// <exception cref="InputException">The job could not be read, or would give other results than the cases do.</exception>
    public string Write(IEnumerable<ExchangerCase> cases)
    {
        ExchangerCase[] given = [.. cases.Select(each => NotNull(each))];
        var job = new JObject { ["version"] = JobFile.Version, ["exchangers"] = new JArray(given.Select(Of)) };
        string text = job.ToString().ReplaceLineEndings("\n") + "\n";

        // Typed values can say more than a job can, and a table may have changed since it was read. Only a rating shows all of that.
        JobFile written = JobFile.Open(JobInput.FromText(text, name: "the job to be written"), catalog.Vocabulary);
        foreach ((ExchangerCase original, ExchangerSweep sweep) in given.Zip(ExchangerReader.ReadAll(written, catalog)))
        {
            if (!Agree(original.Rate(), sweep.Cases.Single().Rate()))
            {
                throw new InputException(
                    $"{sweep.Name} would give other results as a job. If it has measured points or a nominal construction, give those the "
                    + "surface, the blends and every parameter that the exchanger has. If a fluid's table has changed, read it again.");
            }
        }

        return text;
    }

    private static bool Agree(RatingResult one, RatingResult other)
    {
        if (one.Status == Status.Error || other.Status == Status.Error)
        {
            return one.Status == other.Status;
        }

        return Numbers(one).Zip(Numbers(other)).All(pair => Math.Abs(pair.First - pair.Second) <= Tolerance * Math.Abs(pair.First));

        static double[] Numbers(RatingResult rated) =>
        [
            rated.Duty, rated.UA,
            rated.Hot.OutletTemperature, rated.Hot.PressureDrop ?? 0,
            rated.Cold.OutletTemperature, rated.Cold.PressureDrop ?? 0,
        ];
    }

    private static JObject Object(params IEnumerable<JProperty?> members) => new(members.OfType<JProperty>());

    private static JProperty? Member(string name, JToken? value) =>
        value is null or JValue { Value: null } or JContainer { Count: 0 } ? null : new(name, value);

    /// <summary>The parameters that were given, and not left to their defaults.</summary>
    private static JObject Parameters(IEnumerable<Parameter> parameters, IEnumerable<ArgumentValue> slots, string? except = null) => new(
        from pair in parameters.Zip(slots)
        where pair.Second is { IsGiven: true, IsDefaultChoice: false } && !Names.Same(pair.First.Name, except)
        select new JProperty(pair.First.Name, ValueOf(pair.First, pair.Second)));

    private static JObject Parameters(Construction? construction, string? except = null) =>
        construction is null ? [] : Parameters(construction.Description.Parameters, construction.Slots, except);

    /// <summary>Every size has its unit, so that the job can be read and edited.</summary>
    private static JToken ValueOf(Parameter parameter, ArgumentValue value) => parameter switch
    {
        NumberParameter { Dimension: not Dimension.None } size => Invariant($"{value.Number} {Units.SiSymbol(size.Dimension)}"),
        NumberParameter { IsInteger: true } => (long)value.Number,
        _ => FittedJob.ToJson(parameter, value),
    };

    private static JProperty?[] Surface(SurfaceChoice? surface, bool isInCore)
    {
        if (surface is not var (model, isNamed, slots))
        {
            return [];
        }

        // Rating fills these in.
        IEnumerable<ArgumentValue> own = model.Description.Parameters.Zip(slots, (parameter, value) =>
            parameter == CommonParameters.ViscosityRatio || (isInCore && parameter == CommonParameters.Length) ? default : value);
        IEnumerable<JProperty?> blends =
            from blend in model.Description.Blends
            let exponent = slots[model.ExponentSlot(blend)]
            let strategy = Member("strategy", ValueText.Show(slots[model.StrategySlot(blend)]))
            select Member(blend.Name, Object(strategy, exponent.IsGiven ? Member("exponent", exponent.Number) : null));
        return
        [
            Member("model", isNamed ? model.Id : null),
            Member("parameters", Parameters(model.Description.Parameters, own)),
            Member("blending", Object(blends)),
        ];
    }

    private static JObject? Measured(CoreSide side)
    {
        if ((side.Measured?.Surface ?? side.Surface)?.Measurements is not var (surface, points))
        {
            return null;
        }

        if (side.Measured is null && LacksLength(surface.Choice))
        {
            throw new InputException("a job must say at what length points were measured. Bind the surface with its length first.");
        }

        // In a construction, the surface's other sizes are the construction's.
        Construction? hardware = side.Measured?.Construction;
        JObject parameters = Parameters(hardware);
        parameters.Merge(Object(Surface(hardware is null ? surface.Choice : side.Measured!.Choice, isInCore: false))["parameters"]);
        return Object(
            Column("re", point => point.Re), Column("f", point => point.F), Column("j", point => point.J), Column("pr", point => point.Pr),
            Member("parameters", parameters));

        JProperty? Column(string name, Func<MeasuredPoint, double?> of) =>
            points.Any(point => of(point) is not null) ? new JProperty(name, new JArray(points.Select(of))) : null;
    }

    private static bool LacksLength(SurfaceChoice? surface) =>
        surface is var (model, _, slots) && model.SlotOf(CommonParameters.Length) is >= 0 and int length && !slots[length].IsGiven;

    private JObject Of(ExchangerCase given)
    {
        (Exchanger exchanger, SizingTarget? target) = (given.Exchanger, given.Target);
        Construction? construction = exchanger.Construction;
        return Object(
        [
            Member("name", given.Name),
            Member("construction", construction?.Description.Id),
            Member("parameters", Parameters(construction, target?.Find)),
            .. Keys(CoreKeys.Hardware, exchanger),
            Member("find", target?.Find),
            .. Keys(CoreKeys.Targets, target),
            Member("nominal", exchanger.Nominal is { } point ? Of(point) : null),
            Side(SideName.Hot, given.Hot),
            Side(SideName.Cold, given.Cold),
        ]);

        JProperty Side(SideName name, Inlet inlet)
        {
            CoreSide side = exchanger.SideOf(name);
            ProcessStream stream = ProcessStream.Of(inlet) with
            {
                OutletTemperature = target?.OutletOf == name ? target.Value : null,
                MaxPressureDrop = target?.MaxPressureDrop(name),
            };
            JProperty?[] surface = Surface(construction is null ? side.Surface?.Choice : construction.ChoiceOf(name), isInCore: true);
            JProperty? measured = Member("measured", Measured(side));
            return new(name.Word(), Object([.. Stream(stream), .. surface, measured, .. Keys(SideKeys.Hardware, side)]));
        }
    }

    private JObject Of(Nominal point) => Object(
    [
        Member("parameters", Parameters(point.Construction)),
        .. Keys(NominalKeys.Own, point),
        Member("hot", Of(point.Hot)),
        Member("cold", Of(point.Cold)),
    ]);

    private JObject Of(NominalSide side)
    {
        ProcessStream stream = ProcessStream.Of(side.Inlet) with { OutletTemperature = side.OutletTemperature };
        return Object([.. Stream(stream), .. Keys(NominalKeys.OfSide, side)]);
    }

    private List<JProperty> Stream(ProcessStream stream)
    {
        List<JProperty> keys = [.. Keys(SideKeys.Stream, stream)];
        if (stream.IsSaturated || stream.SaturationTemperature is not null)
        {
            keys.RemoveAll(key => key.Name == SideKeys.InletTemperature.Name);
        }

        // Even the default is written, since a saturated side has none, and a nominal side would take the exchanger's.
        if (stream is { Fluid: not null, Pressure: FluidKeys.Atmosphere })
        {
            keys.Add(new(SideKeys.Pressure.Name, ValueOf(FluidKeys.Pressure, ArgumentValue.Of(stream.Pressure))));
        }

        return keys;
    }

    private IEnumerable<JProperty> Keys<TOwner>(Key<TOwner>[] keys, TOwner owner) =>
        from key in keys
        let value = key.Get(owner)
        where value is not null
        select new JProperty(key.Name, value switch
        {
            IFluid fluid => Of(fluid),
            double number => ValueOf(key.Parameter, ArgumentValue.Of(number)),
            _ => value is "true" ? true : (string)value,
        });

    private JToken Of(IFluid fluid)
    {
        if (fluid is ConstantFluid constant)
        {
            (double density, double cp, double viscosity, double conductivity) = constant.At(0, 0);
            return Parameters(FluidKeys.Properties, [.. new[] { density, cp, viscosity, conductivity }.Select(ArgumentValue.Of)]);
        }

        if (fluid is TableFluid { Source: var table } && File.Exists(table.Path))
        {
            var columns = new JObject(table.Columns.Select(column => new JProperty(column.Key, column.Value)));
            return Object(Member("table", table.Path), Member("sheet", table.Sheet), Member("columns", columns));
        }

        // A caller's own fluid may have the name of one of ours.
        string id = fluid.Description.Id;
        return catalog.Fluids.Find(id.Split(' ')[0]) is not null && new NamedFluids(catalog).Parse(id).GetType() == fluid.GetType()
            ? id
            : throw new InputException($"a job has no name for the fluid {id}. Register it in a plugin, or save it as a table.");
    }
}
