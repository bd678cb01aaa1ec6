using System.Runtime.CompilerServices;
using HxPlugins.Cells.Algebra;

namespace HxPlugins.Cells.Problems;

/// <summary>
/// Steady, periodically developed flow on one mesh (Patankar, Liu and Sparrow 1977):
/// <code>
/// Re (u . grad) u = -grad p + laplace u + beta x^,    div u = 0
/// </code>
/// The mean pressure gradient beta is whatever gives the flow rate, and f Re = beta / 2.
/// </summary>
internal sealed partial class Flow
{
    /// <summary>The index of the pressure among the fields. The velocity's components come first, each at the index of its axis.</summary>
    public const int Pressure = 3;

    // The iteration has converged when the norm of a step is below Tolerance, far under the error of the grid. It has failed when
    // that norm passes Diverged, or after MostSteps.
    private const int MostSteps = 300;
    private const double Tolerance = 1e-5, Diverged = 1e3;

    // Enough pressure corrections to make a velocity free of divergence for any purpose here.
    private const int Projections = 6;

    // The weight of the pressure in the norm of a step. The pressure is first divided by its scale, Re + ViscousRate.
    private const double PressureWeight = 0.3;

    // The rate at which viscosity damps the smoothest motion in a duct, in nu / dh^2.
    private const double ViscousRate = 30;

    // The first steps change the flow too much to be worth mixing.
    private const int PlainSteps = 3;

    private readonly StaggeredMesh mesh;
    private readonly double re, inertia, unitThroughput;
    private readonly Multigrid[] momentum;
    private readonly Projection projection;
    private readonly Transport transport;
    private readonly int[][] blocks;

    // Each holds u, v, w and p. The unit flow is the answer to beta = 1 in one pseudo-time step, and is used to hold the flow rate.
    private readonly float[][] state, step, unitFlow;
    private readonly float[][] fluxes;
    private double beta;

    /// <param name="mesh">The mesh.</param>
    /// <param name="re">The Reynolds number, which may be 0.</param>
    /// <param name="timeStep">The pseudo-time step, in dh / U.</param>
    public Flow(StaggeredMesh mesh, double re, double timeStep = 1)
    {
        (this.mesh, this.re, inertia) = (mesh, re, (re / timeStep) + ViscousRate);
        momentum = Array.ConvertAll(mesh.Velocities, network => new Multigrid(network));
        projection = new Projection(mesh, momentum, inertia);
        transport = new Transport(mesh.Layout);
        blocks = [.. mesh.Velocities.Append(projection.Network).Select(network => network.Blocks)];
        (state, unitFlow, fluxes) = (mesh.Layout.NewFields(4), mesh.Layout.NewFields(4), mesh.Layout.NewFields(3));
        step = [.. momentum.Select(multigrid => multigrid.Solution), mesh.Layout.NewField()];

        projection.Drive(unitFlow[0]);
        for (int i = 0; i < Projections; i++)
        {
            projection.Correct(state, unitFlow, viscous: 0);
        }

        unitThroughput = Simd.Dot(blocks[0], mesh.UnitDrive, unitFlow[0]);
        for (int axis = 0; axis < 3; axis++)
        {
            Simd.AddScaled(blocks[axis], state[axis], mesh.Throughput / unitThroughput, unitFlow[axis]);
        }
    }

    public double FRe => beta / 2;

    /// <summary>Iterates to the steady flow, and says whether it was reached. That flow may be unstable.</summary>
    public bool Settle()
    {
        double pressureWeight = PressureWeight / (re + ViscousRate);
        var mixer = new Anderson(
        [
            .. mesh.Velocities.Select((network, axis) => new MixedField(blocks[axis], state[axis], step[axis], network.RmsWeights(1))),
            new MixedField(blocks[Pressure], state[Pressure], step[Pressure], projection.Network.RmsWeights(pressureWeight)),
        ]);
        double change = 1;
        for (int n = 0; n < MostSteps && change is > Tolerance and < Diverged; n++)
        {
            change = mixer.Advance(ref beta, Propose(refill: n < PlainSteps || n % 4 == 0), restart: n < PlainSteps);
        }

        return change <= Tolerance && beta > 0;
    }

    /// <summary>The speed at the cells' centres.</summary>
    public float[] Speed()
    {
        float[] speed = mesh.Layout.NewField();
        Array.ForEach(state, mesh.Layout.Wrap);
        foreach (int i in mesh.Layout.Cells)
        {
            speed[i] = float.Hypot(float.Hypot(Mean(0), Mean(1)), Mean(2));

            float Mean(int axis) => (state[axis][i] + state[axis][i + mesh.Layout.Strides[axis]]) / 2;
        }

        return speed;
    }

    /// <summary>For each axis, the flow through the faces; with ghosts.</summary>
    public float[][] Fluxes()
    {
        // At a high Peclet number, even the iteration's small error in continuity would show as heat.
        Array.ForEach(step, field => Array.Clear(field));
        for (int i = 0; i < Projections; i++)
        {
            projection.Correct(state, step, viscous: 0);
        }

        for (int axis = 0; axis < 3; axis++)
        {
            Simd.AddScaled(blocks[axis], state[axis], 1, step[axis]);
        }

        FindFluxes();
        return fluxes;
    }

    /// <summary>Works out one pseudo-time step of the fields, and returns that of beta.</summary>
    [MethodImpl(Simd.Hot)]
    private double Propose(bool refill)
    {
        SolveScope.CancellationToken.ThrowIfCancellationRequested();
        Array.ForEach(state, mesh.Layout.Wrap);
        FindFluxes();
        for (int axis = 0; axis < 3; axis++)
        {
            FindForce(axis, momentum[axis].Source);
            if (refill)
            {
                momentum[axis].Fill(transport.Flux, inertia);
            }

            momentum[axis].Cycle();
        }

        Array.Clear(step[Pressure]);
        projection.Correct(state, step, viscous: 1);
        double missing = mesh.Throughput - Simd.Dot(blocks[0], mesh.UnitDrive, state[0]) - Simd.Dot(blocks[0], mesh.UnitDrive, step[0]);
        for (int field = 0; field < 4; field++)
        {
            Simd.AddScaled(blocks[field], step[field], missing / unitThroughput, unitFlow[field]);
        }

        return missing / unitThroughput;
    }

    [MethodImpl(Simd.Hot)]
    private void FindFluxes()
    {
        for (int axis = 0; axis < 3; axis++)
        {
            (float[] flux, float[] area, float[] velocity) = (fluxes[axis], mesh.Areas[axis], state[axis]);
            foreach (nint i in blocks[axis])
            {
                flux.Set(i, area.At(i) * velocity.At(i));
            }

            mesh.Layout.Wrap(flux);
        }
    }

    /// <summary>The net force on each node of one component.</summary>
    [MethodImpl(Simd.Hot)]
    private void FindForce(int axis, float[] force)
    {
        nint stride = mesh.Layout.Strides[axis];
        float half = (float)re / 2, drive = axis == 0 ? (float)beta : 0;
        for (int across = 0; across < 3; across++)
        {
            // A face of a velocity's volume is made of halves of two cells' faces.
            (float[] carried, float[] flux) = (transport.Flux[across], fluxes[across]);
            for (nint i = mesh.Layout.Strides[0]; i < flux.Length; i += Simd.Width)
            {
                carried.Set(i, (flux.At(i) + flux.At(i - stride)) * half);
            }
        }

        transport.Balance(mesh.Velocities[axis], state[axis], force);
        (float[] area, float[] pressure, float[] unitDrive) = (mesh.Areas[axis], state[Pressure], mesh.UnitDrive);
        foreach (nint i in blocks[axis])
        {
            force.Add(i, (area.At(i) * (pressure.At(i - stride) - pressure.At(i))) + (unitDrive.At(i) * drive));
        }

        if (axis < 2)
        {
            mesh.Bend?.AddTo(force, axis, state, (float)re);
        }
    }
}
