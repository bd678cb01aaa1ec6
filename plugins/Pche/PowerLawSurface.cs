namespace HxPlugins.Pche;

/// <summary>f and j as powers of Re, and j also of Pr.</summary>
internal sealed class PowerLawSurface(
    Arguments arguments, (double Factor, double OfRe) f, (double Factor, double OfRe) j, double jOfPr = 0)
    : VectorSurface(Channel.SectionOf(arguments).Passage)
{
    public override Slopes EvaluateSlopes(double re, double pr) => new(f.OfRe, j.OfRe);

    protected override (T F, T J) Formula<T>(T re, T pr)
    {
        T lnRe = T.Log(re);
        T lnJ = jOfPr == 0 ? j.OfRe * lnRe : (j.OfRe * lnRe) + (jOfPr * T.Log(pr));
        return (f.Factor * T.Exp(f.OfRe * lnRe), j.Factor * T.Exp(lnJ));
    }
}
