// A recuperated Brayton cycle in supercritical CO2, with a printed-circuit recuperator. It prints its powers as CSV, for several depths of
// the block: more plates recover more heat, and lose less pressure.
using HxPlugins;
using HxPlugins.Hosting;
using HxPlugins.Hosting.Thermal;

const double Flow = 10, LowPressure = 8e6, HighPressure = 22e6, Coldest = 308.15, Hottest = 823.15;
const double CompressorEfficiency = 0.85, TurbineEfficiency = 0.9;

using HxHost host = HxHost.Create();
IFluid co2 = host.GetFluid("co2");
Construction block = host.GetConstruction(
    "printed-circuit", ("channelsPerPlate", 140), ("channelPitch", "2.6 mm"), ("channelWidth", "2 mm"), ("channelDepth", "1 mm"),
    ("plateThickness", "1.6 mm"), ("length", "1.5 m"));

FluidResult cooled = Checked(co2.StateAt(Coldest, LowPressure));
FluidResult compressed = Machine(cooled, HighPressure, 1 / CompressorEfficiency);

Console.WriteLine("plates,heater,cooler,turbine,compressor,recuperator,efficiency,hottestWall");
foreach (int plates in (int[])[25, 50, 100, 200])
{
    var recuperator = new Exchanger(block.With(("hotPlates", plates)));

    // The turbine lies between the recuperator's two drops, which depend on its exhaust. A few rounds settle them.
    (double hotDrop, double coldDrop, double change) = (0, 0, double.PositiveInfinity);
    FluidResult heated, expanded;
    RatingResult rated;
    do
    {
        heated = Checked(co2.StateAt(Hottest, HighPressure - coldDrop));
        expanded = Machine(heated, LowPressure + hotDrop, TurbineEfficiency);
        rated = recuperator.Rate(InletAt(expanded), InletAt(compressed));
        change = Math.Abs(rated.Hot.PressureDrop!.Value - hotDrop) + Math.Abs(rated.Cold.PressureDrop!.Value - coldDrop);
        (hotDrop, coldDrop) = (rated.Hot.PressureDrop.Value, rated.Cold.PressureDrop.Value);
    }
    while (change > 10);

    if (rated.Status != Status.Ok)
    {
        Console.Error.WriteLine($"{plates} plates: {rated.Message}");
    }

    double heater = Flow * (heated.Enthalpy - rated.Cold.OutletEnthalpy!.Value);
    double cooler = Flow * (rated.Hot.OutletEnthalpy!.Value - cooled.Enthalpy);
    double turbine = Flow * (heated.Enthalpy - expanded.Enthalpy), compressor = Flow * (compressed.Enthalpy - cooled.Enthalpy);
    double efficiency = (turbine - compressor) / heater;
    Console.WriteLine(FormattableString.Invariant(
        $"{plates},{heater:F0},{cooler:F0},{turbine:F0},{compressor:F0},{rated.Duty:F0},{efficiency:F4},{rated.Hot.HottestWall:F1}"));
}

// A compressor or a turbine, whose change of enthalpy is some multiple of the isentropic one.
FluidResult Machine(FluidResult inlet, double pressure, double multiple)
{
    FluidResult ideal = Checked(co2.StateAtEntropy(inlet.Entropy!.Value, pressure));
    return Checked(co2.StateAtEnthalpy(double.Lerp(inlet.Enthalpy, ideal.Enthalpy, multiple), pressure));
}

Inlet InletAt(FluidResult state) => new(co2, Flow, state.Temperature, state.Pressure);

static FluidResult Checked(FluidResult state) => state.Status == Status.Ok ? state : throw new InvalidOperationException(state.Message);
