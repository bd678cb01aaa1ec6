using HxPlugins.Hosting.Input;
using MathNet.Numerics.LinearAlgebra;
using Newtonsoft.Json.Linq;

namespace HxPlugins.Hosting.Studies;

/// <summary>
/// Fits f and j each as a constant times powers of Re and of some further columns, by least squares in the logarithms.
/// The constants have the names that the power-law model of the bundled plugins gives its parameters.
/// </summary>
internal sealed class PowerLawFit
{
    private const string Model = "empirical/power-law";
    private const int MostColumns = 4;

    private readonly string[] columns;
    private readonly bool withPrandtl;
    private readonly List<Measurement> rows;
    private readonly int leftOut;

    /// <param name="request">The data.</param>
    /// <param name="variables">The further columns; <c>pr</c> is one that only j uses.</param>
    public PowerLawFit(DataRequest request, IReadOnlyList<string> variables)
    {
        withPrandtl = Names.Find(variables, "pr") is not null;
        columns = [.. variables.Except(["pr", "re"], Names.Comparer)];
        if (columns.Length > MostColumns
            || columns.Intersect(MeasurementReader.Standard.Select(column => column.Name), Names.Comparer).Any())
        {
            throw new Place("--columns").Error(Invariant($"give pr and at most {MostColumns} columns of the geometry or the conditions."));
        }

        List<Measurement> all = request.ReadWith(columns).ConvertAll(row => row with { Problem = row.Problem ?? Blank(row) });
        Validation.NoteProblems(all.Select(row => row.Problem).OfType<string>(), request.Context);
        rows = all.FindAll(row => row.Problem is null);
        leftOut = all.Count - rows.Count;
        if (rows.Count == 0)
        {
            throw new InputException(all[0].Problem!);
        }
    }

    /// <param name="published">A model's predictions for the same data, which give the RMS before; or none.</param>
    public Fit Solve(List<Prediction> published)
    {
        List<Fit.Row> constants = [], errors = [];
        foreach (Measured quantity in Measured.Both.Where(quantity => rows.Exists(row => quantity.InData(row) is not null)))
        {
            constants.AddRange(Solve(quantity, out ErrorSummary after));
            errors.Add(Fit.Rms(quantity, ErrorSummary.Of(published, quantity), after, leftOut));
        }

        return new Fit([.. constants, .. errors], () => errors.Count == Measured.Both.Count
            ? FitJob.Write(Model, rows, 0.71, row => Parameters(row, constants))
            : throw new Place("--job").Error(
                "a surface needs both f and j, and the data have only one. Leave out --job to see its constants."));
    }

    private string? Blank(Measurement row) =>
        Array.FindIndex(row.Slots, slot => !slot.IsGiven) is >= 0 and int slot ? $"{row.Place}: {columns[slot]} is blank. Give it a value."
        : withPrandtl && row is { J: not null, Pr: null } ? $"{row.Place}: pr is blank. Give it a value."
        : null;

    private IEnumerable<Term> Terms(Measured quantity) =>
    [
        new($"{quantity.Name}Exponent", "re", row => row.Re),
        .. withPrandtl && quantity == Measured.J ? [new Term("jPrandtlExponent", "pr", row => row.Pr!.Value)] : Array.Empty<Term>(),
        .. columns.Select((column, i) => new Term(Invariant($"{quantity.Name}Exponent{i + 1}"), column, row => row.Slots[i].Number)),
    ];

    private List<Fit.Row> Solve(Measured quantity, out ErrorSummary after)
    {
        List<Measurement> data = rows.FindAll(row => quantity.InData(row) is not null);
        Term[] terms = [.. Terms(quantity)];
        int freedom = data.Count - terms.Length - 1;
        if (freedom < 1)
        {
            throw new InputException($"{Wording.Count(data.Count, "value")} of {quantity.Name} cannot fix "
                + $"{Wording.Count(terms.Length + 1, "constant")} and their errors. Give more rows.");
        }

        Matrix<double> design =
            Matrix<double>.Build.Dense(data.Count, terms.Length + 1, (i, k) => k == 0 ? 1 : Math.Log(terms[k - 1].Base(data[i])));
        Vector<double> logs = Vector<double>.Build.Dense(data.Count, i => Math.Log(quantity.InData(data[i])!.Value));
        var qr = design.QR();
        RefuseDependentTerm(qr.R, design, terms, quantity);

        Vector<double> solution = qr.Solve(logs), residuals = (design * solution) - logs;
        Vector<double> errors = qr.R.Inverse().RowNorms(2) * Math.Sqrt(residuals.DotProduct(residuals) / freedom);
        after = ErrorSummary.Of(residuals.Select(residual => (double?)(Math.Exp(residual) - 1)))!;
        double coefficient = Math.Exp(solution[0]);
        return
        [
            new($"{quantity.Name}Coefficient", null, coefficient, coefficient * errors[0], data.Count),
            .. terms.Select((term, i) =>
                new Fit.Row(term.Name, null, solution[i + 1], errors[i + 1], data.Count) { Message = $"the power of {term.Column}" }),
        ];
    }

    /// <summary>A diagonal entry of R is the part of its column that the earlier columns do not explain.</summary>
    private static void RefuseDependentTerm(Matrix<double> r, Matrix<double> design, Term[] terms, Measured quantity)
    {
        for (int k = 1; k < design.ColumnCount; k++)
        {
            if (!(Math.Abs(r[k, k]) > 1e-7 * Math.Max(1, design.Column(k).L2Norm())))
            {
                throw new InputException(
                    $"{terms[k - 1].Column} is constant where {quantity.Name} was measured, or follows from the columns before it, "
                    + $"so its power cannot be found. {(k == 1 ? "Give rows at several Re." : "Leave it out of --columns.")}");
            }
        }
    }

    private JObject Parameters(Measurement row, List<Fit.Row> constants)
    {
        var parameters = new JObject(constants.Select(constant => new JProperty(constant.Name, constant.After)));
        AddRange("re", rows.Select(each => each.Re));
        AddRange("pr", rows.Where(each => each.J is not null).Select(each => each.Pr).OfType<double>());
        for (int i = 0; i < columns.Length; i++)
        {
            parameters[Invariant($"x{i + 1}")] = row.Slots[i].Number;
            AddRange(Invariant($"x{i + 1}"), rows.Select(each => each.Slots[i].Number));
        }

        return parameters;

        void AddRange(string name, IEnumerable<double> values)
        {
            if (values.Any())
            {
                (parameters[$"{name}Min"], parameters[$"{name}Max"]) = (values.Min(), values.Max());
            }
        }
    }

    private sealed record Term(string Name, string Column, Func<Measurement, double> Base);
}
