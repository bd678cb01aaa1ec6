namespace HxPlugins.Empirical;

/// <summary>
/// f = fCoefficient Re^fExponent x1^fExponent1 ... x4^fExponent4, and
/// j = jCoefficient Re^jExponent Pr^jPrandtlExponent x1^jExponent1 ... x4^jExponent4, within the limits that the user gives.
/// </summary>
internal sealed class PowerLawModel : ISurfaceModel
{
    private static readonly NumberParameter FCoefficient = new("fCoefficient", Dimension.None, "Factor of the Fanning f");
    private static readonly NumberParameter FExponent = PowerLawVariable.Exponent("fExponent", "Exponent of Re in f");
    private static readonly NumberParameter JCoefficient = new("jCoefficient", Dimension.None, "Factor of the Colburn j");
    private static readonly NumberParameter JExponent = PowerLawVariable.Exponent("jExponent", "Exponent of Re in j");
    private static readonly NumberParameter PrandtlExponent = PowerLawVariable.Exponent("jPrandtlExponent", "Exponent of Pr in j", 0);
    private static readonly PowerLawVariable[] Variables = [new('1'), new('2'), new('3'), new('4')];
    private static readonly PowerLawLimits Re = new("re"), Pr = new("pr");

    public ModelDescription Description { get; } = new()
    {
        Id = "empirical/power-law",
        Title = "Your own power laws for f and j",
        Source = "The user's coefficients",
        Parameters =
        [
            FCoefficient, FExponent, JCoefficient, JExponent, PrandtlExponent, Re.Min, Re.Max, Pr.Min, Pr.Max,
            .. OwnPassage.Parameters, .. Variables.SelectMany(variable => variable.Parameters), .. OwnError.Parameters,
        ],
        ExpectedError = OwnError.Unknown,
        Warnings = ["Nothing is flagged as extrapolated unless you give limits, such as reMin and reMax."],
        Example = """{ "fCoefficient": 0.046, "fExponent": -0.2, "jCoefficient": 0.023, "jExponent": -0.2, "reMin": 10000 }""",
    };

    public Surface Bind(Arguments arguments) => new PowerLawSurface(arguments);

    private sealed class PowerLawSurface : VectorSurface
    {
        private readonly double fFactor, fExponent, jFactor, jExponent, prandtlExponent;
        private readonly Spread spread;

        public PowerLawSurface(Arguments given)
            : base(OwnPassage.From(given))
        {
            fFactor = Variables.Aggregate(given[FCoefficient], (product, variable) => product * variable.FactorOfF(given));
            jFactor = Variables.Aggregate(given[JCoefficient], (product, variable) => product * variable.FactorOfJ(given));
            (fExponent, jExponent, prandtlExponent) = (given[FExponent], given[JExponent], given[PrandtlExponent]);
            spread = OwnError.From(given);

            ValidRange?[] ranges =
            [
                Re.In(given) is { } re ? ValidRange.Reynolds(re.From, re.To) : null,
                Pr.In(given) is { } pr ? ValidRange.Prandtl(pr.From, pr.To) : null,
            ];
            Ranges = [.. ranges.OfType<ValidRange>()];
            string[] caveats = [.. Variables.Select(x => x.LimitPassed(given)).Append(OwnPassage.Caveat(given)).OfType<string>()];
            Caveat = caveats.Length == 0 ? null : string.Join("; ", caveats);
        }

        public override IReadOnlyList<ValidRange> Ranges { get; }

        public override string? Caveat { get; }

        public override Spread SpreadAt(double re, double pr) => spread;

        public override Slopes EvaluateSlopes(double re, double pr) => new(fExponent, jExponent);

        protected override (T F, T J) Formula<T>(T re, T pr)
        {
            T logRe = T.Log(re);
            T logJ = prandtlExponent == 0 ? jExponent * logRe : (jExponent * logRe) + (prandtlExponent * T.Log(pr));
            return (fFactor * T.Exp(fExponent * logRe), jFactor * T.Exp(logJ));
        }
    }
}
