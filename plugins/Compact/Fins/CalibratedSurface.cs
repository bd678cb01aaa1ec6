using HxPlugins.Shared;

namespace HxPlugins.Compact.Fins;

/// <summary>Developed laminar flow joined with a boundary layer from the inlet, and that with turbulent flow.</summary>
/// <remarks>
/// fRe0 and Nu0 are those of the ideal channel, and l is its length over dh. A, B, C and D are Developed, ShapeExponent, Entrance and
/// Turbulent of each <see cref="CalibratedLaw"/>, and n and m the exponents of the blends.
/// <code>
/// f = (((A fRe0^B / Re)^2 + (C / sqrt(Re l))^2)^(n/2) + (D Re^-0.2)^n)^(1/n)
/// j = (((A Nu0^B / (Re Pr^1/3))^3 + (C / sqrt(Re l))^3)^(m/3) + (D Re^-0.2 / (1 + Onset / Re))^m)^(1/m)
/// </code>
/// </remarks>
internal sealed class CalibratedSurface(Passage passage, IdealChannel channel, CalibratedLaw f, CalibratedLaw j, Blend friction, Blend heat)
    : VectorSurface(passage)
{
    private static readonly Blend LaminarFriction = Blend.ChurchillUsagi(2), LaminarHeat = Blend.ChurchillUsagi(3);

    private readonly double fRe = f.Developed * Math.Pow(channel.FRe, f.ShapeExponent);
    private readonly double nu = j.Developed * Math.Pow(channel.Nu, j.ShapeExponent);

    public override string? Caveat => channel.IsConverged ? null : SubchannelShape.TooSlender;

    public override Spread SpreadAt(double re, double pr) => new(0.105, 0.105);

    protected override (T F, T J) Formula<T>(T re, T pr)
    {
        T entrance = T.Sqrt(1 / channel.Length / re), turbulent = T.Pow(re, -0.2);
        T laminarF = LaminarFriction.Join(fRe / re, f.Entrance * entrance);
        T laminarJ = LaminarHeat.Join(nu / (re * T.Pow(pr, 1.0 / 3)), j.Entrance * entrance);
        return (friction.Join(laminarF, f.Turbulent * turbulent), heat.Join(laminarJ, j.Turbulent * turbulent * re / (re + j.Onset)));
    }
}
