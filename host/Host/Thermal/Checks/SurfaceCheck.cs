namespace HxPlugins.Hosting.Thermal.Checks;

/// <summary>Whether a side's model holds for the way in which the core uses it.</summary>
internal static class SurfaceCheck
{
    private const double LengthSlack = 1.05;

    // Lanes whose friction differs by less than this cannot be uneven enough to matter.
    private const double EvenFriction = 1.5;

    public static void AddIssues(IssueList issues, SolvedSide side)
    {
        if (side.Side.Geometry is not { Surface: { } surface } geometry)
        {
            return;
        }

        (double least, double most) = (double.PositiveInfinity, 0);
        foreach (Station station in side.Solution.Stations)
        {
            LocalFilm local = station.FilmOf(side.IsHot);
            local.Film.AddIssues(issues, side.Side.Name);
            if (local.DependsOnHeating && surface.EvenlyHeated!.Surface.Caveat is { } caveat)
            {
                issues.Add(new Issue(IssueCode.ModelCaveat, caveat), side.Side.Name);
            }

            (least, most) = (Math.Min(least, local.Gradient), Math.Max(most, local.Gradient));
        }

        if (issues.HasRange(side.Side.Name))
        {
            issues.Advise(AdviceFor(surface, side), side.Side.Name);
        }

        issues.Add(geometry.Built is null ? LessThanOne(side.Side.Given, geometry) : Manifold(side, geometry.Built), side.Side.Name);

        double length = geometry.Length!.Value;
        if (geometry.Passage.FlowLength is { } own && Math.Max(length / own, own / length) > LengthSlack)
        {
            string message = $"{surface.Model.Id} stands for a flow length of {Units.Show(own, Dimension.Length)} here, "
                + "and the side has another. Leave out the length, or change the surface";
            issues.Add(Issue.Beyond(IssueCode.ModelRange, "length", length, own, message), side.Side.Name);
        }

        if (side.Core.Pattern.HasLanes(side.IsHot) && most > EvenFriction * least)
        {
            issues.Add(LaneCheck.IssueOf(side), side.Side.Name);
        }
    }

    private static string AdviceFor(BoundSurface surface, SolvedSide side) =>
        BoundSurface.AdviceToUse(Array.Find(surface.Alternatives, other => Covers(other, side)));

    /// <summary>Whether another model holds all along a side, with room for the temperatures that it would change.</summary>
    private static bool Covers(BoundSurface other, SolvedSide side)
    {
        const double Room = 1.05;
        try
        {
            BoundSurface inCore = other.WithLength(side.Side.Geometry!.Length!.Value);
            return side.Solution.Stations.Select(station => station.FilmOf(side.IsHot).Film).All(film =>
                inCore.Covers(film.Re * Room, film.Bulk.Prandtl) && inCore.Covers(film.Re / Room, film.Bulk.Prandtl));
        }
        catch (SurfaceException)
        {
            return false;
        }
    }

    /// <summary>
    /// By the momentum balance of a frictionless port (Bassiouny and Martin 1984), the first channel then has a third more flow than the
    /// last, and the duty may be 1 % lower.
    /// </summary>
    private static Issue? Manifold(SolvedSide side, HardwareSide built)
    {
        double ports = side.Outflow.FittingsDrop, channels = side.Outflow.Drop!.Value - ports;
        const string Message =
            "the ports lose more than the channels, so the flow would not be even. Choose larger ports, or longer plates";
        return built.HasManifold && ports > channels && channels > 0
            ? Issue.Beyond(IssueCode.UnevenFlow, "fittingsDrop", ports, channels, Message)
            : null;
    }

    private static Issue? LessThanOne(CoreSide given, SideGeometry geometry)
    {
        // A rounded area, or an insert, may take this much from one whole channel.
        const double Nearly = 0.9;
        double channels = geometry.FlowArea / (geometry.Passes * geometry.Passage.FlowArea) ?? 1, layers = given.Layers ?? 1;
        (string what, double count) = channels < Nearly ? ("channels", channels) : ("layers", layers);
        string advice = given.Passes > 1 ? "Give the size of all the passes together" : $"Choose smaller {what}";
        return count < Nearly
            ? Issue.Beyond(IssueCode.FractionalCount, what, count, 1, Invariant($"a pass of {count:G2} {what} cannot be built. {advice}"))
            : null;
    }
}
