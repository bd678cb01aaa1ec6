using System.Runtime.CompilerServices;
using HxPlugins.Cells.Algebra;

namespace HxPlugins.Cells.Problems;

// T walls, along which the temperature's difference from the wall's decays.
internal sealed partial class Heat
{
    /// <summary>
    /// An eigenproblem, solved by inverse iteration from the field of H1, with the bulk kept at 1. Mixing could converge to any mode, and
    /// only the one that lasts is positive everywhere.
    /// </summary>
    private bool SolveT()
    {
        double bulk = Bulk;
        Simd.AddScaled(blocks, theta, (1 / bulk) - 1, theta);
        lambda = -2 / bulk / (peclet + Math.Sqrt((peclet * peclet) - (4 / bulk)));
        SetConvection();
        multigrid.Fill(transport.Flux, 0);
        float[] correction = BulkCorrection();
        bool converged = Iterate(Tolerance, residual => ProposeDecay(residual, correction));
        Nu = lambda * peclet * WallFlux;
        return converged && IsPositive();
    }

    /// <summary>Takes the lambda at which the cell's heat balances, and a step that keeps the bulk at 1.</summary>
    [MethodImpl(Simd.Hot)]
    private double ProposeDecay(float[] residual, float[] correction)
    {
        (float rate, float pe, float[] volume) = ((float)lambda, (float)peclet, network.Volume);
        foreach (nint i in blocks)
        {
            Lanes carried = drift.At(i) * theta.At(i) * pe, conducted = volume.At(i) * theta.At(i) * rate;
            residual.Add(i, (carried + conducted) * rate);
            work.Set(i, carried + (conducted * 2));
        }

        double change = -Simd.Sum(blocks, residual) / Simd.Sum(blocks, work);
        Simd.AddScaled(blocks, residual, change, work);
        multigrid.Cycle();
        Simd.AddScaled(blocks, multigrid.Solution, (1 - Bulk - BulkOf(multigrid.Solution)) / BulkOf(correction), correction);
        return change;
    }

    /// <summary>
    /// The field that is added to bring the bulk temperature back to 1: one multigrid cycle on the source of T walls. Scaling the
    /// temperature itself would let the iteration settle where its residual is not 0.
    /// </summary>
    private float[] BulkCorrection()
    {
        foreach (nint i in blocks)
        {
            multigrid.Source.Set(i, drift.At(i) * theta.At(i));
        }

        multigrid.Cycle();
        return [.. multigrid.Solution];
    }

    /// <summary>Whether the field is positive, but for the ripples that QUICK leaves beside a steep layer.</summary>
    private bool IsPositive()
    {
        foreach (nint i in blocks)
        {
            work.Set(i, (-theta.At(i)).Positive());
        }

        return Simd.Dot(blocks, work, network.Volume) < 0.02 * Simd.Dot(blocks, theta, network.Volume);
    }
}
