using System.Runtime.CompilerServices;
using HxPlugins.Cells.Algebra;
using HxPlugins.Sections;

namespace HxPlugins.Cells.Problems;

/// <summary>
/// Periodically developed heat transfer in a solved flow. With D t = laplace t - Pe u . grad t, the temperature's periodic part t obeys:
/// <code>
/// H1:  T = x + Pe t            D t = ux                                     t = 0 at the wall
/// H2:  T = x + Pe t            D t = ux                                     one flux at the wall
/// T:   T = t exp(-lambda x)    D t = 2 lambda dt/dx - (lambda^2 + lambda Pe ux) t    t = 0 at the wall
/// </code>
/// </summary>
internal sealed partial class Heat
{
    // The iteration has converged when a step is below Tolerance of the field, far under the error of the grid.
    private const int MostSteps = 300;
    private const double Tolerance = 1e-5;

    // The field of H1 walls is only the first guess for T walls, so there it need not be accurate.
    private const double RoughTolerance = 1e-2;

    // With H2 walls the matrix is singular, so this rate, in U / period, is added to it. It is too small to slow the iteration.
    private const double Shift = 0.02;

    private readonly StaggeredMesh mesh;
    private readonly float[][] fluxes;
    private readonly double peclet;
    private readonly Network network;
    private readonly int[] blocks;
    private readonly Multigrid multigrid;
    private readonly Transport transport;

    // The integral of ux over each cell, which is its weight in the bulk temperature.
    private readonly float[] drift;
    private readonly float[] theta, weights, work;
    private double lambda, wallValue;

    private Heat(StaggeredMesh mesh, float[][] fluxes, double peclet, Network network)
    {
        (this.mesh, this.fluxes, this.peclet, this.network, blocks) = (mesh, fluxes, peclet, network, network.Blocks);
        (multigrid, transport) = (new Multigrid(network), new Transport(mesh.Layout));
        (drift, theta, work, weights) = (mesh.Layout.NewField(), mesh.Layout.NewField(), mesh.Layout.NewField(), network.RmsWeights(1));
        AddAlongX(drift, fluxes, 0.5f, 0.5f);
        SetConvection();
    }

    /// <summary>On the wetted area. For T walls it is the log-mean value.</summary>
    public double Nu { get; private set; }

    /// <summary>The mean heat flux that goes with a unit source.</summary>
    private double WallFlux => mesh.Throughput / mesh.WettedArea;

    private double Bulk => BulkOf(theta);

    /// <summary>The solution, or null if the iteration does not reach one.</summary>
    public static Heat? Solve(StaggeredMesh mesh, float[][] fluxes, double peclet, WallCondition wall)
    {
        var heat = new Heat(mesh, fluxes, peclet, mesh.HeatNodes(wall));
        bool converged = wall switch
        {
            WallCondition.H1 => heat.SolveH1(Tolerance),
            WallCondition.H2 => heat.SolveH2(),
            _ => heat.SolveH1(RoughTolerance) && heat.SolveT(),
        };
        return converged && heat.Nu > 0 ? heat : null;
    }

    /// <summary>(T - Tw) / (Tb - Tw) in each cell, and 0 in the solid.</summary>
    public float[] Profile()
    {
        float[] profile = mesh.Layout.NewField();
        Simd.AddScaled(blocks, profile, 1 / (Bulk - wallValue), theta);
        float shift = (float)(wallValue / (Bulk - wallValue));
        foreach (nint i in blocks)
        {
            profile.Set(i, (profile.At(i) - (Lanes.One * shift)).Where(network.Volume.At(i)));
        }

        return profile;
    }

    /// <summary>
    /// About how many transfer units a uniform inlet adds to those of the developed flow: minus the logarithm of the first Graetz
    /// coefficient, as if the problem were symmetric. It is 0.2 for a straight pipe, and less the better the flow mixes.
    /// </summary>
    public double EntranceUnits()
    {
        float[] profile = Profile();
        foreach (nint i in blocks)
        {
            profile.Set(i, profile.At(i) * profile.At(i));
        }

        return Math.Log(Math.Max(1, BulkOf(profile)));
    }

    private bool SolveH1(double tolerance)
    {
        multigrid.Fill(transport.Flux, 0);
        bool converged = Iterate(tolerance, residual =>
        {
            Simd.AddScaled(blocks, residual, -1, drift);
            multigrid.Cycle();
            return 0;
        });
        Nu = -WallFlux / Bulk;
        return converged;
    }

    private bool SolveH2()
    {
        FluxWalls walls = mesh.FluxWalls;
        float[] source = mesh.Layout.NewField(), ones = Array.ConvertAll(network.Volume, volume => volume > 0 ? 1f : 0);
        Simd.AddScaled(blocks, source, mesh.Throughput, walls.Shares);
        Simd.AddScaled(blocks, source, -1, drift);
        AddAlongX(source, network.Links, (float)(-1 / peclet), (float)(1 / peclet));

        // No wall holds the level, so the matrix is shifted, and the residual and the step are kept free of it.
        multigrid.Fill(transport.Flux, Shift * peclet / mesh.Grid.Period);
        double volume = Simd.Dot(blocks, network.Volume, ones);
        bool converged = Iterate(Tolerance, residual =>
        {
            Simd.AddScaled(blocks, residual, 1, source);
            Simd.AddScaled(blocks, residual, -Simd.Dot(blocks, residual, ones) / volume, network.Volume);
            multigrid.Cycle();
            Simd.AddScaled(blocks, multigrid.Solution, -Bulk - BulkOf(multigrid.Solution), ones);
            return 0;
        });
        wallValue = Simd.Dot(blocks, walls.Shares, theta) + (WallFlux * walls.WallDistance);
        Nu = WallFlux / (wallValue - Bulk);
        return converged;
    }

    /// <param name="tolerance">For the step, over the field.</param>
    /// <param name="propose">Adds its sources to D t, leaves a step in the multigrid's solution, and returns that of lambda.</param>
    private bool Iterate(double tolerance, Func<float[], double> propose)
    {
        var mixer = new Anderson(new MixedField(blocks, theta, multigrid.Solution, weights));
        double change = 1;
        for (int n = 0; n < MostSteps && change > tolerance; n++)
        {
            SolveScope.CancellationToken.ThrowIfCancellationRequested();
            if (lambda != 0)
            {
                SetConvection();
            }

            mesh.Layout.Wrap(theta);
            transport.Balance(network, theta, multigrid.Source);
            change = mixer.Advance(ref lambda, propose(multigrid.Source)) / Rms();
        }

        return change <= tolerance;
    }

    [MethodImpl(Simd.Hot)]
    private double Rms()
    {
        foreach (nint i in blocks)
        {
            work.Set(i, theta.At(i) * weights.At(i));
        }

        return Math.Sqrt(Simd.Dot(blocks, work, work));
    }

    private double BulkOf(float[] values) => Simd.Dot(blocks, drift, values) / mesh.Throughput;

    /// <summary>
    /// Sets what convects the field: the flow, and for T walls a uniform velocity of 2 lambda. Nothing is carried to a cell whose centre
    /// is solid, where heat would leak away.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    private void SetConvection()
    {
        for (int axis = 0; axis < 3; axis++)
        {
            (float[] carried, float[] flux, float[] link) = (transport.Flux[axis], fluxes[axis], network.Links[axis]);
            (float[] advance, float decay, float pe) = (mesh.Advances[axis % 2], axis < 2 ? 2 * (float)lambda : 0, (float)peclet);
            foreach (nint i in blocks)
            {
                carried.Set(i, (flux.At(i) * pe).Where(link.At(i)) + (link.At(i) * advance.At(i) * decay));
            }

            mesh.Layout.Wrap(carried);
        }
    }

    /// <summary>Adds to each cell its faces' values times the advance of x across them, by a factor for each side.</summary>
    [MethodImpl(Simd.Hot)]
    private void AddAlongX(float[] sum, float[][] onFaces, float lower, float upper)
    {
        for (int axis = 0; axis < 2; axis++)
        {
            (float[] values, float[] advance, nint stride) = (onFaces[axis], mesh.Advances[axis], mesh.Layout.Strides[axis]);
            foreach (nint i in blocks)
            {
                Lanes both = (values.At(i) * advance.At(i) * lower) + (values.At(i + stride) * advance.At(i + stride) * upper);
                sum.Add(i, both.Where(network.Volume.At(i)));
            }
        }
    }
}
