namespace HxPlugins.Hosting.Jobs.Run;

/// <summary>Reads and checks one case of a job, which gives a sweep for each model that it names.</summary>
internal sealed class CaseReader
{
    private static readonly string[] Keys =
    [
        "name", .. SurfaceReader.Keys, "re", "pr", .. FlowKeys.Dimensional.Names(), "points", .. TableSource.Keys, "outputs",
        MeasuredReader.Key,
    ];

    private readonly Node node;
    private readonly Members members;
    private readonly SurfaceReader surfaces;
    private readonly FlowReader flows;

    private CaseReader(Node node, Catalog catalog, InputContext context)
    {
        this.node = node;
        RefuseMisplacedParameter(catalog);
        members = node.AsObject(Keys);
        surfaces = new SurfaceReader(node, members, catalog, context);
        flows = new FlowReader(node, members, surfaces, context);
    }

    public static List<Sweep> ReadAll(JobFile job, Catalog catalog)
    {
        List<Sweep> sweeps = [];
        long rows = 0;
        var fluids = new FluidReader(catalog, job.Context);
        IReadOnlyList<Node> cases = job.Items("cases");
        for (int i = 0; i < cases.Count; i++)
        {
            foreach (Sweep sweep in new CaseReader(cases[i], catalog, job.Context).Read(i, fluids))
            {
                sweeps.Add(sweep);
                rows = Combinations.WithinLimit(rows + sweep.RowCount, cases[i]);
            }
        }

        return sweeps;
    }

    private IEnumerable<Sweep> Read(int index, FluidReader fluids)
    {
        CsvFile? points = flows.Points;
        string name = JobFile.NameOf(members, "case", index);
        string[] columns = [.. points?.Columns.Select(column => column.Parameter.Name) ?? []];
        string[] outputs = members["outputs"] is { } asked ? ReadOutputs(asked) : [];
        List<Variable> flow = flows.Read(fluids);
        foreach (LoadedModel model in surfaces.Models)
        {
            List<Variable> variables = surfaces.Read(model, columns);
            BoundSurface? measured = surfaces.ReadMeasured(model, variables, columns);
            surfaces.NoteBlankBands(model, outputs);
            variables.AddRange(flow.Select(variable => variable with { Slot = model.SlotCount + variable.Slot }));
            if (variables.Find(variable => variable.Axis.IsSwept && points?[variable.Name] is not null) is { } both)
            {
                throw both.Axis.Origin.Error($"{both.Name} is swept here and is also a column of {points!.Name}. Remove one of the two.");
            }

            var combinations = new Combinations(variables, model.SlotCount + FlowKeys.Inputs.Length);
            Combinations.WithinLimit((double)combinations.Count * (points?.RowCount ?? 1), node);
            yield return new Sweep(name, model, combinations, points, outputs, measured) { Fluids = flows.IsDimensional ? fluids : null };
        }
    }

    private string[] ReadOutputs(Node outputs)
    {
        IEnumerable<string> own = surfaces.Models.SelectMany(model => model.Description.Outputs).Select(output => output.Name);
        string[] offered = [.. own.Union(BandEnd.All(flows.IsDimensional).Select(end => end.Name))];
        return [.. outputs.OneOrMany().Select(output => output.AsChoice("output", offered))];
    }

    /// <summary>A parameter beside <c>model</c> is a common slip, for which "unknown key" would be no help.</summary>
    private void RefuseMisplacedParameter(Catalog catalog)
    {
        foreach (Node member in node.IsObject ? node.Children : [])
        {
            if (Names.Find(Keys, member.Key!) is null && catalog.Models.Items.Any(model => model.SlotOf(member.Key!) >= 0))
            {
                throw member.Error($"unknown key '{member.Key}'. A model's parameters go inside \"parameters\": {{ ... }}.");
            }
        }
    }
}
