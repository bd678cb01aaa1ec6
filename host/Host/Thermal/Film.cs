namespace HxPlugins.Hosting.Thermal;

/// <summary>Friction and heat transfer where a fluid meets a surface, as f Re and Nu, which stay finite as the flow stops.</summary>
/// <param name="Surface">The surface, with the wall's viscosity ratio if it had to be bound again for that.</param>
/// <param name="Bulk">The fluid's properties.</param>
/// <param name="MassFlux">Negative for reverse flow.</param>
/// <param name="FRe">The Fanning f times Re.</param>
/// <param name="Nu">The Nusselt number.</param>
/// <param name="EvaluatedRe">Re, unless the flow is all but still.</param>
internal readonly record struct Film(BoundSurface Surface, FluidProperties Bulk, double MassFlux, double FRe, double Nu, double EvaluatedRe)
{
    /// <summary>Below this Re, f Re and Nu stay as they are, as they do in creeping flow.</summary>
    public const double StillRe = 1e-3;

    public double Re => Reynolds(MassFlux, Surface.HydraulicDiameter, Bulk);

    public double H => Nu * Bulk.Conductivity / Surface.HydraulicDiameter;

    /// <summary>The fall of pressure by friction for each metre of the core, in Pa/m, with the sign of the flow.</summary>
    public double Gradient => 2 * FRe * Bulk.Viscosity * MassFlux / (Bulk.Density * Surface.HydraulicDiameter * Surface.HydraulicDiameter)
        * Surface.FrictionLengthRatio;

    /// <summary>The model's own reason to doubt this point, or null.</summary>
    public string? Caveat { get; init; }

    /// <summary>Whether the model has no issue here.</summary>
    public bool IsSound => Caveat is null && Surface.Ranges.Holds(Math.Max(Re, StillRe), Bulk.Prandtl);

    public static double Reynolds(double massFlux, double diameter, in FluidProperties bulk) =>
        Math.Abs(massFlux) * diameter / bulk.Viscosity;

    /// <summary>The film with the wall at the bulk's temperature.</summary>
    /// <exception cref="SurfaceException">The model has no value here.</exception>
    public static Film Of(BoundSurface surface, double massFlux, in FluidProperties bulk)
    {
        double re = Math.Max(Reynolds(massFlux, surface.HydraulicDiameter, bulk), StillRe);
        SurfaceResult result = surface.Evaluate(re, bulk.Prandtl);
        if (re == StillRe && surface.Ranges.Reynolds.Lowest > re && result.Status == Status.Error)
        {
            // A turbulent correlation may have no value so far below its range, and a simulator still has to pass through.
            re = surface.Ranges.Reynolds.Lowest;
            result = surface.Evaluate(re, bulk.Prandtl);
        }

        return new Film(surface, bulk, massFlux, result.F * re, result.Nu, re) { Caveat = result.Caveat };
    }

    public void AddIssues(IssueList issues, SideName? side = null)
    {
        if (IsSound)
        {
            return;
        }

        // Still flow counts as creeping flow, unless that is outside the range too.
        Surface.Ranges.AddIssues(issues, Surface.Ranges.Reynolds.Lowest > StillRe ? Re : Math.Max(Re, StillRe), Bulk.Prandtl, side);
        issues.Add(Caveat is null ? null : new Issue(IssueCode.ModelCaveat, Caveat), side);
    }

    /// <summary>Adds what to do about the ranges that this film, and no other, has left.</summary>
    public void Advise(IssueList issues, SideName? side = null) => Surface.Advise(issues, Math.Max(Re, StillRe), Bulk.Prandtl, side);

    /// <summary>
    /// This film corrected for the wall's temperature: by the model if it has a correction of its own, else by the general one. A formula
    /// file may have its own for only one of f and Nu.
    /// </summary>
    public Film AtWall(in WallState wall)
    {
        if (wall is { ViscosityRatio: 1, JacksonWeight: 0 })
        {
            return this;
        }

        if (Surface.ViscosityLaw is var (bound, ofF, ofJ))
        {
            double log = Math.Log(wall.ViscosityRatio / bound);
            return this with { FRe = FRe * Math.Exp(ofF * log), Nu = Nu * Math.Exp(ofJ * log) };
        }

        BoundSurface own = Surface.With(CommonParameters.ViscosityRatio, wall.ViscosityRatio);
        Film film = own == Surface ? this : Of(own, MassFlux, Bulk);
        (bool hasF, bool hasJ) = Surface.OwnCorrections;
        WallCorrection general = hasF && hasJ ? WallCorrection.None : WallCorrection.For(wall, EvaluatedRe, Surface.IsExternal);
        return film with { FRe = film.FRe * (hasF ? 1 : general.Friction), Nu = film.Nu * (hasJ ? 1 : general.Heat) };
    }
}
