using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using HxPlugins.Cells.Algebra;

namespace HxPlugins.Cells.Problems;

/// <summary>
/// The pressure correction, which brings a velocity towards continuity. As in SIMPLEC, each face answers a pressure gradient with the
/// velocity that a uniform force would give it in one pseudo-time step.
/// </summary>
internal sealed class Projection
{
    private readonly StaggeredMesh mesh;
    private readonly Multigrid multigrid;
    private readonly float[][] mobilities, fluxes;
    private readonly float[] ones;
    private readonly double count;

    /// <param name="mesh">The mesh.</param>
    /// <param name="momentum">A multigrid for each component. Their matrices are overwritten.</param>
    /// <param name="inertia">The inverse of the pseudo-time step.</param>
    [MethodImpl(Simd.Hot)]
    public Projection(StaggeredMesh mesh, Multigrid[] momentum, double inertia)
    {
        this.mesh = mesh;
        (mobilities, fluxes) = (mesh.Layout.NewFields(3), mesh.Layout.NewFields(3));
        float[][] links = mesh.Layout.NewFields(3);
        for (int axis = 0; axis < 3; axis++)
        {
            (Network network, Multigrid viscous, float[] area) = (mesh.Velocities[axis], momentum[axis], mesh.Areas[axis]);
            viscous.Fill(null, inertia);
            network.Volume.CopyTo(viscous.Source, 0);
            viscous.Cycle();
            viscous.Improve();
            viscous.Improve();
            foreach (nint i in network.Blocks)
            {
                Lanes mobility = (Vector256.Abs(viscous.Solution.At(i)) * area.At(i) / network.Volume.At(i)).Where(area.At(i));
                mobilities[axis].Set(i, mobility);
                links[axis].Set(i, mobility * area.At(i));
            }
        }

        Network = new Network(mesh.Layout, mesh.Coarsening, mesh.CellVolume, links, walls: null);
        multigrid = new Multigrid(Network);
        multigrid.Fill(null, 0);
        ones = mesh.Layout.NewField();
        foreach (nint i in Network.Blocks)
        {
            ones.Set(i, Lanes.One.Where(mesh.CellVolume.At(i)));
        }

        count = Simd.Sum(Network.Blocks, ones);
    }

    /// <summary>The cells that have a pressure.</summary>
    public Network Network { get; }

    /// <summary>Sets u to its answer to a unit pressure gradient along the flow, before any correction.</summary>
    [MethodImpl(Simd.Hot)]
    public void Drive(float[] u)
    {
        foreach (nint i in mesh.Velocities[0].Blocks)
        {
            u.Set(i, (mobilities[0].At(i) * mesh.UnitDrive.At(i) / mesh.Areas[0].At(i)).Where(mesh.Areas[0].At(i)));
        }
    }

    /// <summary>Corrects a step so that the velocity after it is nearer to continuity, and adds the pressure that does so.</summary>
    /// <param name="state">u, v and w before the step.</param>
    /// <param name="step">The steps of u, v, w and p.</param>
    /// <param name="viscous">
    /// 1 to add the viscous part of the pressure as well (Cahouet and Chabard 1988), which a slow flow needs to converge; or 0.
    /// </param>
    [MethodImpl(Simd.Hot)]
    public void Correct(float[][] state, float[][] step, float viscous)
    {
        FindInflow(state, step);
        multigrid.Cycle();
        (float[] inflow, float[] pressure, float[] volume) = (multigrid.Source, multigrid.Solution, mesh.CellVolume);
        for (int axis = 0; axis < 3; axis++)
        {
            (float[] change, float[] mobility, nint stride) = (step[axis], mobilities[axis], mesh.Layout.Strides[axis]);
            foreach (nint i in mesh.Velocities[axis].Blocks)
            {
                change.Add(i, mobility.At(i) * (pressure.At(i - stride) - pressure.At(i)));
            }
        }

        foreach (nint i in Network.Blocks)
        {
            step[Flow.Pressure].Add(i, (pressure.At(i) + (inflow.At(i) * viscous / volume.At(i))).Where(volume.At(i)));
        }

        Simd.AddScaled(Network.Blocks, step[Flow.Pressure], -Simd.Sum(Network.Blocks, step[Flow.Pressure]) / count, ones);
    }

    [MethodImpl(Simd.Hot)]
    private void FindInflow(float[][] state, float[][] step)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            (float[] flux, float[] area, float[] velocity, float[] change) = (fluxes[axis], mesh.Areas[axis], state[axis], step[axis]);
            foreach (nint i in mesh.Velocities[axis].Blocks)
            {
                flux.Set(i, area.At(i) * (velocity.At(i) + change.At(i)));
            }

            mesh.Layout.Wrap(flux);
        }

        (float[] u, float[] v, float[] w, float[] inflow) = (fluxes[0], fluxes[1], fluxes[2], multigrid.Source);
        (nint plane, nint line) = (mesh.Layout.Strides[0], mesh.Layout.Strides[1]);
        foreach (nint i in Network.Blocks)
        {
            inflow.Set(i, (u.At(i) - u.At(i + plane) + (v.At(i) - v.At(i + line)) + (w.At(i) - w.At(i + 1))) * ones.At(i));
        }
    }
}
