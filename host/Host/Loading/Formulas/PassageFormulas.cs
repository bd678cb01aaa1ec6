namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>The formulas of a <see cref="Passage"/> and its <see cref="Fin"/>, whose keys are the names of their properties.</summary>
internal sealed class PassageFormulas
{
    private static readonly NumberParameter
        Diameter = new("hydraulicDiameter", Dimension.Length, ""),
        FlowArea = new("flowArea", Dimension.Area, ""),
        AreaPerWidth = new("flowAreaPerWidth", Dimension.Length, ""),
        HeatedArea = new("heatedAreaRatio", Dimension.None, ""),
        FrictionLength = new("frictionLengthRatio", Dimension.None, ""),
        Sigma = new("sigma", Dimension.None, "") { Maximum = 1 },
        FlowLength = new("flowLength", Dimension.Length, ""),
        Rows = new("rows", Dimension.None, "") { IsInteger = true, Maximum = int.MaxValue },
        TubeDiameter = new("tubeDiameter", Dimension.Length, ""),
        FinLength = new("fin.length", Dimension.Length, ""),
        FinThickness = new("fin.thickness", Dimension.Length, ""),
        FinFraction = new("fin.areaFraction", Dimension.None, "") { Minimum = 0, Maximum = 1 };

    private static readonly NumberParameter[] Numbers =
        [Diameter, FlowArea, AreaPerWidth, HeatedArea, FrictionLength, Sigma, FlowLength, Rows, TubeDiameter];

    private readonly Dictionary<NumberParameter, KeyFormula> formulas = [];
    private readonly FlowKind? flow;
    private readonly bool isFinContinuous;

    public PassageFormulas(Members file, Scope scope)
    {
        if (Keys.Any(key => file[key] is not null))
        {
            file.Required(Diameter.Name, "\"diameter\"");
        }

        Array.ForEach(Numbers, meaning => Read(file[meaning.Name], meaning, scope));
        if (file["fin"]?.AsObject(["length", "thickness", "areaFraction", "isContinuous"]) is { } fin)
        {
            Read(fin.Required("length", "\"finHeight / 2\""), FinLength, scope);
            Read(fin.Required("thickness", "\"finThickness\""), FinThickness, scope);
            Read(fin.Required("areaFraction", "0.8"), FinFraction, scope);
            isFinContinuous = FormulaParameters.IsTrue(fin["isContinuous"]);
        }

        // Only the author knows whether a passage with a sigma or with rows is a duct or a bank.
        Node? kind = (file[Sigma.Name] ?? file[Rows.Name]) is null ? file["flow"] : file.Required("flow", "\"external\" or \"internal\"");
        flow = kind is null ? null : Enum.Parse<FlowKind>(kind.AsChoice("kind of flow", ["internal", "external"]), ignoreCase: true);
    }

    public static IEnumerable<string> Keys => [.. Numbers.Select(number => number.Name), "flow", "fin"];

    public IEnumerable<KeyFormula> All => formulas.Values;

    /// <param name="geometry">What <see cref="Routine.Bind"/> gave.</param>
    /// <exception cref="SurfaceException">One of the values is impossible.</exception>
    public Passage? Of(double[] geometry)
    {
        return Find(Diameter) is not { } diameter ? null : new Passage(diameter)
        {
            FlowArea = Find(FlowArea),
            FlowAreaPerWidth = Find(AreaPerWidth),
            HeatedAreaRatio = Find(HeatedArea),
            FrictionLengthRatio = Find(FrictionLength),
            Sigma = Find(Sigma),
            FlowLength = Find(FlowLength),
            Rows = (int?)Find(Rows),
            TubeDiameter = Find(TubeDiameter),
            Flow = flow,
            Fin = (Find(FinLength), Find(FinThickness), Find(FinFraction)) is ({ } length, { } thickness, { } fraction)
                ? new Fin(length, thickness, fraction) { IsContinuous = isFinContinuous }
                : null,
        };

        double? Find(NumberParameter meaning) => !formulas.TryGetValue(meaning, out KeyFormula? formula) ? null
            : formula.ProblemWith(geometry[formula.Value]) is { } problem
                ? throw new SurfaceException($"with these sizes {problem}. Check them and their units.")
            : geometry[formula.Value];
    }

    private void Read(Node? node, NumberParameter meaning, Scope scope)
    {
        if (node is null)
        {
            return;
        }

        KeyFormula formula = formulas[meaning] = KeyFormula.Read(node, meaning, scope);
        if (scope.Tape.Varies(formula.Value)
            || scope.Uses(formula.Value, CommonParameters.Length) || scope.Uses(formula.Value, CommonParameters.ViscosityRatio))
        {
            throw formula.Formula.Error(
                1, $"{meaning.Name} is geometry, so it cannot depend on re, pr, length or viscosityRatio. Use parameters.");
        }
    }
}
