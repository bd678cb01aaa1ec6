namespace HxPlugins.Hosting.Thermal.Cores;

/// <summary>An <see cref="Thermal.Exchanger"/> once it has been checked, with every area and length worked out.</summary>
internal sealed class CoreGeometry
{
    /// <param name="exchanger">What the user gave.</param>
    /// <param name="isTrial">Whether it is one of the sizes that a search tries, which need not fit its headers.</param>
    /// <exception cref="SurfaceException">The values describe no core, or a model refuses its length.</exception>
    public CoreGeometry(Exchanger exchanger, bool isTrial = false)
    {
        CoreRules.Check(exchanger);
        Exchanger = exchanger;
        Calibration = exchanger.Nominal is { } nominal ? Calibration.Of(exchanger, nominal) : null;
        if (exchanger.Construction is { } construction)
        {
            (Hardware, ChosenSides sides) = construction.Build(exchanger.Arrangement.IsCrossed());
            Metal named = Hardware.Wall.Metal;
            WallMetal = exchanger.WallConductivity is { } conductivity ? new Metal(named.Density, conductivity) : named;
            Pattern = exchanger.Arrangement.PatternOf(Hardware);
            (Hot, Cold) = (Built(SideName.Hot, Hardware.Hot, sides.Hot!), Built(SideName.Cold, Hardware.Cold, sides.Cold!));
            (WallArea, WallResistance) = (Hardware.Wall.Area, Hardware.Wall.Thickness / (WallMetal.Conductivity * Hardware.Wall.Area));
            return;

            // The ridges of a wall are of its own metal, but wallConductivity says nothing of a surface's fins.
            SideGeometry Built(SideName name, HardwareSide side, BoundSurface surface) =>
                new SideLayout(name, exchanger).Build(side, surface, side.Ridge is null ? named : WallMetal);
        }

        Pattern = PatternOf(exchanger);
        if (exchanger.UA is null)
        {
            (Hot, Cold) = SidesOf(exchanger, isTrial);
            WallArea = WallAreaOf(exchanger, Hot!, Cold!);
            WallResistance = WallOf(exchanger, Hot!, Cold!);
        }

        if (exchanger.ConductionArea is { } area)
        {
            if (LengthOf(SideName.Hot) is not { } length || LengthOf(SideName.Cold) is null)
            {
                throw Inputs.Problem("length", "conduction along the wall needs the length of both sides. Give the exchanger its length.");
            }

            SolvedMetal = exchanger.WallConductivity!.Value * area * length;
        }
    }

    public Exchanger Exchanger { get; }

    /// <summary>Whether it has been rated before, and so is likely to be rated again.</summary>
    public bool IsKept { get; set; }

    /// <summary>Places for the workspaces that no thread is using.</summary>
    public Workspace?[] Spares => field ??= new Workspace?[Environment.ProcessorCount];

    /// <summary>Null unless it has a nominal point.</summary>
    public Calibration? Calibration { get; }

    /// <summary>What its construction has built; null for a general core.</summary>
    public Hardware? Hardware { get; }

    /// <summary>What a construction has assumed or not included, and what the models of its surfaces warn of.</summary>
    public string[] Notes => field ??= Hardware is null ? [] : [.. Hardware.Notes.Concat(WarningsOf(Hot!)).Union(WarningsOf(Cold!))];

    /// <summary>That of a construction's wall.</summary>
    public Metal WallMetal { get; }

    public FlowPattern Pattern { get; }

    /// <summary>The conductance in W/K, where it is given in place of the sides.</summary>
    public double? UA => Exchanger.UA;

    public SideGeometry? Hot { get; }

    public SideGeometry? Cold { get; }

    /// <summary>In m2.</summary>
    public double WallArea { get; }

    /// <summary>In K/W; at 300 K, if the metal's conductivity varies.</summary>
    public double WallResistance { get; }

    /// <summary>The metal's conductivity times its volume in W m2/K, where conduction along it is to be solved.</summary>
    public double? SolvedMetal { get; }

    /// <summary>Of the core without its headers, in m3; null unless both sides have a surface.</summary>
    public double? Volume => Hardware?.Volume
        ?? (MetalVolume is { } metal ? Hot!.BoxVolume ?? Cold!.BoxVolume ?? Hot.FreeVolume + Cold!.FreeVolume + metal : null);

    /// <summary>Of the wall and the fins, in kg; null unless their sizes and their density are known.</summary>
    public double? Mass => (Hardware, Exchanger.WallDensity) switch
    {
        (null, _) => (Exchanger.WallThickness ?? Exchanger.ConductionArea) is null ? null : MetalVolume * Exchanger.WallDensity,
        (_, { } density) => density * (Hardware.Wall.Volume + Hot!.FinVolume + Cold!.FinVolume),
        _ => (WallMetal.Density * Hardware.Wall.Volume) + Hot!.FinMass + Cold!.FinMass,
    };

    /// <summary>Of the wall and the fins, in m3; null unless both sides have a surface.</summary>
    private double? MetalVolume => Hot?.Length is not { } length || Cold?.Length is null
        ? null
        : (Exchanger.ConductionArea * length) ?? (WallArea * (Exchanger.WallThickness ?? 0)) + Hot.FinVolume + Cold.FinVolume;

    public static FlowPattern PatternOf(Exchanger exchanger) =>
        exchanger.Arrangement.PatternOf(exchanger.Hot.Passes, exchanger.Cold.Passes);

    /// <summary>The geometry of each side that says anything of its heat transfer.</summary>
    /// <exception cref="SurfaceException">The sizes describe no core.</exception>
    public static (SideGeometry? Hot, SideGeometry? Cold) SidesOf(Exchanger exchanger, bool isTrial = false)
    {
        SideLayout hot = new(SideName.Hot, exchanger), cold = new(SideName.Cold, exchanger);
        bool crossed = exchanger.Arrangement.IsCrossed();
        return (hot.Build(crossed ? cold.FixedLength : null, isTrial), cold.Build(crossed ? hot.FixedLength : null, isTrial));
    }

    /// <summary>The resistance of the wall between two sides, in K/W.</summary>
    public static double WallOf(Exchanger exchanger, SideGeometry one, SideGeometry other) =>
        ((exchanger.WallThickness / exchanger.WallConductivity) ?? exchanger.WallResistance ?? 0) / WallAreaOf(exchanger, one, other);

    /// <summary>The conductance of some metal along one side's flow; 0 if its length is unknown.</summary>
    /// <param name="side">The side.</param>
    /// <param name="metal">Its conductivity times its volume, in W m2/K.</param>
    public double ConductanceAlong(SideName side, double metal)
    {
        if (Hardware is not null)
        {
            // Tubes conduct nothing from row to row.
            SideGeometry built = SideOf(side)!;
            double length = Pattern is AxialFlow ? built.TravelLength : built.Length!.Value;
            return Hardware.Layout is FlowLayout.TubeRows rows && side != (rows.HotIsInside ? SideName.Hot : SideName.Cold)
                ? 0
                : metal / (length * length);
        }

        // A stream that goes straight through spends 1 / n of its length in each pass.
        int passes = Math.Max(Exchanger.Hot.Passes, Exchanger.Cold.Passes);
        return LengthOf(side) * Exchanger.SideOf(side).Passes / passes is { } inOnePass ? metal / (inOnePass * inOnePass) : 0;
    }

    public SideGeometry? SideOf(SideName side) => side == SideName.Hot ? Hot : Cold;

    private static IEnumerable<string> WarningsOf(SideGeometry side) =>
        side.Surface?.Model is { } model ? model.Warnings.Select(warning => $"{model.Id}: {warning}") : [];

    /// <summary>The log mean is exact for a tube, and for a flat wall the two areas are one.</summary>
    private static double WallAreaOf(Exchanger exchanger, SideGeometry one, SideGeometry other) => exchanger.WallArea
        ?? Means.Logarithmic(Math.Max(one.PrimaryArea, other.PrimaryArea), Math.Min(one.PrimaryArea, other.PrimaryArea));

    private double? LengthOf(SideName side) =>
        SideOf(side)?.Length ?? Exchanger.Length ?? (Pattern is AxialFlow ? SideOf(side.Other())?.Length : null);
}
