using HxPlugins.Hosting.Binding;
using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Input.Csv;
using HxPlugins.Hosting.Input.Json;
using HxPlugins.Hosting.Loading;
using HxPlugins.Hosting.Sweeps;

namespace HxPlugins.Hosting.Jobs;

/// <summary>Reads and checks one case of a job, which gives a sweep for each model that it names.</summary>
internal sealed class CaseReader
{
    private static readonly string[] Keys = ["name", .. SurfaceReader.Keys, .. Flow.Inputs.Reverse().Select(input => input.Name), "points", "outputs"];

    private readonly Node node;
    private readonly Members members;
    private readonly InputContext context;
    private readonly SurfaceReader surfaces;
    private readonly CsvFile? points;

    private CaseReader(Node node, Catalog catalog, InputContext context)
    {
        this.node = node;
        this.context = context;
        RefuseMisplacedParameter(catalog);
        members = node.AsObject(Keys);
        surfaces = new SurfaceReader(node, members, catalog, context);
        points = members["points"] is { } path ? OpenPoints(path) : null;
    }

    public static List<Sweep> ReadAll(JobFile job, Catalog catalog)
    {
        List<Sweep> sweeps = [];
        long rows = 0;
        IReadOnlyList<Node> cases = job.Items("cases");
        for (int i = 0; i < cases.Count; i++)
        {
            foreach (Sweep sweep in new CaseReader(cases[i], catalog, job.Context).Read(i))
            {
                sweeps.Add(sweep);
                rows = Grid.Multiply(rows + sweep.RowCount, 1) ?? throw Grid.TooManyRows(cases[i].Place);
            }
        }

        return sweeps;
    }

    private IEnumerable<Sweep> Read(int index)
    {
        string name = JobFile.NameOf(members, "case", index);
        string[] columns = [.. points?.Columns.Select(column => column.Parameter.Name) ?? []];
        string[] outputs = ReadOutputs();
        List<Variable> flow = ReadFlow();
        foreach (LoadedModel model in surfaces.Models)
        {
            List<Variable> variables = surfaces.Read(model, columns);
            variables.AddRange(flow.Select(variable => variable with { Slot = model.SlotCount + variable.Slot }));
            if (variables.Find(variable => variable.Axis.IsSwept && points?[variable.Name] is not null) is { } both)
            {
                throw both.Axis.Origin.Error($"{both.Name} is swept here and is also a column of {points!.Name}. Remove one of the two.");
            }

            var grid = new Grid(variables, model.SlotCount + Flow.Inputs.Length);
            _ = Grid.Multiply(grid.Count, points?.RowCount ?? 1) ?? throw Grid.TooManyRows(node.Place);
            yield return new Sweep(name, model, grid, points, outputs);
        }
    }

    private List<Variable> ReadFlow()
    {
        List<Variable> variables = [];
        for (int slot = 0; slot < Flow.Inputs.Length; slot++)
        {
            Parameter input = Flow.Inputs[slot];
            if (members[input.Name] is { } value)
            {
                variables.Add(new Variable(input.Name, slot, Axis.Read(value, input, context)));
            }
        }

        Require(Flow.Re, "1000");
        Require(Flow.Pr, "0.71");
        return variables;
    }

    private void Require(Parameter input, string example)
    {
        if (points is null)
        {
            members.Required(input.Name, example);
        }
        else if (members[input.Name] is null)
        {
            points.Required(input.Name);
        }
    }

    private string[] ReadOutputs()
    {
        string[] offered = [.. surfaces.Models.SelectMany(model => model.Description.Outputs).Select(output => output.Name).Distinct()];
        return [.. members["outputs"]?.OneOrMany().Select(output => output.AsChoice("output", offered)) ?? []];
    }

    private CsvFile OpenPoints(Node path)
    {
        Parameter[] wanted = [.. Flow.Inputs.Reverse(), .. surfaces.Parameters];
        var file = new CsvFile(context.Open(path.AsText("the path of one CSV file"), Limits.CsvBytes, path.Place), wanted);
        file.NoteSkipped(context, wanted);
        foreach (CsvColumn column in file.Columns)
        {
            if (members[column.Parameter.Name] is not null || members["parameters"]?.Member(column.Parameter.Name) is not null)
            {
                context.Note($"{file.Name}: the column {column.Parameter.Name} overrides the job's value, which fills only its blank cells.");
            }
        }

        return file;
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
