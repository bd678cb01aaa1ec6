using HxPlugins.Hosting.Thermal;

namespace HxPlugins.Tests.Rating;

/// <summary>One stream of a <see cref="CellByCell"/> solution: its passages, and its temperature and film in each cell.</summary>
internal sealed class ReferenceStream
{
    // The enthalpy is tabulated at this many steps from inlet to inlet, which puts over a hundred into a peak of cp.
    private const int TableSteps = 1 << 14;

    private readonly Inlet inlet;
    private readonly BoundSurface surface;
    private readonly double area, massFlux, travel, finConductivity, coldest, hottest;
    private readonly double[] enthalpies = new double[TableSteps + 1];

    public ReferenceStream(RandomCore core, CoreSide side, Inlet inlet)
    {
        double length = side.Length ?? core.Exchanger.Length!.Value, flowArea = side.FlowArea!.Value;
        bool takesLength = side.Surface!.Model.Parameters.Contains(CommonParameters.Length);
        this.inlet = inlet;
        surface = takesLength ? side.Surface.With(("length", length)) : side.Surface;
        area = side.Area ?? 4 * flowArea * length / surface.HydraulicDiameter;
        (massFlux, travel) = (inlet.MassFlow * side.Passes / flowArea, length * side.Passes);
        (finConductivity, coldest, hottest) = (side.FinConductivity ?? 0, core.Cold.Temperature, core.Hot.Temperature);
        double datum = inlet.Fluid.Enthalpy(inlet.Temperature, inlet.Pressure);
        for (int i = 0; i <= TableSteps; i++)
        {
            enthalpies[i] = inlet.Fluid.Enthalpy(TemperatureAt(i), inlet.Pressure) - datum;
        }
    }

    /// <summary>The bulk temperature in each cell.</summary>
    public double[] Bulk { get; private set; } = [];

    /// <summary>The heat that the stream takes up, in W.</summary>
    public double Heat { get; private set; }

    // In each cell: the mean temperature of the wetted surface less that of the bulk, h, and the pressure gradient.
    private (double WallExcess, double H, double Dpdx)[] Films { get; set; } = [];

    /// <summary>Starts on another grid, from the values of the cells that lie in the same places on the last one.</summary>
    public void Start(int[] parents)
    {
        Films = Array.ConvertAll(parents, parent => Bulk.Length == 0 ? default : Films[parent]);
        Bulk = Array.ConvertAll(parents, parent => Bulk.Length == 0 ? inlet.Temperature : Bulk[parent]);
    }

    /// <summary>Finds a cell's film, and gives the resistance in K/W that the whole side would have with it.</summary>
    public double Resistance(int cell)
    {
        double bulk = Math.Clamp(Bulk[cell], coldest, hottest), wall = Math.Clamp(bulk + Films[cell].WallExcess, coldest, hottest);
        FilmResult film = surface.Film(inlet.Fluid, bulk, inlet.Pressure, massFlux, wall);
        (Films[cell].H, Films[cell].Dpdx) = (film.H, film.Dpdx);
        if (surface.Passage!.Value.Fin is not { } fin)
        {
            return 1 / (film.H * area);
        }

        double mL = fin.Length * Math.Sqrt(2 * film.H / (finConductivity * fin.Thickness));
        return 1 / ((1 - (fin.AreaFraction * (1 - (Math.Tanh(mL) / mL)))) * film.H * area);
    }

    /// <summary>Moves a cell's wall, by a share of the way, to where it would give the whole stream this heat.</summary>
    public void MoveWall(int cell, double heat, double share) =>
        Films[cell].WallExcess = double.Lerp(Films[cell].WallExcess, heat / (Films[cell].H * area), share);

    /// <summary>Marches every lane from its inlet by the midpoint rule, with the other stream's temperatures held.</summary>
    /// <param name="passes">The lanes of each pass, in the order of the flow. They are mixed after each pass.</param>
    /// <param name="ua">The conductance of each cell.</param>
    /// <param name="other">The other stream's temperature in each cell.</param>
    public void March(CellByCell.Lane[][] passes, double[] ua, double[] other)
    {
        double mixed = 0;
        foreach (CellByCell.Lane[] lanes in passes)
        {
            double entering = mixed;
            foreach (CellByCell.Lane lane in lanes)
            {
                double enthalpy = entering;
                foreach (int[] step in lane.Steps)
                {
                    double conductance = 0, weighted = 0;
                    foreach (int cell in step)
                    {
                        conductance += ua[cell];
                        weighted += ua[cell] * other[cell];
                    }

                    // In the middle of the step, h(T) = h_in + UA (T_other - T) / (2 m).
                    double flow = inlet.MassFlow * lane.Share;
                    double middle = Solve(conductance / (2 * flow), enthalpy + (weighted / (2 * flow)));
                    enthalpy += (weighted - (conductance * middle)) / flow;
                    foreach (int cell in step)
                    {
                        Bulk[cell] = middle;
                    }
                }

                mixed += lane.Share * (enthalpy - entering);
            }
        }

        Heat = inlet.MassFlow * mixed;
    }

    /// <summary>Friction, with the density at the mean pressure, and acceleration. Nothing is lost at the ends, since sigma is 1.</summary>
    /// <param name="shares">Each cell's share of the area.</param>
    public double PressureDrop(double[] shares)
    {
        double outlet = Solve(0, Heat / inlet.MassFlow), drop = 0;
        for (int round = 0; round < 3; round++)
        {
            double gradient = Enumerable.Range(0, shares.Length)
                .Sum(cell => shares[cell] * Films[cell].Dpdx * Density(Bulk[cell], 0) / Density(Bulk[cell], drop / 2));
            drop = (gradient * travel) + (massFlux * massFlux * ((1 / Density(outlet, drop)) - (1 / Density(inlet.Temperature, 0))));
        }

        return drop;
    }

    // Only a liquid loses more than half of its pressure here, and its density does not depend on it.
    private double Density(double temperature, double drop) =>
        inlet.Fluid.At(Math.Clamp(temperature, coldest, hottest), Math.Max(inlet.Pressure - drop, inlet.Pressure / 2)).Density;

    private double TemperatureAt(int index) => coldest + ((hottest - coldest) * index / TableSteps);

    /// <summary>The T at which h(T) + slope T = target, by bisection in the table. Beyond its ends the table goes straight on.</summary>
    private double Solve(double slope, double target)
    {
        double step = (hottest - coldest) / TableSteps, rise = slope * step, rest = target - (slope * coldest);
        int low = 0;
        for (int stride = TableSteps / 2; stride > 0; stride /= 2)
        {
            low += enthalpies[low + stride] + (rise * (low + stride)) <= rest ? stride : 0;
        }

        return coldest + (step * (low + ((rest - enthalpies[low] - (rise * low)) / (enthalpies[low + 1] - enthalpies[low] + rise))));
    }
}
