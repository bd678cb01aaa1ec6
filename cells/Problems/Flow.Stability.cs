using HxPlugins.Cells.Algebra;

namespace HxPlugins.Cells.Problems;

// The test of a settled flow's stability.
internal sealed partial class Flow
{
    // Random noise, as a share of the mean velocity, disturbs the flow. It is then followed for ProbeSteps steps, each in dh / U.
    private const int ProbeSteps = 100;
    private const double ProbeTimeStep = 0.4, Noise = 0.01;

    // The share of each step that is taken, so that an overshoot of the multigrid cannot pass for an instability.
    private const double Damping = 0.75;

    // A stable flow ends within Returned of where it was. Unless it is within Negligible, it must not be moving away either.
    private const double Returned = 1e-3, Negligible = 1e-4;

    /// <summary>
    /// Whether the settled flow comes back after a disturbance. Mixing converges to unstable flows as readily as to stable ones, so this
    /// takes short, plain steps. They are not accurate in time, and can miss a weak oscillation.
    /// </summary>
    public bool IsStable()
    {
        var disturbed = new Flow(mesh, re, ProbeTimeStep) { beta = beta };
        var random = new Random(1);
        state[Pressure].CopyTo(disturbed.state[Pressure], 0);
        for (int axis = 0; axis < 3; axis++)
        {
            foreach (int i in mesh.Layout.Cells)
            {
                disturbed.state[axis][i] = mesh.Areas[axis][i] > 0 ? state[axis][i] + (float)(Noise * (random.NextDouble() - 0.5)) : 0;
            }
        }

        double halfWay = disturbed.DistanceAfter(ProbeSteps / 2, this), end = disturbed.DistanceAfter(ProbeSteps / 2, this);
        return end < Returned && (end < Negligible || end < 2 * halfWay);
    }

    /// <summary>Takes some plain steps, and returns the RMS difference of velocity from another flow.</summary>
    private double DistanceAfter(int steps, Flow other)
    {
        for (int n = 0; n < steps; n++)
        {
            beta += Damping * Propose(refill: n % 10 == 0);
            for (int field = 0; field < 4; field++)
            {
                Simd.AddScaled(blocks[field], state[field], Damping, step[field]);
            }
        }

        double squares = 0, volume = 0;
        for (int axis = 0; axis < 3; axis++)
        {
            foreach (int i in mesh.Layout.Cells)
            {
                double difference = state[axis][i] - other.state[axis][i];
                squares += mesh.Velocities[axis].Volume[i] * difference * difference;
                volume += mesh.Velocities[axis].Volume[i] / 3;
            }
        }

        return Math.Sqrt(squares / volume);
    }
}
