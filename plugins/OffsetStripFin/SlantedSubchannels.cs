using HxPlugins.Sections;

namespace HxPlugins.OffsetStripFin;

/// <summary>
/// Subchannels other than the rectangle, with fRe and Nu from the cross-section solver. Each has the height H and the mean width s,
/// and so the area of the rectangle. The fin is taken as thin: its slant does not change the pitch.
/// </summary>
internal sealed class SlantedSubchannels
{
    private readonly SectionSolver solver = new();

    public (Passage Passage, Subchannel Channel) Solve(StripFin fin, Arguments arguments)
    {
        (double s, double h, double t, double l) = fin;
        double crest = arguments.Find(Subchannel.CrestWidth) ?? 0;
        if (crest > s)
        {
            throw new SurfaceException("crestWidth is the narrower side of the trapezoid, so it cannot exceed finSpacing, the mean width.");
        }

        CrossSection section = arguments[Subchannel.Shape] switch
        {
            "trapezoidal" => CrossSection.Trapezoid((2 * s) - crest, crest, h),
            "sine" => CrossSection.Sine(2 * s, h),
            _ => CrossSection.IsoscelesTriangle(2 * s, h),
        };

        // The plates make up 2 s of the perimeter, and the two flanks of the fin the rest.
        double flank = (section.Perimeter / 2) - s, wall = section.Perimeter * l, profile = t * (flank + (crest / 2));
        double wetted = wall + (2 * profile);
        Passage passage = fin.Passage with
        {
            HydraulicDiameter = 4 * s * h * l / wetted,
            Fin = new Fin(flank / 2, t, 1 - (2 * s * l / wetted)),
        };

        SectionSolution solution = solver.Solve(section);
        Estimate fRe = solution.FRe(), nu = solution.Nusselt(WallCondition.T);
        string? caveat = fRe.IsConverged && nu.IsConverged ? null : "the subchannel is too slender for the solver to reach its accuracy";
        return (passage, new Subchannel(section.HydraulicDiameter, fRe.Value, nu.Value, profile / wall) { Caveat = caveat });
    }
}
