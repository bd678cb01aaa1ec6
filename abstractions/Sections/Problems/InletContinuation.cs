namespace HxPlugins.Sections;

/// <summary>
/// The local Nusselt number nearer to the inlet than a mesh resolves. There ln(Nu z) is a power series in z = x*^(1/3) (Leveque),
/// so it is continued as the parabola through three solved points, plus a cubic term where the heat taken up is known.
/// </summary>
internal sealed class InletContinuation
{
    // The solved points lie this far apart in z, as a share of the first z.
    private const double Step = 0.5;

    // The estimated error is multiplied by this, since sharp corners add fractional powers that the cubic term only begins to show.
    private const double Margin = 4;

    private readonly double firstZ;
    private readonly double[] samples = new double[4];
    private readonly double cubic;

    /// <param name="series">The solution.</param>
    /// <param name="shortest">The least x* at which it holds.</param>
    public InletContinuation(GraetzSeries series, double shortest)
    {
        firstZ = Math.Cbrt(shortest);
        for (int i = 0; i < samples.Length; i++)
        {
            double z = firstZ * (1 + (i * Step));
            samples[i] = Math.Log(series.Local(z * z * z) * z);
        }

        if (series.MeanFromBulk(shortest) is { } mean)
        {
            // The logarithm of the mean is nearly linear in the cubic term, so a few steps along one slope find it.
            double slope = Math.Log(Mean(0.01) / Mean(0)) / 0.01;
            for (int i = 0; i < 4; i++)
            {
                cubic += Math.Log(mean / Mean(cubic)) / slope;
            }
        }
        else
        {
            double throughFourth = (samples[3] - (3 * samples[2]) + (3 * samples[1]) - samples[0]) / 6;
            ErrorOfMean = Margin * Math.Abs((Mean(throughFourth) / Mean(0)) - 1);
        }
    }

    /// <summary>The relative error that the continuation adds to the mean Nu at the shortest x*.</summary>
    public double ErrorOfMean { get; }

    public double Local(double x) => NuTimesZ(Math.Cbrt(x) / firstZ, cubic) / Math.Cbrt(x);

    private double Mean(double cubicTerm) => GaussLegendre.Integrate(u => 3 * u * NuTimesZ(u, cubicTerm), 0, 1) / firstZ;

    private double NuTimesZ(double fractionOfFirstZ, double cubicTerm)
    {
        double s = (fractionOfFirstZ - 1) / Step;
        double parabola = (samples[0] * (s - 1) * (s - 2) / 2) - (samples[1] * s * (s - 2)) + (samples[2] * s * (s - 1) / 2);
        return Math.Exp(parabola + (cubicTerm * s * (s - 1) * (s - 2)));
    }
}
