namespace HxPlugins.Pche;

/// <summary>f and j as powers of Re, and j also of Pr.</summary>
internal class PowerLawSurface(
    Passage passage, (double Factor, double OfRe) f, (double Factor, double OfRe) j, double jOfPr = 0, string? caveat = null)
    : VectorSurface(passage)
{
    public Spread Spread { get; init; }

    public override string? Caveat => caveat;

    public override Spread SpreadAt(double re, double pr) => Spread;

    public override Slopes EvaluateSlopes(double re, double pr) => new(f.OfRe, j.OfRe);

    protected override (T F, T J) Formula<T>(T re, T pr)
    {
        T lnRe = T.Log(re);
        T lnJ = jOfPr == 0 ? j.OfRe * lnRe : (j.OfRe * lnRe) + (jOfPr * T.Log(pr));
        return (f.Factor * T.Exp(f.OfRe * lnRe), j.Factor * T.Exp(lnJ));
    }
}
