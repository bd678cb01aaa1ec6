namespace HxPlugins.Hosting.Thermal.Cores;

/// <summary>A stream and what it flows through.</summary>
/// <param name="Name">What the user calls it.</param>
/// <param name="Inflow">The stream, whose flow is never negative.</param>
/// <param name="Geometry">Null where only the core's UA is known.</param>
internal sealed record Side(SideName Name, Inflow Inflow, SideGeometry? Geometry)
{
    private static readonly CoreSide NothingGiven = new();

    /// <summary>Its hardware as the user gave it.</summary>
    public CoreSide Given { get; private init; } = NothingGiven;

    /// <summary>Whether the stream enters at what is usually its outlet.</summary>
    public bool IsReversed => Inlet.MassFlow < 0;

    /// <summary>Its stream as the user gave it.</summary>
    public Inlet Inlet { get; private init; }

    /// <summary>The pressure drop of a side that has no surface, if the user gave it.</summary>
    public double? GivenDrop { get; private set; }

    /// <summary>Whether the stream's enthalpy is followed through its pressure drop.</summary>
    public bool Throttles { get; private set; }

    /// <summary>At the inlet, in kg of water for each kg of dry air; null unless a humidity is given.</summary>
    public double? HumidityRatio => Inlet.Humidity is null ? null : (Inflow.Fluid.Fluid as MoistAir)?.Ratio ?? 0;

    /// <summary>The flow without its water.</summary>
    public double DryFlow => Inflow.MassFlow / (1 + (HumidityRatio ?? 0));

    /// <summary>In J/kg, for a side at saturation whose fluid is known.</summary>
    public double? LatentHeat { get; private init; }

    /// <summary>All that multiplies its h: the user's factor, and any from a nominal point or a band.</summary>
    public double HFactor { get; set; } = 1;

    /// <summary>The same for its f.</summary>
    public double FrictionFactor { get; init; } = 1;

    public bool HasSurface => Geometry?.Surface is not null;

    /// <summary>Its flow over the true one, in a core that stands for one of vast NTU. Its film is that of the true flow.</summary>
    public double Speedup { get; init; } = 1;

    public double MassFlux => Inflow.MassFlow / Speedup * Geometry!.Passes / Geometry.FlowArea;

    /// <exception cref="SurfaceException">The inlet is impossible, or its fluid has no properties there.</exception>
    public static Side Of(SideName name, Inlet inlet, CoreGeometry core)
    {
        ArgumentNullException.ThrowIfNull(inlet.Fluid, name.Word());
        try
        {
            return inlet.Problem is { } problem ? throw new IssueException(problem) : Checked(name, inlet, core);
        }
        catch (IssueException e) when (e.Issue is { Side: null, Code: IssueCode.InvalidInput })
        {
            throw new IssueException(e.Issue with { Side = name });
        }
    }

    /// <summary>For a side that has no surface, while its core is being solved: sets its factor on h, and its drop at this flow.</summary>
    public void Scale(double hFactor, double? drop) =>
        (HFactor, GivenDrop, Throttles) = (hFactor, drop, drop > 0 && Inlet.Fluid.Description.HasOneEnthalpyDatum);

    private static Side Checked(SideName name, Inlet inlet, CoreGeometry core)
    {
        CoreSide given = core.Exchanger.SideOf(name);
        double hFactor = given.HFactor * (core.Calibration?.HFactor ?? 1);
        if (inlet.IsSaturated)
        {
            (Inflow standIn, double? latentHeat) = SaturatedSide.Of(inlet, given, core.SideOf(name));
            return new Side(name, standIn, core.SideOf(name)) { Given = given, Inlet = inlet, LatentHeat = latentHeat, HFactor = hFactor };
        }

        CheckedFluid fluid = inlet.AsItEnters();
        if (inlet.FaceVelocity is { } velocity)
        {
            const string NoFace =
                "the frontal area of this side is not known. Give massFlow or volumeFlow; or, in a general core, frontalArea.";
            double face = core.SideOf(name)?.FrontalArea ?? throw Inputs.Problem("faceVelocity", NoFace);
            inlet = inlet with { MassFlow = fluid.At(inlet.Temperature).Density * velocity * face, FaceVelocity = null };
        }

        double massFlow = Math.Abs(inlet.MassFlow) < StillFlow.Least ? 0 : Math.Abs(inlet.MassFlow);
        var inflow = new Inflow(fluid, massFlow, inlet.Temperature);
        bool losesPressure = inflow.MassFlow > 0 && (core.SideOf(name)?.Surface is not null || given.PressureDrop > 0);
        double dropFactor = inflow.MassFlow / given.PressureDropFlow is { } share ? Math.Pow(share, 2) : Math.Sign(inflow.MassFlow);
        return new Side(name, inflow, core.SideOf(name))
        {
            Given = given,
            Inlet = inlet,
            HFactor = hFactor,
            FrictionFactor = given.FrictionFactor * (core.Calibration?.SideOf(name).FrictionFactor ?? 1),
            GivenDrop = given.PressureDrop * dropFactor,
            Throttles = losesPressure && inlet.Fluid.Description.HasOneEnthalpyDatum,
        };
    }
}
