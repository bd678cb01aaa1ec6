using HxPlugins.Hosting.Input;
using HxPlugins.Hosting.Input.Csv;

namespace HxPlugins.Hosting.Studies;

/// <summary>Reads a table of Re with f, j or Nu. A row that cannot be used is kept, with its problem.</summary>
internal sealed class MeasurementReader
{
    private const int MostLoneRows = 3;

    private readonly DataRequest request;
    private readonly CsvColumn re;
    private readonly CsvColumn? surface, pr, f, j, nu, status;
    private readonly CsvColumn?[] parameterColumns;
    private readonly double? givenPr;
    private readonly HashSet<string> spellings = new(Names.Comparer);

    /// <param name="request">The file and the settings.</param>
    /// <param name="parameters">Further columns to read, each into the slot of its index.</param>
    public MeasurementReader(DataRequest request, IReadOnlyList<Parameter> parameters)
    {
        this.request = request;
        Parameter[] wanted = [.. Standard, .. parameters];
        File = new CsvFile(request.File, wanted);
        (re, surface, pr, f, j, nu, status) =
            (File.Required("re"), File["surface"], File["pr"], File["f"], File["j"], File["nu"], File["status"]);
        parameterColumns = [.. parameters.Select(parameter => File[parameter.Name])];
        givenPr = request.Prandtl();
        if (f is null && j is null && nu is null)
        {
            throw File.HeaderPlace.Error("there is no column f, darcy, j or nu. Give the measured one that name.");
        }

        File.NoteSkipped(request.Context, wanted);
    }

    public static NumberParameter Pr { get; } = new("pr", Dimension.None, "");

    /// <summary>The columns that any table of measurements may have. <c>status</c> is there for the output of other commands.</summary>
    public static IReadOnlyList<Parameter> Standard { get; } =
        [Number("re"), Number("f"), Number("j"), Number("nu"), Pr, CsvColumn.Text("surface"), CsvColumn.Text("status")];

    public CsvFile File { get; }

    /// <param name="defaults">The slots before a row's own cells are laid over them.</param>
    public List<Measurement> Read(ArgumentValue[] defaults)
    {
        List<Measurement> all = [.. File.RowsToKeep().Select(row => Read(row, defaults)).OfType<Measurement>()];
        string[] names = [.. all.Select(measurement => measurement.Surface).Where(name => name.Length > 0).Distinct()];
        if (request.Surfaces.FirstOrDefault(name => Names.Find(names, name) is null) is { } unknown)
        {
            throw new Place("--surface").Error($"{File.Name} has an {Wording.Unknown("surface", unknown, names)}");
        }

        NoteLoneRows(all);
        List<Measurement> kept = all.FindAll(row => request.Surfaces.Count == 0 || Names.Find(request.Surfaces, row.Surface) is not null);
        return kept.Exists(row => row.Problem is null)
            ? kept
            : throw new InputException(
                kept.FirstOrDefault()?.Problem ?? $"{File.Name}: no row has a value of f, j or nu. Add at least one.");
    }

    private static NumberParameter Number(string name) => new(name, Dimension.None, "");

    /// <summary>Among groups of several rows, a group of one is more likely a slip in the name.</summary>
    private void NoteLoneRows(List<Measurement> all)
    {
        IGrouping<string, Measurement>[] groups = [.. all.GroupBy(row => row.Surface)];
        Measurement[] lone = [.. groups.Where(group => group.Count() == 1).Select(group => group.First())];
        foreach (Measurement row in lone.Length < groups.Length && lone.Length <= MostLoneRows ? lone : [])
        {
            request.Context.Note($"{row.Place}: no other row has the surface {Wording.Quote(row.Surface)}. Check its spelling.");
        }
    }

    private Measurement? Read(CsvRow row, ArgumentValue[] defaults)
    {
        if (status is not null && row[status].Equals("error", StringComparison.OrdinalIgnoreCase))
        {
            request.Context.Note($"{File.Name}: rows whose status is error are left out.");
            return null;
        }

        var measurement = new Measurement(row.Place, surface is null ? "" : FirstSpelling(row[surface].ToString()));
        try
        {
            (double? friction, double? colburn, double? nusselt) = (row.Number(f), row.Number(j), row.Number(nu));
            if (friction is null && colburn is null && nusselt is null)
            {
                return null;
            }

            double reynolds = row.Number(re) ?? throw row.PlaceOf(re).Error("the cell is blank. Give it a value.");
            double? prandtl = row.Number(pr) ?? givenPr;
            if (prandtl is null && colburn is null && nusselt is not null)
            {
                throw row.Place.Error("Nu needs its Prandtl number. Add a column pr, or give --set pr=0.71 for air.");
            }

            colburn ??= nusselt / (reynolds * Math.Cbrt(prandtl ?? double.NaN));
            return measurement with { Re = reynolds, Pr = prandtl, F = friction, J = colburn, Slots = ReadSlots(row, defaults) };
        }
        catch (InputException e)
        {
            return measurement with { Problem = e.Message };
        }
    }

    /// <summary>"Water" and "water" are one group.</summary>
    private string FirstSpelling(string name) => spellings.Add(name) || !spellings.TryGetValue(name, out string? first) ? name : first;

    private ArgumentValue[] ReadSlots(CsvRow row, ArgumentValue[] defaults)
    {
        ArgumentValue[] slots = [.. defaults];
        for (int slot = 0; slot < parameterColumns.Length; slot++)
        {
            if (parameterColumns[slot] is { } column)
            {
                slots[slot] = row.Read(column, column.Parameter, out ArgumentValue value) is { } problem ? throw new InputException(problem)
                    : value.IsGiven ? value : slots[slot];
            }
        }

        return slots;
    }
}
