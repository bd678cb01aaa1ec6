namespace HxPlugins.Hosting.Jobs.Sweeps;

/// <summary>Reads <c>measured</c>: a table as <c>validate</c> reads it, an object of lists, or a list of points.</summary>
internal static class MeasuredReader
{
    public const string Key = "measured";

    public static string[] Columns { get; } = ["re", "f", "darcy", "j", "nu", "pr"];

    /// <summary>The points, of which there is at least one.</summary>
    /// <param name="node">The value of the key.</param>
    /// <param name="catalog">Has the caller's names for things.</param>
    /// <param name="context">Opens the file, and gathers notes.</param>
    /// <param name="otherKeys">What else may stand in the object, which the caller reads.</param>
    public static MeasuredPoint[] ReadPoints(Node node, Catalog catalog, InputContext context, params string[] otherKeys)
    {
        MeasuredPoint[] points = node.IsList ? [.. node.OneOrMany().SelectMany(item => FromLists(item.AsObject(Columns)))]
            : !node.IsObject ? FromFile(node, null, catalog, context)
            : !TableSource.IsObjectForm(node) ? [.. FromLists(node.AsObject([.. Columns, "table", .. otherKeys]))]
            : FromFile(node, node.AsObject(["table", .. TableSource.Keys, "surface", .. otherKeys]), catalog, context);
        return points.Length > 0 ? points : throw node.Error("no point has a value of f, j or nu. Add at least one.");
    }

    /// <summary>The surface that was measured, scaled to its points; null if there is no such key.</summary>
    /// <param name="node">The value of the key.</param>
    /// <param name="model">The model.</param>
    /// <param name="variables">Its variables.</param>
    /// <param name="columns">The names that a points file gives row by row.</param>
    /// <param name="catalog">Has the caller's names for things.</param>
    /// <param name="context">Opens the file, and gathers notes.</param>
    public static BoundSurface? ReadSurface(
        Node? node, LoadedModel model, List<Variable> variables, IEnumerable<string> columns, Catalog catalog, InputContext context)
    {
        if (node is null)
        {
            return null;
        }

        MeasuredPoint[] points = ReadPoints(node, catalog, context, "parameters");
        ArgumentValue[] slots = new Combinations(variables, model.SlotCount).At(0).Slots;
        Members? own = node.Member("parameters")?.AsObject(model.Description.Parameters.Names(), "parameter");
        foreach (ParameterRule rule in model.ParameterRules)
        {
            bool isReplaced = Array.Exists(rule.AlternativeSlots, slot => own?[model.ParameterRules[slot].Parameter.Name] is not null);
            slots[rule.Slot] = own?[rule.Parameter.Name] is { } value ? ValueReader.Read(value, rule.Parameter, context)
                : isReplaced ? default
                : slots[rule.Slot];
        }

        // To fit every geometry to the same points would make them all alike.
        IEnumerable<string> varying = variables.Where(each => each.Axis.Varies).Select(each => each.Name);
        if (varying.Concat(columns.Where(name => model.SlotOf(name) >= 0)).FirstOrDefault(name => own?[name] is null) is { } open)
        {
            throw model.SlotOf(open) < 0
                ? node.Error($"the points are of one surface, but {open} varies. Give it one value.")
                : Varies(node, open);
        }

        return Scaled(node, points, context, () => model.Bind(slots).WithMeasured(points));
    }

    public static InputException Varies(Node node, string name) => node.Error(
        $"the points are of one surface, but {name} varies. Give it one value, or say which was measured: "
        + $"add \"parameters\": {{ \"{name}\": ... }} to measured.");

    /// <summary>Makes the scaled surface, with an error or a note at the place of its points.</summary>
    public static BoundSurface Scaled(Node node, MeasuredPoint[] points, InputContext context, Func<BoundSurface> make)
    {
        try
        {
            BoundSurface surface = make();
            (double lowest, double highest) = surface.Ranges.Reynolds;
            if (points.Count(point => point.Re < lowest || point.Re > highest) is > 0 and int outside)
            {
                context.Note(
                    $"{node.Place}: {surface.Model.Id} is extrapolated in re at {outside} of the points, which still count in the fit.");
            }

            return surface;
        }
        catch (SurfaceException e)
        {
            throw node.Error(e.Message);
        }
    }

    private static MeasuredPoint[] FromFile(Node node, Members? keys, Catalog catalog, InputContext context)
    {
        Node path = keys?["table"] ?? node;
        var file = new MeasurementFile(TableSource.Read(path, keys, context), [], [], context, catalog.Vocabulary);
        List<MeasuredRow> rows = new MeasurementReader(file, []).Read([]);
        string[] names = [.. rows.Select(row => row.Surface).Distinct()];
        string chosen = keys?["surface"]?.AsChoice("surface", names) ?? (names is [var only] ? only : throw node.Error(
            $"{file.Name} has the surfaces {Wording.Quotes(names)}. "
            + $"Choose one, like {{ \"table\": \"{DataUri.NameOf(path.Text!)}\", \"surface\": \"{names[0]}\" }}."));
        return
        [
            .. from row in rows
               where row.Surface == chosen
               let data = row.Problem is null ? row.Data : throw new InputException(row.Problem)
               select new MeasuredPoint(data.Re, data.F, data.J, data.Pr),
        ];
    }

    private static IEnumerable<MeasuredPoint> FromLists(Members lists)
    {
        if (lists["table"] is { } table)
        {
            throw table.Expected("the path of one CSV file or workbook");
        }

        IReadOnlyList<Node> res = lists.Required("re", "[500, 5000]").OneOrMany();
        for (int i = 0; i < res.Count; i++)
        {
            double re = Value("re", i) ?? throw res[i].Expected("a number");
            (double? f, double? darcy, double? j, double? nu) = (Value("f", i), Value("darcy", i), Value("j", i), Value("nu", i));
            double? pr = Value("pr", i);
            if ((f, darcy) is (not null, not null) || (j, nu) is (not null, not null))
            {
                throw lists.Owner.Error($"a point has both {(f is null || darcy is null ? "j and nu" : "f and darcy")}. Keep one.");
            }

            j ??= nu is null ? null : nu / (re * Math.Cbrt(pr ?? throw lists.Owner.Error("Nu needs its Prandtl number. Add \"pr\".")));
            if ((f ?? darcy ?? j) is not null)
            {
                yield return new MeasuredPoint(re, f ?? (darcy / 4), j, pr);
            }
        }

        // One Prandtl number may stand for all the points.
        double? Value(string name, int point)
        {
            Node? cell = lists[name] is not { } list || (name == "pr" && !list.IsList) ? lists[name]
                : list.OneOrMany().Count == res.Count ? list.OneOrMany()[point]
                : throw list.Error("give one value for each re, with null for a blank.");
            return cell is null or { IsNull: true } ? null : ValueReader.ReadNumber(cell, new NumberParameter(name, Dimension.None, ""));
        }
    }
}
