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
            if (local.HasOpenWall && surface.EvenlyHeated!.Surface.Caveat is { } caveat)
            {
                issues.Add(new Issue(IssueCode.ModelCaveat, caveat), side.Side.Name);
            }

            (least, most) = (Math.Min(least, local.Gradient), Math.Max(most, local.Gradient));
        }

        if (issues.HasRange(side.Side.Name))
        {
            issues.Advise(BoundSurface.AdviceToUse(Array.Find(surface.Alternatives, other => Covers(other, side))), side.Side.Name);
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
            issues.Add(UnevenFlow(side), side.Side.Name);
        }
    }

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

    /// <summary>
    /// Rating gives every lane of an unmixed stream the same flow. In truth they have the same drop, so the hottest lanes of an oil
    /// take more than their share. With a drop that goes as the flow to the power n, lanes in parallel have the mean of R^(-1/n).
    /// </summary>
    private static Issue? UnevenFlow(SolvedSide side)
    {
        double n = side.Solution.Stations[0].FilmOf(side.IsHot).Film.Re < FlagLimits.LastLaminarRe ? 1 : 1.75, even = 0, uneven = 0;
        foreach (IGrouping<int, Station> pass in side.Solution.Stations.GroupBy(station => station.Position.Of(side.IsHot).Pass))
        {
            double share = 0, flow = 0;
            foreach (IEnumerable<Station> lane in pass.GroupBy(each => each.Position.Of(!side.IsHot)))
            {
                double width = lane.Sum(each => each.Share), friction = lane.Sum(each => each.Share * each.FilmOf(side.IsHot).Gradient);
                (even, share, flow) = (even + friction, share + width, flow + (width * Math.Pow(friction / width, -1 / n)));
            }

            uneven += share * Math.Pow(flow / share, -n);
        }

        double change = 1 - (uneven / even);
        if (!(change > FlagLimits.Drop))
        {
            return null;
        }

        string message = "the flow is taken as even, but its lanes differ so much in temperature that it would not be; "
            + $"the pressure drop would be about {FlagLimits.Percent(change)} lower. Take both it and the duty as upper bounds";
        return Issue.Beyond(IssueCode.UnevenFlow, "pressureDropError", change, FlagLimits.Drop, message);
    }
}
