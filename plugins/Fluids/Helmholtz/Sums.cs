namespace HxPlugins.Fluids.Helmholtz;

/// <summary>The two kinds of sum that the fits and the transport equations are made of.</summary>
internal static class Sums
{
    /// <summary>The sum of n x^t.</summary>
    public static double Of(double x, ReadOnlySpan<(double N, double T)> terms)
    {
        double log = Math.Log(x), sum = 0;
        foreach ((double n, double t) in terms)
        {
            sum += n * Math.Exp(t * log);
        }

        return sum;
    }

    public static double Of(double delta, double tau, ReadOnlySpan<PowerTerm> terms)
    {
        var powers = new DensityPowers(delta);
        double logTau = Math.Log(tau), sum = 0;
        foreach (PowerTerm term in terms)
        {
            sum += term.N * powers[term.D] * Math.Exp((term.T * logTau) - (term.L == 0 ? 0 : powers[term.L]));
        }

        return sum;
    }
}
