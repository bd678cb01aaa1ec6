namespace HxPlugins.Hosting.Thermal.Cores;

/// <summary>One side of a core at one bulk state, while the temperature of its wall is sought.</summary>
internal sealed class LocalFilm(Side side)
{
    private Film isothermal;
    private Film film;
    private double gainOfEvenHeating;

    /// <summary>The fluid at the pressure here.</summary>
    public CheckedFluid Fluid { get; private set; } = side.Inflow.Fluid;

    public double Temperature { get; private set; }

    /// <summary>How far the surface that the fluid touches is above the bulk on average, in K.</summary>
    public double WallMinusBulk { get; private set; }

    /// <summary>Only for a side that has a surface.</summary>
    public ref readonly Film Film => ref film;

    /// <summary>The friction in Pa/m; 0 for a side that has no surface.</summary>
    public double Gradient => side.HasSurface ? side.FrictionFactor * film.Gradient : 0;

    /// <summary>Whether h depends on how the core heats the wall: see <see cref="LaminarWall"/>.</summary>
    public bool DependsOnHeating => gainOfEvenHeating != 0;

    public double H { get; private set; }

    public double SurfaceEfficiency { get; private set; }

    /// <summary>From the fluid to the wall, in K/W, if the whole side were like this.</summary>
    public double Resistance { get; private set; }

    /// <inheritdoc cref="Station.Reset"/>
    public void Reset(Side next)
    {
        (side, Fluid, gainOfEvenHeating) = (next, next.Inflow.Fluid, 0);
        (WallMinusBulk, H, SurfaceEfficiency, Resistance) = (0, 0, 0, 0);
    }

    /// <summary>Moves to another bulk temperature at the inlet's pressure. Call <see cref="SetWall"/> next.</summary>
    public void MoveTo(double temperature) => MoveTo(Fluid, temperature, side.HasSurface ? Fluid.At(temperature) : default);

    /// <summary>Moves to a bulk state whose properties are known. Call <see cref="SetWall"/> next.</summary>
    /// <param name="fluid">At the pressure here.</param>
    /// <param name="temperature">In K.</param>
    /// <param name="bulk">Its properties.</param>
    /// <param name="flow">The share of the inlet's flow that has not condensed.</param>
    public void MoveTo(CheckedFluid fluid, double temperature, in FluidProperties bulk, double flow = 1)
    {
        (Fluid, Temperature) = (fluid, temperature);
        if (side.Geometry?.Surface is not { } surface)
        {
            return;
        }

        try
        {
            isothermal = Film.Of(surface, flow * side.MassFlux, bulk);
            gainOfEvenHeating = LaminarWall.GainOfEvenHeating(isothermal);
        }
        catch (SurfaceException e)
        {
            throw new IssueException(Issue.Of(e) with { Side = side.Name });
        }
    }

    /// <summary>Finds h with the wall some kelvin above the bulk. Only for a side that has a geometry.</summary>
    public void SetWall(double wallMinusBulk)
    {
        WallMinusBulk = wallMinusBulk;
        SideGeometry geometry = side.Geometry!;
        if (geometry.Surface is not null)
        {
            double wall = Temperature + wallMinusBulk;
            film = wallMinusBulk == 0
                ? isothermal
                : isothermal.AtWall(WallState.Of(Fluid, Temperature, isothermal.Bulk, wall, side.Inflow.Supercritical));
        }

        SetH(geometry.GivenH ?? film.H);
    }

    /// <summary>Finds h for the way in which a core of this UA heats the wall.</summary>
    public void FitWall(double ua, double decay)
    {
        if (DependsOnHeating)
        {
            SetH(film.H * LaminarWall.Factor(gainOfEvenHeating, ua * Resistance, decay));
        }
    }

    /// <summary>How far above the bulk the wall must be to give the fluid this heat, if h stayed as it is.</summary>
    public double WallMinusBulkFor(double heat) => heat / (H * side.Geometry!.Area);

    private void SetH(double h)
    {
        H = side.HFactor * h;
        SurfaceEfficiency = side.Geometry!.SurfaceEfficiency(H, Temperature + WallMinusBulk);
        Resistance = side.Geometry.Resistance(H, SurfaceEfficiency);
    }
}
