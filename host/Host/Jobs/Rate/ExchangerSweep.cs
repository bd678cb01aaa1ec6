namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>The rows of one exchanger with one model on each side: every combination of its variables.</summary>
internal sealed class ExchangerSweep
{
    private readonly KeySlots<Exchanger> hardware;
    private readonly KeySlots<SizingTarget?> target;
    private readonly int[] varying;

    // The latest on any thread, so that rows which differ only in their inlets share one exchanger and its areas.
    private Built? latest;
    private bool? wantsBands;

    /// <param name="name">The exchanger's.</param>
    /// <param name="own">The variables of <see cref="CoreKeys.All"/>, whose slots come first.</param>
    /// <param name="construction">Null for a general core.</param>
    /// <param name="hot">One side.</param>
    /// <param name="cold">The other, whose slots come last.</param>
    /// <param name="nominal">Its data sheet's point, if it has one, whose slots follow those.</param>
    public ExchangerSweep(
        string name, List<Variable> own, ConstructionSweep? construction, SideSweep hot, SideSweep cold, NominalSweep? nominal)
    {
        (Name, Construction, Hot, Cold, Nominal) = (name, construction, hot, cold, nominal);
        List<Variable> parameters = construction?.Variables ?? [], point = nominal?.Variables ?? [];
        Combinations = new Combinations([.. own, .. parameters, .. point, .. hot.Variables, .. cold.Variables], nominal?.End ?? cold.End);
        (hardware, target) = (new(CoreKeys.All, own, 0), new(CoreKeys.All, own, 0));
        nominal?.RequireOnePoint(this);
        varying =
        [
            .. hardware.Varying, .. hot.VaryingHardware, .. cold.VaryingHardware,
            .. parameters.Concat(point).Where(each => each.Axis.IsSwept).Select(each => each.Slot),
        ];
    }

    public string Name { get; }

    public Combinations Combinations { get; }

    public ConstructionSweep? Construction { get; }

    public NominalSweep? Nominal { get; }

    public SideSweep Hot { get; }

    public SideSweep Cold { get; }

    /// <summary>The columns that it has beyond the default ones.</summary>
    public IReadOnlyList<RateColumn> Outputs { get; init; } = [];

    /// <summary>Gets the notes of the rows.</summary>
    public required InputContext Context { get; init; }

    /// <summary>Each of its rows, made as it is asked for.</summary>
    public IEnumerable<ExchangerCase> Cases
    {
        get
        {
            for (long row = 0; row < Combinations.Count; row++)
            {
                yield return CaseAt(Combinations.At(row).Slots);
            }
        }
    }

    /// <summary>The names of the inputs that are swept.</summary>
    public IEnumerable<string> Varying =>
    [
        .. ((SideSweep[])[Hot, Cold]).Where(side => side.SweepsModel).Select(side => side.ModelColumn),
        .. Combinations.Variables.Where(variable => variable.Axis.IsSwept).Select(variable => variable.Name),
    ];

    /// <summary>The key of a variable; null for a model's parameter or blend.</summary>
    public Key? KeyOf(Variable variable) =>
        CoreKeys.All.ElementAtOrDefault(variable.Slot) ?? Hot.KeyAt(variable.Slot) ?? Cold.KeyAt(variable.Slot);

    /// <summary>Rates one row, or sizes it if it has a target.</summary>
    /// <exception cref="SurfaceException">A model refuses its geometry, or a fluid has no density for a volume flow.</exception>
    public RatingResult Rate(ArgumentValue[] slots)
    {
        RatingResult rated = CaseAt(slots).Rate();
        foreach (string note in rated.Notes)
        {
            Context.NoteOfRow(Name, note);
        }

        if (rated.Status != Status.Error && (wantsBands ??= Outputs.Intersect(RateColumns.OfBands).Any())
            && rated.GetBands().Note is { } missing)
        {
            Context.NoteOfRow(Name, missing);
        }

        return rated;
    }

    /// <inheritdoc cref="Rate" path="/exception"/>
    public ExchangerCase CaseAt(ArgumentValue[] slots)
    {
        Exchanger exchanger = ExchangerAt(slots);
        ProcessStream hot = Hot.StreamAt(slots), cold = Cold.StreamAt(slots);
        SizingTarget? wanted =
            hot.OutletTemperature is { } hotOut ? SizingTarget.OutletTemperature(SideName.Hot, hotOut)
            : cold.OutletTemperature is { } coldOut ? SizingTarget.OutletTemperature(SideName.Cold, coldOut)
            : target.Over(null, slots);
        wanted = wanted is null ? null : wanted with
        {
            HotMaxPressureDrop = hot.MaxPressureDrop,
            ColdMaxPressureDrop = cold.MaxPressureDrop,
            Find = Construction?.Sought?.Name,
        };
        return new ExchangerCase(exchanger, hot.ToInlet(), cold.ToInlet()) { Name = Name, Target = wanted };
    }

    /// <exception cref="SurfaceException">A model refuses its geometry.</exception>
    public Exchanger ExchangerAt(ArgumentValue[] slots)
    {
        Built? built = latest;
        for (int i = 0; built is not null && i < varying.Length; i++)
        {
            built = slots[varying[i]].IsSameAs(built.Slots[varying[i]]) ? built : null;
        }

        if (built is null)
        {
            Exchanger exchanger = HardwareAt(slots);
            Nominal? point = Nominal?.At(slots, Hot.StreamAt(slots), Cold.StreamAt(slots), exchanger.Construction);
            built = latest = new Built([.. slots], point is null ? exchanger : exchanger with { Nominal = point });
        }

        return built.Exchanger;
    }

    /// <summary>For a caller that has changed a slot which the job does not sweep.</summary>
    public void Forget()
    {
        latest = null;
        Hot.Forget();
        Cold.Forget();
    }

    /// <summary>The exchanger without its nominal point.</summary>
    /// <inheritdoc cref="ExchangerAt"/>
    public Exchanger HardwareAt(ArgumentValue[] slots) => hardware.Over(SidesAt(slots), slots);

    public SideSweep SideOf(SideName side) => side == SideName.Hot ? Hot : Cold;

    private Exchanger SidesAt(ArgumentValue[] slots) => Construction is null
        ? new Exchanger(default, Hot.SideAt(slots), Cold.SideAt(slots))
        : new Exchanger(default, Hot.BareSideAt(slots), Cold.BareSideAt(slots))
        {
            Construction = Construction.At(slots, Hot.ChoiceAt(slots), Cold.ChoiceAt(slots)),
        };

    private sealed record Built(ArgumentValue[] Slots, Exchanger Exchanger);
}
