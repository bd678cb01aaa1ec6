namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>One side in the rows of an exchanger. Its slots are those of <see cref="SideKeys.All"/>, and then its model's.</summary>
internal sealed class SideSweep
{
    private readonly SideName name;
    private readonly int offset;
    private readonly int[] varying;
    private readonly BindingMemo? bindings;
    private readonly KeySlots<CoreSide> hardware;
    private readonly KeySlots<ProcessStream> stream;

    /// <param name="name">Which side it is.</param>
    /// <param name="offset">Its first slot.</param>
    /// <param name="keys">The variables of its own keys, with slots from 0.</param>
    /// <param name="model">Its model, if it has one.</param>
    /// <param name="parameters">The model's variables, with the model's slots.</param>
    public SideSweep(SideName name, int offset, List<Variable> keys, LoadedModel? model, List<Variable> parameters)
    {
        (this.name, this.offset, Model) = (name, offset, model);
        bindings = model is null ? null : new BindingMemo(model);
        varying = [.. parameters.Where(variable => variable.Axis.IsSwept).Select(variable => variable.Slot)];
        (hardware, stream) = (new(SideKeys.All, keys, offset), new(SideKeys.All, keys, offset));
        Variables =
        [
            .. parameters.Select(each => new Variable($"{name.Word()}.{PathOf(each)}", ModelOffset + each.Slot, each.Axis)),
            .. keys.Select(each => new Variable($"{name.Word()}.{each.Name}", offset + each.Slot, each.Axis)),
        ];
    }

    public LoadedModel? Model { get; }

    public string ModelColumn => $"{name.Word()}.model";

    /// <summary>Whether the job gives a list of models, which then have a column.</summary>
    public bool SweepsModel { get; init; }

    /// <summary>Whether the job names the model. In a construction, a side may give only values for the default one.</summary>
    public bool NamesModel { get; init; }

    /// <summary>What its measured points are of, if it has any.</summary>
    public Specimen? Measured { get; set; }

    public IReadOnlyList<Variable> Variables { get; }

    /// <summary>The slots by which its hardware can differ from row to row.</summary>
    public IEnumerable<int> VaryingHardware => hardware.Varying.Concat(varying.Select(slot => ModelOffset + slot));

    /// <summary>The slot after its last.</summary>
    public int End => ModelOffset + (Model?.SlotCount ?? 0);

    public int ModelOffset => offset + SideKeys.All.Length;

    public int SlotOf(Key key) => offset + Array.IndexOf(SideKeys.All, key);

    /// <summary>The key that a slot stands for, if it is one of this side's own.</summary>
    public Key? KeyAt(int slot) => SideKeys.All.ElementAtOrDefault(slot - offset);

    public ProcessStream StreamAt(ArgumentValue[] slots) => stream.Over(new ProcessStream(), slots);

    /// <summary>Null for a side that has no model.</summary>
    public BindingMemo.Binding? BindingAt(ArgumentValue[] slots) =>
        bindings is null ? null : bindings.Last = bindings.Bind(slots.AsSpan(ModelOffset..End), varying, bindings.Last);

    /// <summary>Has the next row bind its surface anew.</summary>
    public void Forget() => bindings?.Last = null;

    /// <summary>In a construction: what the side says of its surface, if anything.</summary>
    public SurfaceChoice? ChoiceAt(ArgumentValue[] slots) => Model is null ? null : new(Model, NamesModel, slots[ModelOffset..End]);

    /// <summary>In a construction, which binds the surface itself.</summary>
    public CoreSide BareSideAt(ArgumentValue[] slots) => hardware.Over(new CoreSide { Measured = Measured }, slots);

    /// <exception cref="SurfaceException">The model refuses the geometry.</exception>
    public CoreSide SideAt(ArgumentValue[] slots) => SideWith(BindingAt(slots), slots);

    /// <summary>For slots that are no row. They may differ in what never varies among the rows, so the two share no binding.</summary>
    /// <inheritdoc cref="SideAt"/>
    public CoreSide SideApartAt(ArgumentValue[] slots) => SideWith(bindings?.Bind(slots.AsSpan(ModelOffset..End), [], null), slots);

    private CoreSide SideWith(BindingMemo.Binding? binding, ArgumentValue[] slots) => binding?.Problem is { } problem
        ? throw new IssueException(IssueCode.NoValue, problem, name)
        : hardware.Over(new CoreSide { Surface = binding?.Surface, Measured = Measured }, slots);

    private static string PathOf(Variable variable) =>
        variable.Name.StartsWith(SurfaceReader.BlendingPrefix, StringComparison.Ordinal) ? variable.Name : $"parameters.{variable.Name}";
}
