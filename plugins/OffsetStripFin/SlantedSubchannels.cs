using HxPlugins.Sections;
using HxPlugins.Shared;

namespace HxPlugins.OffsetStripFin;

/// <summary>Subchannels other than the rectangle, with fRe and Nu from the cross-section solver.</summary>
internal sealed class SlantedSubchannels
{
    private readonly SectionSolver solver = new();

    public (Passage Passage, Subchannel Channel) Solve(StripFin fin, Arguments arguments)
    {
        (double s, double h, double t, double l) = fin;
        CrossSection section = SubchannelShape.SectionOf(arguments, s, h);
        double crest = arguments.Find(SubchannelShape.CrestWidth) ?? 0, flank = SubchannelShape.FlankOf(section, s);
        double wall = section.Perimeter * l, profile = t * (flank + (crest / 2));
        double wetted = wall + (2 * profile);
        Passage passage = fin.Passage with
        {
            HydraulicDiameter = 4 * s * h * l / wetted,
            Fin = new Fin(flank / 2, t, 1 - (2 * s * l / wetted)),
        };

        SectionSolution solution = solver.Solve(section);
        Estimate fRe = solution.FRe(), nu = solution.Nusselt(WallCondition.T);
        string? caveat = fRe.IsConverged && nu.IsConverged ? null : SubchannelShape.TooSlender;
        return (passage, new Subchannel(section.HydraulicDiameter, fRe.Value, nu.Value, profile / wall) { Caveat = caveat });
    }
}
