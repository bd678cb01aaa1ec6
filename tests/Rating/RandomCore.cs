using HxPlugins.Hosting.Thermal;

namespace HxPlugins.Tests.Rating;

/// <summary>
/// A seeded core whose properties vary strongly: oil, gas over hundreds of kelvin, or a peak of cp; in any arrangement, with NTU from 0.2
/// to 20, Cr from 0 to 1, and Re from creeping flow through the transition of a tube.
/// </summary>
internal sealed record RandomCore(Exchanger Exchanger, Inlet Hot, Inlet Cold)
{
    private const double Pressure = 8e6, Length = 0.4;

    public static RandomCore Of(HxHost host, int seed)
    {
        var random = new Random(seed);
        IFluid air = host.GetFluid("air"), oil = host.GetFluid("transmission-oil"), water = host.GetFluid("water");
        (IFluid hotFluid, double hotIn, IFluid coldFluid, double coldIn) = random.Next(7) switch
        {
            0 => (oil, Between(350, 420), water, Between(294, 330)),
            1 => (water, Between(350, 420), TestFluids.Oil, Between(280, 320)),
            2 => (air, Between(600, 1300), air, Between(220, 400)),
            3 => (TestFluids.Gas, Between(600, 1300), TestFluids.Liquid, Between(280, 330)),
            4 => (TestFluids.Peaked, Between(320, 400), water, Between(285, 305)),
            5 => (air, Between(340, 500), TestFluids.Peaked, Between(285, 308)),
            _ => (TestFluids.Peaked, Between(330, 450), TestFluids.Peaked, Between(290, 315)),
        };
        double cr = random.Next(10) switch { 0 => 1e-4, 1 => 1, _ => Between(0.02, 1) };
        (double hotCapacity, double coldCapacity) = random.Next(2) == 0 ? (100.0, 100 / cr) : (100 / cr, 100.0);
        var hot = new Inlet(hotFluid, hotCapacity / MeanCp(hotFluid), hotIn, Pressure);
        var cold = new Inlet(coldFluid, coldCapacity / MeanCp(coldFluid), coldIn, Pressure);
        double ua = 100 * LogBetween(0.2, 20), hotShare = Between(0.1, 0.9);
        var arrangement = (Arrangement)(seed % 6);
        int passes = arrangement >= Arrangement.Crossflow && random.Next(4) == 0 ? random.Next(2, 5) : 1;
        var exchanger = new Exchanger(arrangement, Side(hot, ua / hotShare) with { Passes = passes }, Side(cold, ua / (1 - hotShare)));
        return new RandomCore(exchanger, hot, cold);

        double Between(double low, double high) => low + ((high - low) * random.NextDouble());

        double LogBetween(double low, double high) => Math.Exp(Between(Math.Log(low), Math.Log(high)));

        double MeanCp(IFluid fluid) => (fluid.Enthalpy(hotIn, Pressure) - fluid.Enthalpy(coldIn, Pressure)) / (hotIn - coldIn);

        // The area is given, so that any Re goes with any NTU.
        CoreSide Side(Inlet inlet, double conductance)
        {
            bool isFinned = random.Next(2) == 0;
            BoundSurface surface = isFinned
                ? host.Bind("osf/muzychka", ("finSpacing", 1.5e-3), ("finHeight", 4e-3), ("finThickness", 1e-4), ("stripLength", 3e-3))
                : host.Bind("duct/solved", ("shape", "circle"), ("diameter", 4e-3), ("wall", "T"));
            double middle = (hotIn + coldIn) / 2, viscosity = inlet.Fluid.At(middle, Pressure).Viscosity;
            double massFlux = LogBetween(30, viscosity > 2e-3 ? 300 : 10_000) * viscosity / surface.HydraulicDiameter;
            return new CoreSide(surface)
            {
                FlowArea = inlet.MassFlow / massFlux,
                Length = Length,
                Area = conductance / surface.Film(inlet.Fluid, middle, Pressure, massFlux).H,
                FinConductivity = isFinned ? 200 : null,
            };
        }
    }

    public RatingResult Rate() => Exchanger.Rate(Hot, Cold);
}
