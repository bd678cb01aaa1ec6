namespace HxPlugins.Sections;

/// <summary>
/// Heat transfer to a developed flow on one mesh (Muzychka 1999, 2.19, 2.22 and 2.23). Every wall condition takes the form
/// M u' + K u = load along the duct, where M weighs by the share of the flow, so one set of modes gives the whole entrance.
/// </summary>
internal sealed class Heat
{
    private readonly VelocityField flow;
    private readonly SectionSize size;
    private readonly WallCondition wall;
    private readonly Laplacian laplacian;
    private readonly double[][] shares;
    private readonly double[] bulk;
    private readonly double[] load;

    public Heat(VelocityField flow, WallCondition wall)
    {
        this.flow = flow;
        this.wall = wall;
        size = flow.Size;
        shares = flow.Shares();

        // The product of this and a field is the field's bulk mean.
        load = bulk = flow.Space.Integrate(shares);
        if (wall == WallCondition.H2)
        {
            laplacian = new Laplacian(flow.Space, isZeroAt: null);
            load = Dense.Scaled(1 / size.HeatedPerimeter, flow.Space.IntegrateAlongWalls());
            Dense.AddScaled(load, -1, bulk);
        }
        else
        {
            laplacian = size.HeatedShare == 1 ? flow.Laplacian : new Laplacian(flow.Space, isZeroAt: each => each.IsHeated);
        }
    }

    // Nu is this over the slowest decay time for T, and over the energy of the steady field for H1 and H2.
    private double NusseltFactor => size.HydraulicDiameter / size.HeatedPerimeter;

    // Decay times are in units of this much x*.
    private double TimeUnit => size.Area / (size.HydraulicDiameter * size.HydraulicDiameter);

    public (double Nusselt, MeshError Error) Developed(double tolerance)
    {
        if (wall != WallCondition.T)
        {
            return DevelopedAtGivenFlux();
        }

        var krylov = new KrylovSpace(laplacian.Factors, ApplyMass, load);
        (Eigensystem modes, double unsettled) = krylov.Converge(m => [m.Values[m.IndexOfLargest()]], tolerance / 10, firstSteps: 4);
        return (NusseltFactor / modes.Values[modes.IndexOfLargest()], ErrorOfSlowest(krylov, modes).Plus(unsettled));
    }

    /// <summary>
    /// Solves the entrance from x* = shortest on. The error adds those of its two ends, the thinnest layer and the developed
    /// one.
    /// </summary>
    public (GraetzSeries Series, MeshError Error) Entrance(double shortest, double tolerance)
    {
        var krylov = new KrylovSpace(laplacian.Factors, ApplyMass, load) { Shifted = ShiftedSolver(TimeUnit / shortest) };
        GraetzSeries Series(Eigensystem modes) => new(modes, TimeUnit, krylov.Energy, wall, size.HeatedShare);
        double[] stations = [shortest, 10 * shortest, 100 * shortest, 1e4 * shortest, double.MaxValue];
        (Eigensystem modes, double unsettled) =
            krylov.Converge(m => Array.ConvertAll(stations, Series(m).Local), tolerance / 5, firstSteps: 12);

        // The energy of the field at x measures the heat flux at 2 x.
        GraetzSeries series = Series(modes);
        MeshError atStart = laplacian.ErrorOf(krylov.Combine(modes, k => series.Amount(k, shortest / 2)));
        MeshError atEnd = wall == WallCondition.T ? ErrorOfSlowest(krylov, modes) : DevelopedAtGivenFlux().Error;
        return (series, atStart.Plus(atEnd).Plus(unsettled));
    }

    private (double Nusselt, MeshError Error) DevelopedAtGivenFlux()
    {
        double[] temperature = laplacian.Factors.Solve(load);
        double energy = Dense.Dot(load, temperature), mean = Dense.Dot(bulk, temperature);
        MeshError ofVelocity = flow.ErrorInMean(Sample(temperature, t => t - mean), energy / 2);
        return (NusseltFactor / energy, laplacian.ErrorOf(temperature).Plus(ofVelocity));
    }

    // A mode has unit energy, so its decay time is the mean of its square.
    private MeshError ErrorOfSlowest(KrylovSpace krylov, Eigensystem modes)
    {
        int slowest = modes.IndexOfLargest();
        double[] mode = krylov.Combine(modes, k => k == slowest ? 1 : 0);
        double time = modes.Values[slowest];
        return laplacian.ErrorOf(mode).Plus(flow.ErrorInMean(Sample(mode, t => (t * t) - time), time));
    }

    private double[][] Sample(double[] field, Func<double, double> function)
    {
        double[][] samples = new double[shares.Length][];
        for (int e = 0; e < samples.Length; e++)
        {
            double[] values = samples[e] = new double[ReferenceTriangle.PointCount];
            flow.Space.Sample(field, e, values);
            for (int q = 0; q < values.Length; q++)
            {
                values[q] = function(values[q]);
            }
        }

        return samples;
    }

    // Solves (K + shift M) u = right. Under a given flux M lacks a term of rank one, which Sherman and Morrison's formula takes off.
    private Func<double[], double[]> ShiftedSolver(double shift)
    {
        FrontalCholesky factors = laplacian.ShiftedFactors(shift, shares);
        if (wall == WallCondition.T)
        {
            return factors.Solve;
        }

        double[] response = factors.Solve(bulk);
        double gain = shift / (1 - (shift * Dense.Dot(bulk, response)));
        return right =>
        {
            double[] field = factors.Solve(right);
            Dense.AddScaled(field, gain * Dense.Dot(bulk, field), response);
            return field;
        };
    }

    // Under a given flux the bulk temperature rises at a known rate, so only the departure from it is left to decay.
    private double[] ApplyMass(double[] field)
    {
        double[] product = flow.Space.Integrate(shares, field);
        if (wall != WallCondition.T)
        {
            Dense.AddScaled(product, -Dense.Dot(bulk, field), bulk);
        }

        return product;
    }
}
