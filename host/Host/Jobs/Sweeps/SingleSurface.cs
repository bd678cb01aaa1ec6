namespace HxPlugins.Hosting.Jobs.Sweeps;

/// <summary>One model with one value for each parameter, as an embedder or the command line gives it.</summary>
internal sealed record SingleSurface(LoadedModel Model, ArgumentValue[] Slots)
{
    private static readonly string[] Keys = [.. SurfaceReader.Keys, MeasuredReader.Key];

    private BoundSurface? Measured { get; init; }

    public static SingleSurface Read(Node root, Catalog catalog, InputContext context, IReadOnlyCollection<string> suppliedElsewhere) =>
        Read(root, new SurfaceReader(root, root.AsObject(Keys), catalog, context), suppliedElsewhere);

    /// <summary>Reads the surface from an object that has other keys too.</summary>
    public static SingleSurface Read(Node root, SurfaceReader reader, IReadOnlyCollection<string> suppliedElsewhere)
    {
        LoadedModel model = reader.Models is [var only] ? only : throw root.Error("give one model here, not a list.");
        List<Variable> variables = reader.Read(model, suppliedElsewhere);
        return variables.Find(variable => variable.Axis.Count > 1) is { } swept
            ? throw swept.Axis.Origin.Error("give one value here, not a list or a range.")
            : new SingleSurface(model, new Combinations(variables, model.SlotCount).At(0).Slots)
            {
                Measured = reader.ReadMeasured(model, variables, suppliedElsewhere),
            };
    }

    /// <summary>Settings as a job would give them, for a surface that the columns of a table complete.</summary>
    public static Node ToJson(string source, string model, ReadOnlySpan<Setting> settings)
    {
        Node root = Node.Root(source).MakeObject();
        root.AddChild("model").MakeValue(model);
        Node parameters = root.AddChild("parameters").MakeObject(), blending = root.AddChild("blending").MakeObject();
        foreach (Setting setting in settings)
        {
            string name = setting.Name ?? throw root.Error("a setting has no name.");
            Write(setting, name.StartsWith(SurfaceReader.BlendingPrefix, StringComparison.OrdinalIgnoreCase)
                ? blending.AddChild(name[SurfaceReader.BlendingPrefix.Length..])
                : parameters.AddChild(name));
        }

        return root;
    }

    public static void Write(Setting setting, Node node) => node.MakeValue(setting switch
    {
        { Unit: { } unit } => Invariant($"{setting.Value.Number} {unit}"),
        { Value.IsNumber: true } => setting.Value.Number,
        { Value.Reference: Point[][] and [] } => new List<Node>(),
        _ => ValueText.Show(setting.Value),
    });

    /// <exception cref="SurfaceException">The model refuses the geometry.</exception>
    public BoundSurface Bind() => Model.Bind(Slots).ScaledAs(Measured);
}
