namespace HxPlugins.Hosting.Input.Columns;

/// <summary>
/// What handbooks, property programs and loggers call the host's quantities. Letter case and spacing do not count.
/// A name that ends in * has other uses, and counts only with a unit that fits.
/// </summary>
internal static class UsualNames
{
    /// <summary>Remarks that leave a name's meaning alone, as in f_exp.</summary>
    public static string[] Remarks { get; } =
        "EXP EXPT EXPTL EXPERIMENT EXPERIMENTAL MEAS MEASURED TEST DATA OBS OBSERVED CFD SIM AVG AVERAGE MEAN CORRECTED".Split(' ');

    /// <summary>Names that are as good as the parameter's own.</summary>
    public static string Synonyms(string name) => name switch
    {
        "re" => "reynolds reynoldsNumber",
        "pr" => "prandtl prandtlNumber",
        "nu" => "nusselt nusseltNumber",
        "f" => "fanning fFanning fanningF darcy fDarcy darcyF darcyFrictionFactor",
        "j" => "colburn jColburn colburnJ",
        _ => "",
    };

    public static bool IsDarcy(string name) => name.Contains("darcy", StringComparison.OrdinalIgnoreCase) || name is "fD" or "moody";

    /// <summary>Whether a header is a friction factor that does not say whose.</summary>
    public static bool IsVagueFriction(string header) =>
        ColumnNames.Key(header) is var key && (key is "FRICTION" or "CF" || key.Contains("FRICTIONFACTOR", StringComparison.Ordinal)
            || key.StartsWith("FRICTIONCOEF", StringComparison.Ordinal));

    public static string Of(string name) => name switch
    {
        "re" => "reynoldsNo reNumber reNo nRe nR reDh reH reD",
        "pr" => "prandtlNo prNumber prNo nPr",
        "nu" => "nusseltNo nuNumber nuNo nNu nuDh nuD",
        "f" => "fanningFactor fanningFriction fanningFrictionFactor fD moody darcyFactor darcyFriction darcyWeisbach",
        "j" => "jFactor jH colburnFactor colburnJFactor stPr23 stPr067 stPr0667 stXPr23 nStNPr23",
        "temperature" => "t temp bulkTemperature tBulk tB*",
        "wallTemperature" => "tW tWall wallTemp",
        "pressure" => "p pres press absolutePressure pAbs",
        "velocity" => "v* u* w* vel speed* flowVelocity",
        "massFlux" => "g* massVelocity",
        "density" => "rho \u03C1 dens dMass massDensity d*",
        "specificHeat" => "cp cpMass heatCapacity specificHeatCapacity isobaricHeatCapacity",
        "viscosity" => "mu \u00B5 eta \u03B7 visc dynamicViscosity dynViscosity dynVisc absoluteViscosity v*",
        "kinematicViscosity" => "nu \u03BD kinViscosity kinVisc viscosity* visc* v*",
        "conductivity" => "k lambda \u03BB cond thermalConductivity thermCond thermalCond thermConductivity l*",
        "enthalpy" => "h* hMass specificEnthalpy",
        "pressureDrop" => "dp \u0394p deltaP pressureLoss differentialPressure",
        "x" or "y" or "z" => $"{name}Coordinate {name}Coord {name}Position position{name}",
        _ when name.StartsWith("hot", StringComparison.Ordinal) => OfStream("hot", name[3..]),
        _ when name.StartsWith("cold", StringComparison.Ordinal) => OfStream("cold", name[4..]),
        _ => "",
    };

    /// <summary>Each ~ stands for the stream, as in hot, h or hot side.</summary>
    private static string OfStream(string stream, string quantity)
    {
        string names = quantity switch
        {
            "Flow" => "~Flow ~FlowRate ~MassFlow ~MassFlowRate flow~ massFlow~ mDot~ ~MDot m~* \u1E41~",
            "VolumeFlow" => "~Flow* ~FlowRate* flow~* ~VolumeFlowRate volumeFlow~ vDot~ v~* q~*",
            "In" => "~In t~In tIn~ t~I ~TIn t~Inlet ~Inlet* ~InletTemperature ~InletTemp ~InTemperature ~InTemp "
                + "~TemperatureIn ~TempIn",
            "Out" => "~Out t~Out tOut~ t~O ~TOut t~Outlet ~Outlet* ~OutletTemperature ~OutletTemp ~OutTemperature ~OutTemp "
                + "~TemperatureOut ~TempOut",
            "Pressure" => "p~* pressure~ ~InletPressure",
            _ => "",
        };
        string[] spellings = [stream, stream[..1], $"{stream}Side", $"{stream}Stream", $"{stream}Fluid"];
        return string.Join(' ', spellings.Select(spelling => names.Replace("~", spelling, StringComparison.Ordinal)));
    }
}
