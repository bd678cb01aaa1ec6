namespace HxPlugins.Hosting.Thermal.Cores;

/// <summary>Works out the areas of one side from whichever sizes the user gave.</summary>
internal readonly struct SideLayout(SideName name, Exchanger exchanger)
{
    public SideName Name => name;

    public CoreSide Side { get; } = exchanger.SideOf(name);

    /// <summary>The flow length that is given, or that the surface fixes; null if there is none, or no passage.</summary>
    public double? FixedLength => HasPassage ? Side.Length ?? exchanger.Length ?? (Side.Area is null ? Passage.FlowLength : null) : null;

    public bool HasPassage => Side.H is null && Side.HasFilm;

    /// <summary>Whether the flow goes round bodies, such as the other side's tubes.</summary>
    public bool IsExternal => Side.Surface?.IsExternal == true;

    /// <summary>Whether sizing is to find its length.</summary>
    public bool LacksLength => HasPassage && (FixedLength ?? Side.Area) is null;

    /// <summary>Whether the user gave it no length, though its surface may have one.</summary>
    public bool HasNoGivenLength => HasPassage && (Side.Length ?? exchanger.Length ?? Side.Area) is null;

    /// <exception cref="SurfaceException">The surface has no hydraulic diameter.</exception>
    public Passage Passage => Side.UntestedPassage ?? Side.Surface!.Passage ?? new Passage(Side.Surface.HydraulicDiameter);

    /// <summary>The area that is not fin, for each m3 of flow area times length.</summary>
    public double PrimaryAreaDensity =>
        4 * (Passage.HeatedAreaRatio ?? 1) * (1 - (Passage.Fin?.AreaFraction ?? 0)) / Passage.HydraulicDiameter;

    /// <summary>Gives null for a side that says nothing of its heat transfer.</summary>
    /// <param name="across">In crossflow, the other side's length.</param>
    /// <param name="isTrial">Whether the side need not fit its header.</param>
    /// <exception cref="SurfaceException">The sizes do not suit the surface.</exception>
    public SideGeometry? Build(double? across, bool isTrial)
    {
        if (!HasPassage)
        {
            return Side.H is null ? null : new SideGeometry { Area = Side.Area!.Value, GivenH = Side.H, Fouling = Side.Fouling };
        }

        Passage passage = Passage;
        Check(passage);
        double flowArea = FlowArea(across) ?? throw NoFlowArea();
        double areaPerLength = 4 * flowArea / passage.HydraulicDiameter * (passage.HeatedAreaRatio ?? 1);
        double length = FixedLength ?? (Side.Area / areaPerLength) ?? throw NoLength(name);
        double sigma = (flowArea / Side.FrontalArea) ?? passage.Sigma ?? 1;
        if (!(sigma <= 1 + 1e-9) && !isTrial)
        {
            throw Problem("frontalArea", "frontalArea is less than the free-flow area. Check both, and their units.");
        }

        return WithFace(sigma, new SideGeometry
        {
            Surface = SurfaceFor(Side.Surface, length),
            Passage = passage,
            FlowArea = flowArea,
            Width = Side.Width ?? across,
            Passes = Side.Passes,
            Length = length,
            Area = Side.Area ?? areaPerLength * length,
            FrontalArea = (Side.FrontalArea ?? flowArea / passage.Sigma) / Side.Passes,
            FinMetal = new Metal(0, Side.FinConductivity ?? 0),
            Fouling = Side.Fouling,
        });
    }

    /// <summary>The side of a construction.</summary>
    /// <exception cref="SurfaceException">The surface does not suit a core.</exception>
    public SideGeometry Build(HardwareSide built, BoundSurface surface, Metal wall)
    {
        Passage passage = surface.Passage!.Value;
        CheckSizes(passage, surface);
        double flowArea = built.FlowArea * built.Passes;
        Metal fins = built.FinMetal ?? wall;
        return WithFace((built.FlowArea / built.FrontalArea) ?? 1, new SideGeometry
        {
            Surface = Side.H is null ? SurfaceFor(surface, built.Length) : null,
            Shape = surface,
            GivenH = Side.H,
            Built = built,
            Passage = passage,
            FlowArea = flowArea,
            Passes = built.Passes,
            Length = built.Length,
            Area = built.Area ?? 4 * flowArea / passage.HydraulicDiameter * (passage.HeatedAreaRatio ?? 1) * built.Length,
            FrontalArea = built.FrontalArea,
            FinMetal = Side.FinConductivity is { } conductivity ? new Metal(fins.Density, conductivity) : fins,
            Fouling = Side.Fouling,
        });
    }

    /// <summary>The free-flow area of all passes; null if no size is given, or layers have no width.</summary>
    /// <exception cref="SurfaceException">The surface cannot be counted in the way that it is.</exception>
    public double? FlowArea(double? across)
    {
        Passage passage = Passage;
        if (Side.Layers is { } layers)
        {
            double perWidth = passage.FlowAreaPerWidth
                ?? throw Problem("layers", "this surface does not come in layers. Give flowArea or channels.");
            return layers * (Side.Width ?? across) * perWidth;
        }

        if (Side.Channels is { } channels)
        {
            return (channels * passage.FlowArea)
                ?? throw Problem("channels", "this surface has no countable channels. Give flowArea, or layers and their width.");
        }

        return Side.FlowArea ?? (Side.FrontalArea * passage.Sigma);
    }

    public static IssueException NoLength(SideName side) =>
        new GivenKeys(side, []).Missing(SideKeys.Length, ", or give the exchanger a duty to have it found");

    public IssueException NoFlowArea() => Side.Layers is null
        ? Problem("flowArea", CoreRules.OneSize)
        : Problem("width", "the layers have no width. Add it, like \"width\": \"80 mm\".");

    public IssueException Problem(string quantity, string message) => Inputs.Problem(quantity, message, name);

    /// <summary>Adds the losses of a sudden contraction and expansion, unless the surface fixes its sigma and has them in its f.</summary>
    private SideGeometry WithFace(double sigma, SideGeometry geometry)
    {
        double narrowing = 1 - (sigma / (geometry.Passage.Sigma ?? 1)) is > 1e-12 and var share ? share : 0;
        return geometry with
        {
            Sigma = Math.Min(1, sigma),
            EntranceLoss = Side.EntranceLoss ?? 0.5 * narrowing,
            ExitLoss = Side.ExitLoss ?? narrowing * narrowing,
        };
    }

    private void Check(Passage passage)
    {
        if (passage.Fin is not null && Side.FinConductivity is null)
        {
            throw Problem("finConductivity", "the surface has fins. Add finConductivity, like \"200 W/mK\" for aluminium.");
        }

        CheckSizes(passage, Side.Surface);
    }

    private void CheckSizes(Passage passage, BoundSurface? surface)
    {
        Issue? fault = Inputs.Positive("FlowArea", passage.FlowArea) ?? Inputs.Positive("FlowAreaPerWidth", passage.FlowAreaPerWidth)
            ?? Inputs.Positive("HeatedAreaRatio", passage.HeatedAreaRatio) ?? Inputs.Positive("Sigma", passage.Sigma)
            ?? Inputs.Positive("FrictionLengthRatio", passage.FrictionLengthRatio) ?? Inputs.Positive("FlowLength", passage.FlowLength);
        if (fault is not null)
        {
            throw new IssueException(IssueCode.NoValue, $"the passage of {surface!.Model.Id} is impossible: {fault.Message}", name);
        }
    }

    private BoundSurface? SurfaceFor(BoundSurface? given, double length)
    {
        BoundSurface? surface = given?.WithLength(length);
        if (Side.Measured?.Surface is { } measured && measured.Model != surface?.Model)
        {
            throw Problem("measured", $"the measured points are of {measured.Model.Id}, which this side no longer has. Remove them.");
        }

        if (surface?.Surface.IsLocal == true)
        {
            throw Problem("surface", "the model gives local values, and a core needs their mean over the length. Ask it for the mean.");
        }

        return surface?.ScaledAs(Side.Measured?.Surface);
    }
}
