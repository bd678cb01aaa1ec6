using System.Runtime.Intrinsics;
using HxPlugins.FiniteDifferences;

namespace HxPlugins.RibbedTube;

/// <summary>
/// Finds the flow of James et al. 1993, sections III and IV.1. It always starts from the same guess, so that a result never
/// depends on what was solved before.
/// </summary>
internal static class FlowSolver
{
    /// <summary>The k+ at which ribs begin to drag, 10^0.4.</summary>
    public const double DragOnset = 2.51188643150958;

    /// <summary>The k+ at which ribs reach through the viscous sublayer.</summary>
    public const double SublayerEdge = 5;

    // A smooth tube has no crest, but the same grid serves it.
    private const double SmoothCrest = 0.04;

    // The thickness in wall units within which the cells stop shrinking: thin enough for the thermal sublayer of an oil.
    private const double WallLayer = 2;

    // The profile need not settle while R+ still moves: each later pass takes a Newton step, which squares its error.
    private static readonly Convergence Profile = new(Tolerance: 1e-2, MaxIterations: 60);
    private static readonly Convergence FlowRate = new(Tolerance: 1e-10, MaxIterations: 40);

    /// <summary>Fills in the flow for its ribs and Reynolds number.</summary>
    public static void Solve(in TubeFlow flow)
    {
        double smoothRadiusPlus = SmoothTube.RadiusPlus(flow.Re), heightPlus = flow.Ribs.Height * smoothRadiusPlus;
        Span<double> drag = stackalloc double[flow.Cells];
        PlaceNodes(flow, WallLayer / smoothRadiusPlus);
        TabulateOpenness(flow);
        TabulateDrag(flow, heightPlus, drag);
        GuessVelocity(flow, smoothRadiusPlus);

        // Van Driest's damping falls from the smooth wall's 26 to 15 as the ribs grow through the viscous sublayer.
        double damping = double.Lerp(26, 15, Math.Min(heightPlus / SublayerEdge, 1));
        MatchFlowRate(flow, damping, drag);
    }

    /// <summary>Stretches the grid from the wall, but keeps it fine over the upper part of the ribs, where most of the drag acts.</summary>
    private static void PlaceNodes(in TubeFlow flow, double wallLayer)
    {
        double crest = flow.Ribs.IsSmooth ? SmoothCrest : flow.Ribs.Height, foot = crest / 10;
        int footNode = flow.Cells * 5 / 11;
        Grid.Stretch(flow.Nodes[..(footNode + 1)], 0, foot, wallLayer);
        Grid.Stretch(flow.Nodes[footNode..], foot, 1, 2 * foot, (flow.Crest - footNode, crest));
    }

    /// <summary>Equation 66: below the crest, b = 1 - (w + (gamma + 1)(k - y)) / L.</summary>
    private static void TabulateOpenness(in TubeFlow flow)
    {
        (double height, double pitch, double width) = flow.Ribs;
        double footprint = flow.Ribs.Footprint;
        for (int cell = 0; cell < flow.Cells; cell++)
        {
            double y = TubeFlow.MeanIn(cell, flow.Nodes);
            double blocked = cell < flow.RibCells ? double.Lerp(footprint, width, y / height) / pitch : 0;
            flow.Openness[cell] = 1 - blocked;
        }
    }

    /// <summary>Equations 73 to 76, 83 and 84: CD = C1 (log10 k+ - 0.4) (f0 / 2) / u0^2. The form of C1 is reconstructed.</summary>
    private static void TabulateDrag(in TubeFlow flow, double heightPlus, Span<double> drag)
    {
        drag.Clear();
        if (heightPlus <= DragOnset)
        {
            return;
        }

        (double height, double pitch, _) = flow.Ribs;
        double c1 = 2846 / Math.Sqrt(pitch / height) * (height < 0.04 ? Math.Pow(0.96 / (1 - height), 19.66) : 1);
        double pressure = c1 * Math.Log10(heightPlus / DragOnset) * SmoothTube.Friction(flow.Re) / 2;
        for (int cell = 0; cell < flow.RibCells; cell += Vector256<double>.Count)
        {
            (Vector256.Create(pressure / (2 * pitch)) / SmoothTube.VelocitySquared(TubeFlow.MeansFrom(cell, flow.Nodes)))
                .CopyTo(drag[cell..]);
        }
    }

    /// <summary>A logarithmic law whose origin lies in the ribs, or in the viscous sublayer if that is thicker.</summary>
    private static void GuessVelocity(in TubeFlow flow, double radiusPlus)
    {
        double origin = (0.25 * flow.Ribs.Height) + (2.5 / radiusPlus);
        flow.Velocity[0] = 0;
        for (int cell = 0; cell < flow.Cells; cell++)
        {
            flow.Velocity[cell + 1] = flow.Velocity[cell] + (2.5 * flow.WidthOf(cell) / (origin + TubeFlow.MeanIn(cell, flow.Nodes)));
        }
    }

    /// <summary>Finds the R+ at which 2 R+ U+ = Re, by the secant method on logarithms. U+ is the mean velocity in wall units.</summary>
    private static void MatchFlowRate(in TubeFlow flow, double damping, ReadOnlySpan<double> drag)
    {
        var problem = new BoundaryValueProblem(flow.Nodes, Boundary.Value(0), Boundary.Slope(0));
        Span<double> scratch = stackalloc double[flow.Cells];
        double radiusPlus = flow.Re / (2 * MeanVelocity(flow)), step = 1, lastResidual = 0;
        for (int iteration = 1; ; iteration++)
        {
            var equation = new MomentumEquation(flow, radiusPlus, damping, drag, scratch);
            problem.Solve(equation, flow.Velocity, Profile);
            double mean = MeanVelocity(flow), residual = Math.Log(2 * radiusPlus * mean / flow.Re);
            if (FlowRate.IsReached(Math.Abs(residual) + (step * step), iteration))
            {
                Finish(flow, equation, mean);
                return;
            }

            // Re grows as R+ in fully rough flow, and as its square in laminar flow.
            double slope = iteration == 1 ? 1.1 : Math.Clamp((residual - lastResidual) / step, 0.5, 2.5);
            (step, lastResidual) = (-residual / slope, residual);
            radiusPlus *= Math.Exp(step);
        }
    }

    private static double MeanVelocity(in TubeFlow flow)
    {
        double sum = 0;
        for (int cell = 0; cell < flow.Cells; cell++)
        {
            sum += flow.RateIn(cell);
        }

        return sum;
    }

    /// <summary>Keeps the eddy viscosity, and leaves wall units.</summary>
    private static void Finish(in TubeFlow flow, in MomentumEquation equation, double mean)
    {
        for (int cell = 0; cell < flow.Cells; cell++)
        {
            double slope = (flow.Velocity[cell + 1] - flow.Velocity[cell]) / flow.WidthOf(cell);
            flow.Eddies[cell] = equation.Eddies(cell, TubeFlow.MeanIn(cell, flow.Nodes), slope).Value;
        }

        foreach (ref double u in flow.Velocity)
        {
            u /= mean;
        }

        flow.Friction = 2 / (mean * mean);
    }
}
