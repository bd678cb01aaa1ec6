namespace HxPlugins.Sections;

/// <summary>Fully developed laminar flow on one mesh: -div grad w = 1, with w = 0 at the wall (Muzychka 1999, 2.11).</summary>
internal sealed class VelocityField
{
    private readonly double[] velocity;
    private readonly double meanVelocity;

    public VelocityField(FunctionSpace space, SectionSize size)
    {
        Space = space;
        Size = size;
        Laplacian = new Laplacian(space, isZeroAt: wall => !wall.IsMirror);
        double[] load = space.Integrate(Array.ConvertAll(space.Elements, element => element.Areas));
        velocity = Laplacian.Factors.Solve(load);
        meanVelocity = Dense.Dot(load, velocity) / size.Area;
        Error = Laplacian.ErrorOf(velocity);
    }

    public FunctionSpace Space { get; }

    public Laplacian Laplacian { get; }

    public SectionSize Size { get; }

    public double FRe => Size.HydraulicDiameter * Size.HydraulicDiameter / (2 * meanVelocity);

    public MeshError Error { get; }

    /// <summary>The share of the whole flow that passes each quadrature point of each element.</summary>
    public double[][] Shares()
    {
        double[][] shares = new double[Space.Elements.Length][];
        double total = 0;
        for (int e = 0; e < shares.Length; e++)
        {
            double[] share = shares[e] = new double[ReferenceTriangle.PointCount], areas = Space.Elements[e].Areas;
            Space.Sample(velocity, e, share);
            for (int q = 0; q < share.Length; q++)
            {
                // Deep in a corner the polynomial may dip below zero, which would make a mode grow.
                share[q] = Math.Max(0, share[q]) * areas[q];
                total += share[q];
            }
        }

        Array.ForEach(shares, share => Dense.Scale(share, 1 / total));
        return shares;
    }

    /// <summary>
    /// The error that the velocity causes in the flow-weighted mean of a quantity, by a dual solution (Becker and Rannacher 2001).
    /// It can far exceed <see cref="Error"/>: the ends of a slot hardly affect its friction, but decide its Nu for H2.
    /// </summary>
    /// <param name="departures">The quantity less its mean, at each quadrature point of each element. It is overwritten.</param>
    /// <param name="scale">What the error is relative to.</param>
    public MeshError ErrorInMean(double[][] departures, double scale)
    {
        for (int e = 0; e < departures.Length; e++)
        {
            for (int q = 0; q < departures[e].Length; q++)
            {
                departures[e][q] *= Space.Elements[e].Areas[q] / scale;
            }
        }

        double[] load = Space.Integrate(departures), errors = Laplacian.MissedEnergies(Laplacian.Factors.Solve(load), load);
        for (int e = 0; e < errors.Length; e++)
        {
            errors[e] = Math.Sqrt(Math.Abs(errors[e] * Error.ByElement[e]) / (meanVelocity * Size.Area));
        }

        return new MeshError(errors, 0);
    }

    /// <summary>
    /// The pressure that is lost in reaching this profile from a uniform one, in dynamic heads: twice the kinetic energy
    /// factor less twice the momentum factor (Lundgren, Sparrow and Starr 1964).
    /// </summary>
    public double EntranceLoss()
    {
        double[] values = new double[ReferenceTriangle.PointCount];
        double sum = 0;
        for (int e = 0; e < Space.Elements.Length; e++)
        {
            Space.Sample(velocity, e, values);
            for (int q = 0; q < values.Length; q++)
            {
                double w = values[q] / meanVelocity;
                sum += w * w * (w - 1) * Space.Elements[e].Areas[q];
            }
        }

        return 2 * sum / Size.Area;
    }
}
