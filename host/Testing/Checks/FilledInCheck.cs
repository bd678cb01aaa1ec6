using HxPlugins.Hosting.Input;

namespace HxPlugins.Testing.Checks;

/// <summary>The parameters that rating fills in are the common ones, and act the right way round.</summary>
internal static class FilledInCheck
{
    private const string Meaning = "viscosityRatio is bulk over wall, so Sieder and Tate's Nu goes as viscosityRatio^0.14.";

    // Below the noise of any solver, a change is none.
    private const double Least = 1e-6;

    public static Outcome Run(Specimen specimen) => Outcome.WorstOf(
        Namesake(specimen, CommonParameters.ViscosityRatio, nameof(CommonParameters.ViscosityRatio)),
        Namesake(specimen, CommonParameters.Length, nameof(CommonParameters.Length)),
        Viscosity(specimen),
        Length(specimen));

    private static Outcome Namesake(Specimen specimen, NumberParameter common, string property) =>
        specimen.Model.Description.Parameters.Any(own => own != common && Names.Same(own.Name, common.Name))
            ? Outcome.Hint($"its {common.Name} is a parameter of its own, which rating does not fill in. List CommonParameters.{property}.")
            : Outcome.Pass;

    /// <summary>A longer duct has less of its entrance. A deeper bank does gain, from the wakes of its rows.</summary>
    private static Outcome Length(Specimen specimen)
    {
        if (specimen.IsSlow || specimen.Model.SlotOf(CommonParameters.Length) < 0 || specimen.Bound.IsExternal
            || specimen.Surface.Passage is not { FlowLength: null, HydraulicDiameter: var dh })
        {
            return Outcome.Pass;
        }

        try
        {
            return JAt(200 * dh) > 1.5 * JAt(20 * dh)
                ? Outcome.Hint("j rises steeply with the length, and an entrance makes it fall. Is dh / length upside down?")
                : Outcome.Pass;
        }
        catch (SurfaceException)
        {
            // A model may refuse these lengths.
            return Outcome.Pass;
        }

        double JAt(double length) =>
            specimen.Bound.With(CommonParameters.Length, length).Evaluate(specimen.Re.Middle, specimen.TypicalPr).J;
    }

    /// <summary>Whether f is no more than a plain duct's somewhere, so that the host's correction of f is known to apply.</summary>
    private static bool IsPlain(Specimen specimen) => specimen.SamplesAt(specimen.Re.Spread(5).Select(re => (re, specimen.Pr.Middle)))
        .Any(point => point.Factors.F < 1.2 * (point.Re < 2300 ? 24 / point.Re : FanningCheck.SmoothTubeF(point.Re)));

    private static Outcome Viscosity(Specimen specimen)
    {
        if (specimen.IsSlow || specimen.Model.SlotOf(CommonParameters.ViscosityRatio) < 0)
        {
            return Outcome.Pass;
        }

        BoundSurface thickAtWall = specimen.Bound.With(CommonParameters.ViscosityRatio, 0.8);
        BoundSurface thinAtWall = specimen.Bound.With(CommonParameters.ViscosityRatio, 1.25);
        Factors[] changes =
        [
            .. from re in specimen.Re.Spread(5)
               let thick = thickAtWall.Evaluate(re, specimen.Pr.Middle)
               let thin = thinAtWall.Evaluate(re, specimen.Pr.Middle)
               where thick.Status != Status.Error && thin.Status != Status.Error
               select new Factors(Math.Log(thin.F / thick.F), Math.Log(thin.J / thick.J)),
        ];
        double span = Math.Log(1.25 / 0.8);
        if (specimen.Bound.Surface.ViscosityPowers is var (f, j)
            && changes.Any(change => Math.Abs(change.F - (f * span)) + Math.Abs(change.J - (j * span)) > Least))
        {
            return Outcome.Fail("f and j do not follow its ViscosityPowers. Correct them, or give null.");
        }

        return changes.Any(change => change.J < -Least) ? Outcome.Fail($"j falls as viscosityRatio rises. {Meaning}")
            : changes.Any(change => change.F > Least) ? Outcome.Hint($"f rises with viscosityRatio, and a liquid's falls. {Meaning}")
            : specimen.IsFormula || changes.Length == 0 ? Outcome.Pass // What a formula leaves out, the host corrects.
            : changes.All(change => change.J <= Least) ? new Outcome(
                changes.All(change => change.F >= -Least) ? Verdict.Fail : Verdict.Hint,
                "it lists viscosityRatio, which turns off the host's correction for the wall, but j ignores it. Use it, or do not list it.")
            : changes.All(change => change.F >= -Least) && IsPlain(specimen) ? Outcome.Hint(
                "it lists viscosityRatio, which turns off the host's correction for the wall, but f ignores it. A liquid's f in a duct "
                    + "goes as viscosityRatio^-0.58 in laminar flow, and ^-0.25 in turbulent flow.")
            : Outcome.Pass;
    }
}
