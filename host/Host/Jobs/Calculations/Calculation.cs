namespace HxPlugins.Hosting.Jobs.Calculations;

/// <summary>A surface, a fluid or an exchanger that is written as in a job, with some numbers left open for arrays to fill.</summary>
/// <remarks>
/// This is how other languages reach the host. The JSON is read once, by the job's own readers, into one row of slots. Each row of the
/// arrays is then laid over those slots, so a key or a column that is added to jobs needs nothing new here. It is thread-safe.
/// </remarks>
internal sealed class Calculation
{
    private readonly string[] inputNames;
    private readonly Variable[] numbers, fluids;
    private readonly ISubject subject;
    private readonly InputContext context;

    /// <param name="kind">Whether it is a surface, a fluid or an exchanger.</param>
    /// <param name="json">The subject.</param>
    /// <param name="inputNames">The paths of the open numbers, such as <c>hot.parameters.finHeight</c>.</param>
    /// <param name="outputNames">The columns that are wanted; with none, the usual ones.</param>
    /// <param name="catalog">The models and the fluids.</param>
    /// <exception cref="InputException">The JSON or a name cannot be used.</exception>
    public Calculation(string kind, string json, string[] inputNames, string[] outputNames, Catalog catalog)
    {
        string[] kinds = ["surface", "fluid", "exchanger"];
        kind = Names.Find(kinds, kind) ?? throw new InputException(Wording.Unknown("kind", kind, kinds));
        (var context, var open) = (new InputContext(), new OpenInputs(inputNames));
        Node root = JsonParser.Parse($"the {kind}", json).NotingIn(context);
        subject = kind switch
        {
            "surface" => new SurfaceSubject(root, open, outputNames, catalog, context),
            "fluid" => FluidSubject.Read(root, open, outputNames, catalog, context),
            _ => ExchangerSubject.Read(root, open, outputNames, catalog, context),
        };
        SolveScope.CancellationToken.ThrowIfCancellationRequested();
        open.RequireAllTaken();
        IReadOnlyList<Variable> variables = subject.Combinations.Variables;
        if (variables.FirstOrDefault(variable => variable.Axis.Count > 1) is { } list)
        {
            throw list.Axis.Origin.Error("give one value here, not a list or a range. A number that varies is given as an array.");
        }

        numbers = [.. variables.Where(variable => variable.Axis.Input is not null)];
        fluids = [.. variables.Where(variable => variable.Axis[0].Reference is OpenFluid)];
        (this.inputNames, this.context) = (inputNames, context);
    }

    public int InputCount => inputNames.Length;

    public IReadOnlyList<string> Outputs => subject.Outputs;

    public IReadOnlyList<string> Notes => context.Notes;

    /// <summary>The notes that the rows have added since it was last asked.</summary>
    public string[] NewNotes() => subject is ExchangerSubject ? context.GatherNotesOfRows() : [];

    /// <summary>Computes rows. One that fails has NaN for every output, and the others are still computed.</summary>
    /// <param name="count">How many rows there are.</param>
    /// <param name="input">All the values of the first input, then all of the second, and so on.</param>
    /// <param name="output">Is filled in the same order.</param>
    /// <param name="statuses">Receives each row's, unless it is empty.</param>
    /// <param name="messages">Receives each row's, unless it is empty.</param>
    /// <returns>The first row that has the worst status.</returns>
    public (int Row, RowStatus Outcome) Compute(
        int count, ReadOnlySpan<double> input, Span<double> output, Span<Status> statuses, Span<string?> messages)
    {
        ArgumentValue[] slots = subject.Combinations.At(0).Slots;
        Span<double> given = new double[InputCount], found = new double[Outputs.Count];
        (int Row, RowStatus Outcome) worst = default;
        CancellationToken cancellation = SolveScope.CancellationToken;
        for (int row = 0; row < count; row++)
        {
            for (int i = 0; i < given.Length; i++)
            {
                given[i] = input[(i * count) + row];
            }

            RowStatus outcome = ComputeRow(given, slots, found, explains: !messages.IsEmpty || worst.Outcome.Status == Status.Ok);

            // A solve that was cut short must not pass for a row in error.
            cancellation.ThrowIfCancellationRequested();
            for (int i = 0; i < found.Length; i++)
            {
                output[(i * count) + row] = outcome.Status == Status.Error ? double.NaN : found[i];
            }

            worst = outcome.Status > worst.Outcome.Status ? (row, outcome) : worst;
            if (!statuses.IsEmpty)
            {
                statuses[row] = outcome.Status;
            }

            if (!messages.IsEmpty)
            {
                messages[row] = outcome.Message;
            }
        }

        return worst;
    }

    private RowStatus ComputeRow(ReadOnlySpan<double> given, ArgumentValue[] slots, Span<double> found, bool explains)
    {
        try
        {
            return LayOver(slots, given) is { } problem ? RowStatus.Error(problem) : subject.Compute(slots, found, explains);
        }
        catch (Exception e) when (e is SurfaceException or InputException)
        {
            return RowStatus.Error(e.Message);
        }
    }

    /// <summary>Puts one row's values in their slots, and returns what is wrong with them, or null.</summary>
    /// <exception cref="SurfaceException">The values describe no fluid.</exception>
    private string? LayOver(ArgumentValue[] slots, ReadOnlySpan<double> values)
    {
        for (int input = 0; input < values.Length; input++)
        {
            if (!double.IsFinite(values[input]))
            {
                return $"{inputNames[input]} is not a finite number.";
            }
        }

        foreach (Variable number in numbers)
        {
            (NumberParameter key, int input) = number.Axis.Input!.Value;
            if (Bounds.Check(key, values[input]) is { } problem)
            {
                return inputNames[input].Contains('.') ? $"{inputNames[input]}: {problem}" : problem;
            }

            slots[number.Slot] = ArgumentValue.Of(values[input]);
        }

        foreach (Variable fluid in fluids)
        {
            slots[fluid.Slot] = ArgumentValue.Of(((OpenFluid)fluid.Axis[0].Reference!).At(values));
        }

        return null;
    }
}
