// An engine warms up from cold. Its thermostat opens the way to a radiator, and shuts it again when the engine idles.
// With the engine off, a small electric pump runs backwards to spread the heat. It prints the state every 30 s as CSV.
using HxPlugins;
using HxPlugins.Hosting;
using HxPlugins.Hosting.Thermal;

const double HeatCapacity = 60e3, FullFlow = 1.2, Step = 1;

using HxHost host = HxHost.Create();
IFluid air = host.GetFluid("air"), coolant = host.GetFluid("ethylene-glycol", ("volumeFraction", 0.5));
BoundSurface fin = host.Bind(
    "osf/muzychka", ("finSpacing", 1.5e-3), ("finHeight", 6.2e-3), ("finThickness", 1e-4), ("stripLength", 3.2e-3));

FilmResult film = fin.Film(air, temperature: 320, pressure: 101325, massFlux: 8);
Console.Error.WriteLine(FormattableString.Invariant($"On the air side h is about {film.H:F0} W/m2K, and dp/dx {film.Dpdx:F0} Pa/m."));

Construction hardware = host.GetConstruction(
    "radiator", ("inside", "hot"), ("tubes", 40), ("tubeLength", 0.6), ("tubeDepth", 0.02), ("tubeThickness", 2e-3), ("tubeWall", 2.5e-4),
    ("finHeight", 8e-3), ("finSpacing", 1.2e-3), ("finThickness", 8e-5));
var radiator = new Exchanger(hardware.WithSurface(SideName.Cold, "osf/muzychka", ("stripLength", 3.2e-3)));

double engine = 293.15;
Console.WriteLine("time,flow,engine,duty,pressureDrop,status");
for (double time = 0; time <= 1200; time += Step)
{
    double heat = time < 600 ? 30e3 : time < 1000 ? 1e3 : 0;
    double opening = Math.Clamp((engine - 358.15) / 10, 0, 1);
    double flow = time < 1000 ? opening * FullFlow : -0.05;

    RatingResult rated = radiator.Rate(new Inlet(coolant, flow, engine, 2e5), new Inlet(air, 1, 293.15, 101325));
    if (rated.Status == Status.Error)
    {
        Console.Error.WriteLine(rated.Message);
        return 1;
    }

    if (time % 30 == 0)
    {
        Console.WriteLine(FormattableString.Invariant($"{time},{flow},{engine},{rated.Duty},{rated.Hot.PressureDrop},{rated.Status}"));
    }

    engine += Step * (heat - rated.Duty) / HeatCapacity;
}

return 0;
