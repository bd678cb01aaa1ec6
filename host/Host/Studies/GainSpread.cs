namespace HxPlugins.Hosting.Studies;

/// <summary>
/// How sure a <see cref="Gain"/> is: the spread of the logarithm of each result, or null where it is not known. The errors in f and j,
/// and those of two models, are taken as independent.
/// </summary>
internal sealed record GainSpread(double? F, double? J, double? JOverF, double? EqualFlow, double? EqualPower)
{
    /// <exception cref="SurfaceException">A model fails.</exception>
    public static GainSpread Of(Gain gain, BoundSurface surface, BoundSurface baseline, double baselineRe, double pr)
    {
        Spread atFlow = surface.SpreadAt(gain.EqualFlow.Re, pr);
        var own = new GainSpread(atFlow.F, atFlow.J, Hypot(atFlow.F, atFlow.J), null, null);

        // Two surfaces of one model share a part of its error, and nothing says how large a part.
        if (surface.Model == baseline.Model)
        {
            bool isBaseline = gain.EqualFlow.ConductanceRatio == 1 && gain.EqualPower.ConductanceRatio == 1;
            return isBaseline ? own with { EqualFlow = 0, EqualPower = 0 } : own;
        }

        // The power goes as f G^3 and hA as j G, so an error in f moves hA by this much of itself.
        Slopes slopes = surface.EvaluateSlopes(gain.EqualPower.Re, pr);
        double weight = (1 + slopes.J) / (3 + slopes.F);
        (Spread atPower, Spread ofBaseline) = (surface.SpreadAt(gain.EqualPower.Re, pr), baseline.SpreadAt(baselineRe, pr));
        return own with
        {
            EqualFlow = Hypot(atFlow.J, ofBaseline.J),
            EqualPower = Hypot(Hypot(atPower.J, ofBaseline.J), weight * Hypot(atPower.F, ofBaseline.F)),
        };
    }

    private static double? Hypot(double? a, double? b) => a is { } x && b is { } y ? double.Hypot(x, y) : null;
}
