namespace HxPlugins.Fluids.Helmholtz;

// Each kind of term gives its factor in tau alone as a weight, which an isotherm works out once for all densities.

/// <summary>n delta^d tau^t exp(-delta^l), without the exponential where l is 0.</summary>
internal readonly record struct PowerTerm(double N, int D, double T, int L = 0)
{
    public double Weight(double logTau) => N * Math.Exp(T * logTau);
}

/// <summary>n delta^d tau^t exp(-eta (delta - epsilon)^2 - beta (tau - gamma)^2).</summary>
internal readonly record struct BellTerm(double N, int D, double T, double Eta, double Epsilon, double Beta, double Gamma)
{
    public double Weight(double tau, double logTau) => N * Math.Exp((T * logTau) - (Beta * (tau - Gamma) * (tau - Gamma)));

    public Derivatives At(double delta, double tau, double weight, in DensityPowers powers) => Derivatives.OfProduct(
        v: weight * powers[D] * Math.Exp(-Eta * (delta - Epsilon) * (delta - Epsilon)),
        p: D - (2 * Eta * delta * (delta - Epsilon)),
        dp: -2 * Eta * delta * ((2 * delta) - Epsilon),
        u: T - (2 * Beta * tau * (tau - Gamma)),
        du: -2 * Beta * tau * ((2 * tau) - Gamma));
}

/// <summary>
/// Span and Wagner's non-analytic term, n W^b delta exp(-C x^2 - D y^2), with x = delta - 1, y = tau - 1, W = s^2 + B |x|^(2a) and
/// s = A |x|^(1 / beta) - y. Their a and b are <paramref name="SmallA"/> and <paramref name="SmallB"/>.
/// </summary>
internal readonly record struct CriticalTerm(double N, double SmallA, double SmallB, double Beta, double A, double B, double C, double D)
{
    public double Weight(double tau) => N * Math.Exp(-D * (tau - 1) * (tau - 1));

    public Derivatives At(double delta, double tau, double weight)
    {
        double a = SmallA, b = SmallB, m = 1 / (2 * Beta);
        double x = delta == 1 ? 1e-12 : delta - 1, y = tau - 1, q = x * x, logQ = Math.Log(q);
        double aq = A * Math.Exp((m - 1) * logQ), bq = B * Math.Exp((a - 1) * logQ);

        // s and W, each with its first and second derivatives by delta.
        double s = (aq * q) - y, s1 = 2 * m * aq * x, s2 = 2 * m * ((2 * m) - 1) * aq;
        double w = (s * s) + (bq * q), w1 = 2 * ((s * s1) + (a * bq * x)), w2 = 2 * ((s1 * s1) + (s * s2) + (a * ((2 * a) - 1) * bq));

        // The derivatives of the term's logarithm.
        double gd = (b * w1 / w) + (1 / delta) - (2 * C * x), gt = (-2 * b * s / w) - (2 * D * y);
        double gdd = (b * (w2 - (w1 * w1 / w)) / w) - (1 / (delta * delta)) - (2 * C), gtt = (b * (2 - (4 * s * s / w)) / w) - (2 * D);
        double gdt = 2 * b * ((s * w1 / w) - s1) / w;

        double v = weight * delta * Math.Exp((b * Math.Log(w)) - (C * q));
        return new Derivatives(
            A00: v,
            A10: v * delta * gd,
            A20: v * delta * delta * ((gd * gd) + gdd),
            A01: v * tau * gt,
            A02: v * tau * tau * ((gt * gt) + gtt),
            A11: v * delta * tau * ((gd * gt) + gdt));
    }
}
