using static HxPlugins.Hosting.Thermal.Keys.Key;

namespace HxPlugins.Hosting.Thermal.Keys;

/// <summary>The keys of one side of an exchanger: its stream, and its hardware.</summary>
internal static class SideKeys
{
    public static readonly Key<ProcessStream> Fluid = new(
        FluidKeys.Fluid, KeyGroup.Inlet, stream => stream.Fluid, (stream, fluid) => stream with { Fluid = (IFluid)fluid }, "\"water\"");

    public static readonly Key<ProcessStream> MassFlow = new(
        Signed("massFlow", Dimension.MassFlow, "Through the whole side; negative for reversed flow"), KeyGroup.Inlet,
        stream => stream.MassFlow, (stream, x) => stream with { MassFlow = x }, "\"5 kg/s\"");

    public static readonly Key<ProcessStream> VolumeFlow = new(
        Signed("volumeFlow", Dimension.VolumeFlow, "In place of massFlow, at the inlet's state"), KeyGroup.Inlet,
        stream => stream.VolumeFlow, (stream, x) => stream with { VolumeFlow = x });

    public static readonly Key<ProcessStream> FaceVelocity = new(
        Signed("faceVelocity", Dimension.Velocity, "In place of massFlow, where the frontal area is known"), KeyGroup.Inlet,
        stream => stream.FaceVelocity, (stream, x) => stream with { FaceVelocity = x });

    public static readonly Key<ProcessStream> InletTemperature = new(
        new NumberParameter("inletTemperature", Dimension.Temperature, "Of the stream that enters, at whichever end"), KeyGroup.Inlet,
        stream => stream.InletTemperature, (stream, x) => stream with { InletTemperature = x }, "\"20 degC\"");

    public static readonly Key<ProcessStream> Pressure = new(
        FluidKeys.Pressure, KeyGroup.Inlet, stream => stream.Pressure, (stream, x) => stream with { Pressure = x }, "\"3 bar\"");

    /// <summary>In the order of the measures of a <see cref="Humidity"/>.</summary>
    public static readonly Key<ProcessStream>[] Humidities =
    [
        OfAir(Between(0, 5, "humidityRatio", "Of air: its water over its dry mass"), Humidity.Ratio),
        OfAir(Between(0, 1, "relativeHumidity", "Of air at the inlet, from 0 to 1 or like \"50 %\""), Humidity.Relative),
        OfAir(Positive("dewPoint", Dimension.Temperature, "The dew point of air at the inlet"), Humidity.DewPoint),
        OfAir(Positive("wetBulb", Dimension.Temperature, "The wet-bulb temperature of air at the inlet"), Humidity.WetBulb),
    ];

    public static readonly Key<ProcessStream> SaturationTemperature = new(
        Positive("saturationTemperature", Dimension.Temperature, "Of a side that condenses or boils, in place of its stream"),
        KeyGroup.Inlet, stream => stream.SaturationTemperature, (stream, x) => stream with { SaturationTemperature = x });

    public static readonly Key<ProcessStream> Saturated = new(
        new ChoiceParameter(
            "saturated", ["true", "false"], "The fluid condenses or boils at its pressure, and has no flow or inletTemperature"),
        KeyGroup.Inlet,
        stream => stream.IsSaturated ? "true" : null, (stream, truth) => stream with { IsSaturated = truth is "true" }, "true");

    public static readonly Key<ProcessStream> OutletTemperature = new(
        Positive("outletTemperature", Dimension.Temperature, "Asks for the length, or the ua, that gives it"), KeyGroup.Target,
        stream => stream.OutletTemperature, (stream, x) => stream with { OutletTemperature = x });

    public static readonly Key<ProcessStream> MaxPressureDrop = new(
        Positive("maxPressureDrop", Dimension.Pressure, "With a target, asks for the size across the flow too"), KeyGroup.None,
        stream => stream.MaxPressureDrop, (stream, x) => stream with { MaxPressureDrop = x });

    public static readonly Key Model = OfSurface("model");

    public static readonly Key<CoreSide> H = new(
        Positive("h", Dimension.HeatTransferCoefficient, "With area, in place of a model"), KeyGroup.Film,
        side => side.H, (side, x) => side with { H = x });

    public static readonly Key<CoreSide> Area = new(
        Positive("area", Dimension.Area, "Heat-transfer area with fins; by default 4 flowArea length / dh"), KeyGroup.Film,
        side => side.Area, (side, x) => side with { Area = x }, "\"0.5 m2\"");

    public static readonly Key<CoreSide> Fouling = new(
        new NumberParameter("fouling", Dimension.AreaResistance, "Fouling resistance") { Minimum = 0, Default = 0 }, KeyGroup.Film,
        side => side.Fouling, (side, x) => side with { Fouling = x });

    public static readonly Key<CoreSide> FlowArea = new(
        Positive("flowArea", Dimension.Area, "Free-flow area of the whole side"), KeyGroup.Size,
        side => side.FlowArea, (side, x) => side with { FlowArea = x });

    public static readonly Key<CoreSide> Channels = new(
        Positive("channels", Dimension.None, "How many channels or tubes, in place of flowArea"), KeyGroup.Size,
        side => side.Channels, (side, x) => side with { Channels = x });

    public static readonly Key<CoreSide> Layers = new(
        Positive("layers", Dimension.None, "How many layers of some width, in place of flowArea"), KeyGroup.Size,
        side => side.Layers, (side, x) => side with { Layers = x });

    public static readonly Key<CoreSide> Width = new(
        Positive("width", Dimension.Length, "Of a layer; in crossflow, by default the other side's length"), KeyGroup.Size,
        side => side.Width, (side, x) => side with { Width = x }, "\"80 mm\"");

    public static readonly Key<CoreSide> Length = new(
        Positive("length", Dimension.Length, "The flow length"), KeyGroup.Size,
        side => side.Length, (side, x) => side with { Length = x }, "\"300 mm\"");

    public static readonly Key<CoreSide> FinConductivity = new(
        Positive("finConductivity", Dimension.Conductivity, "Needed where there are fins, unless a construction names their metal"),
        KeyGroup.Passage, side => side.FinConductivity, (side, x) => side with { FinConductivity = x });

    public static readonly Key<CoreSide> FrontalArea = new(
        Positive("frontalArea", Dimension.Area, "Of the header, for the entrance and exit losses"), KeyGroup.Size,
        side => side.FrontalArea, (side, x) => side with { FrontalArea = x });

    public static readonly Key<CoreSide> EntranceLoss = new(
        AtLeast(0, "entranceLoss", Dimension.None, "Kc; by default that of a sudden contraction"), KeyGroup.Passage,
        side => side.EntranceLoss, (side, x) => side with { EntranceLoss = x });

    public static readonly Key<CoreSide> ExitLoss = new(
        AtLeast(-1, "exitLoss", Dimension.None, "Ke; by default that of a sudden expansion"), KeyGroup.Passage,
        side => side.ExitLoss, (side, x) => side with { ExitLoss = x });

    public static readonly Key<CoreSide> Passes = new(
        new NumberParameter("passes", Dimension.None, "How many times this stream crosses the other")
        {
            Default = 1,
            IsInteger = true,
            Maximum = 100,
        },
        KeyGroup.None, side => side.Passes, (side, x) => side with { Passes = (int)x });

    public static readonly Key<CoreSide> PressureDrop = new(
        AtLeast(0, "pressureDrop", Dimension.Pressure, "Of a side that has no model"), KeyGroup.None,
        side => side.PressureDrop, (side, x) => side with { PressureDrop = x }, "\"40 kPa\"");

    public static readonly Key<CoreSide> PressureDropFlow = new(
        Positive("pressureDropFlow", Dimension.MassFlow, "The flow at which pressureDrop holds; it then goes as the flow squared"),
        KeyGroup.None, side => side.PressureDropFlow, (side, x) => side with { PressureDropFlow = x });

    public static readonly Key<CoreSide> HFactor = new(
        new NumberParameter("hFactor", Dimension.None, "Multiplies h, before the fins' efficiency") { Default = 1 }, KeyGroup.Factor,
        side => side.HFactor, (side, x) => side with { HFactor = x });

    public static readonly Key<CoreSide> FrictionFactor = new(
        new NumberParameter("frictionFactor", Dimension.None, "Multiplies the surface's f") { Default = 1 }, KeyGroup.Factor,
        side => side.FrictionFactor, (side, x) => side with { FrictionFactor = x });

    public static readonly Key<ProcessStream>[] Stream =
    [
        Fluid, MassFlow, VolumeFlow, FaceVelocity, InletTemperature, Pressure, .. Humidities, SaturationTemperature, Saturated,
        OutletTemperature, MaxPressureDrop,
    ];

    public static readonly Key<CoreSide>[] Hardware =
    [
        H, Area, Fouling, FlowArea, Channels, Layers, Width, Length, FinConductivity, FrontalArea, EntranceLoss, ExitLoss, Passes,
        PressureDrop, PressureDropFlow, HFactor, FrictionFactor,
    ];

    /// <summary>All but the three that name a surface, whose values the model's own description governs.</summary>
    public static readonly Key[] All = [.. Stream, .. Hardware];

    public static readonly Key Measured = new(new ChoiceParameter("measured", [], ""), KeyGroup.Factor);

    public static readonly Key[] Surface = [Model, OfSurface("parameters"), OfSurface("blending")];

    private static Key<ProcessStream> OfAir(NumberParameter number, Func<double, Humidity> measure) => new(
        number, KeyGroup.Inlet, stream => stream.Humidity?.ValueOf(number), (stream, x) => stream with { Humidity = measure(x) });

    private static Key OfSurface(string name) => new(new ChoiceParameter(name, [], ""), KeyGroup.Surface);
}
