using Newtonsoft.Json.Linq;

namespace HxPlugins.Hosting.Jobs.Fit;

/// <summary>
/// A <see cref="PowerLawFit"/> of f and of j, in Re and some further columns of a table of measurements.
/// The constants have the names that the power-law model of the bundled plugins gives its parameters.
/// </summary>
internal sealed class FittedPowerLaw : IFit
{
    private const string Model = "empirical/power-law";
    private const int MaxColumns = 4;
    private const double PrandtlOfAir = 0.71;

    private readonly MeasurementFile file;
    private readonly string[] columns;
    private readonly NumberParameter[] quantities;
    private readonly bool withPrandtl;
    private readonly List<MeasuredRow> data;
    private readonly List<FitRow> constants = [], errors = [];
    private readonly List<(Factor Factor, PowerLawFit.Law Law)> laws = [];

    /// <param name="file">The table.</param>
    /// <param name="variables">The further columns; <c>pr</c> is one that only j uses.</param>
    /// <param name="before">A model's predictions for the same table, which give the RMS before; or none.</param>
    public FittedPowerLaw(MeasurementFile file, IReadOnlyList<string> variables, IReadOnlyList<Prediction> before)
    {
        this.file = file;
        withPrandtl = Names.Find(variables, "pr") is not null;
        columns = [.. variables.Except(["pr", "re"], Names.Comparer)];
        if (columns.Length > MaxColumns || MeasurementReader.Standard.Any(standard => Names.Find(columns, standard.Name) is not null))
        {
            throw new Place(file.Vocabulary.Variables).Error(
                Invariant($"give pr and at most {MaxColumns} columns of the geometry or the conditions."));
        }

        List<MeasuredRow> all = file.ReadWith(columns, out quantities)
            .ConvertAll(row => row with { Problem = row.Problem ?? FindBlank(row) });
        file.NoteLeftOut([.. all.Select(row => row.Problem).OfType<string>()]);
        data = all.FindAll(row => row.Problem is null);
        if (data.Count == 0)
        {
            throw new InputException(all[0].Problem!);
        }

        foreach (Factor factor in Factor.Both.Where(factor => data.Exists(row => factor.InData(row.Data) is not null)))
        {
            Regressor[] bases = [.. VariablesOf(factor)];
            PowerLawFit.Law law = Solve(factor, bases);
            laws.Add((factor, law));
            constants.Add(RowOf($"{factor.Name}Coefficient", law.Coefficient, law));
            constants.AddRange(
                bases.Zip(law.Exponents, (x, exponent) => RowOf(x.Exponent, exponent, law) with { Message = $"the power of {x.Column}" }));
            errors.Add(FitRow.Rms(factor, ErrorSummary.Of(before, factor), law.Errors, leftOut: all.Count - data.Count));
        }
    }

    public IReadOnlyList<FitRow> Rows => [.. constants, .. errors];

    public IEnumerable<PointError> Errors =>
        from each in laws
        from row in data
        let measured = each.Factor.InData(row.Data)
        where measured is not null
        select new PointError(each.Factor, row.Data.Re, (Fitted(each.Factor, each.Law, row) / measured.Value) - 1, Status.Ok);

    public Figure ToFigure() => new("The fit", [.. laws.Select(each => Draw(each.Factor, each.Law))])
    {
        Lead = string.Join(" and ", laws.Select(each => Equation(each.Factor, each.Law))) + ".",
    };

    public string WriteJob()
    {
        RequireBoth(file.Vocabulary.FittedJob);
        return FittedJob.Write(file, data, PrandtlOfAir, row => new JObject { ["model"] = Model, ["parameters"] = Parameters(row) });
    }

    public string WriteFormula(string id)
    {
        RequireBoth("the formula");
        return new FittedFormula(file.Name, quantities, data).Write(id, LawOf(laws[0]), LawOf(laws[1]));

        FittedFormula.Law LawOf((Factor Factor, PowerLawFit.Law Law) each) => new(
            each.Law.Coefficient.Value,
            VariablesOf(each.Factor).Zip(each.Law.Exponents, (x, exponent) => (x.Column, exponent.Value)),
            Math.Sqrt(Errors.Where(point => point.Factor == each.Factor).Average(point => point.Error * point.Error)));
    }

    private static FitRow RowOf(string name, PowerLawFit.Constant constant, PowerLawFit.Law law) =>
        new(name, constant.Value, law.Errors.Count) { StandardError = constant.StandardError };

    private void RequireBoth(string asked)
    {
        if (errors.Count < Factor.Both.Count)
        {
            throw new Place(asked).Error(
                $"a surface needs both f and j, and the data have only one. Leave out {asked} to see its constants.");
        }
    }

    private double Fitted(Factor factor, PowerLawFit.Law law, MeasuredRow row) =>
        law.Coefficient.Value * Math.Exp(VariablesOf(factor).Zip(law.Exponents, (x, n) => n.Value * Math.Log(x.ValueIn(row))).Sum());

    private string Equation(Factor factor, PowerLawFit.Law law) => $"{factor.Name} = {PlainText.Of(law.Coefficient.Value, 5)}"
        + string.Concat(VariablesOf(factor).Zip(law.Exponents, (x, n) => $" {x.Symbol}^{PlainText.Of(n.Value, 4)}"));

    /// <summary>With more variables than Re the law is no one line, so it is drawn at each point.</summary>
    private Chart Draw(Factor factor, PowerLawFit.Law law)
    {
        Series fitted = new("fitted", Palette.Blue, VariablesOf(factor).Count() > 1), points = new("measured", Palette.Black, true);
        foreach (MeasuredRow row in data.Where(row => factor.InData(row.Data) is not null))
        {
            points.Add(row.Data.Re, factor.InData(row.Data)!.Value, Status.Ok);
            fitted.Add(row.Data.Re, Fitted(factor, law, row), Status.Ok);
        }

        return new Chart("Re", Equation(factor, law)) { Series = { fitted, points } };
    }

    private string? FindBlank(MeasuredRow row)
    {
        if (Array.FindIndex(row.Slots, slot => !slot.IsGiven) is >= 0 and int blank)
        {
            return $"{row.Place}: {columns[blank]} is blank. Give it a value.";
        }

        return withPrandtl && row.Data is { J: not null, Pr: null } ? $"{row.Place}: pr is blank. Give it a value." : null;
    }

    private IEnumerable<Regressor> VariablesOf(Factor factor)
    {
        yield return new Regressor("re", $"{factor.Name}Exponent", row => row.Data.Re);
        if (withPrandtl && factor == Factor.J)
        {
            yield return new Regressor("pr", "jPrandtlExponent", row => row.Data.Pr!.Value);
        }

        foreach ((int slot, string column) in columns.Index())
        {
            yield return new Regressor(column, Invariant($"{factor.Name}Exponent{slot + 1}"), row => row.Slots[slot].Number);
        }
    }

    private PowerLawFit.Law Solve(Factor factor, Regressor[] variables)
    {
        PowerLawFit.DataPoint[] samples =
        [
            .. from row in data
               let measured = factor.InData(row.Data)
               where measured is not null
               select new PowerLawFit.DataPoint(measured.Value, Array.ConvertAll(variables, variable => variable.ValueIn(row))),
        ];
        var fit = new PowerLawFit(factor, samples);
        if (fit.FindDependentVariable() is { } dependent)
        {
            string remedy = dependent == 0 ? "Give rows at several Re." : $"Leave it out of {file.Vocabulary.Variables}.";
            throw new InputException($"{variables[dependent].Column} is constant where {factor.Name} was measured, "
                + $"or follows from the columns before it, so its power cannot be found. {remedy}");
        }

        return fit.Solve();
    }

    private JObject Parameters(MeasuredRow row)
    {
        var parameters = new JObject(constants.Select(constant => new JProperty(constant.Name, constant.After)));
        AddRange("re", data.Select(each => each.Data.Re));
        AddRange("pr", data.Where(each => each.Data.J is not null).Select(each => each.Data.Pr).OfType<double>());
        for (int i = 0; i < columns.Length; i++)
        {
            parameters[Invariant($"x{i + 1}")] = row.Slots[i].Number;
            AddRange(Invariant($"x{i + 1}"), data.Select(each => each.Slots[i].Number));
        }

        return parameters;

        void AddRange(string name, IEnumerable<double> values)
        {
            if (values.Any())
            {
                parameters[$"{name}Min"] = values.Min();
                parameters[$"{name}Max"] = values.Max();
            }
        }
    }

    /// <summary>A column that is raised to a power, and the name of that power.</summary>
    private sealed record Regressor(string Column, string Exponent, Func<MeasuredRow, double> ValueIn)
    {
        public string Symbol => Column is "re" or "pr" ? SheetText.Capital(Column) : Column;
    }
}
