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

        if (geometry.FlowArea / (geometry.Passes * geometry.Passage.FlowArea) is < 1 - 1e-6 and double channels)
        {
            issues.Add(LessThanOne("channels", channels), side.Side.Name);
        }
        else if (side.Side.Given.Layers is < 1 - 1e-6 and double layers)
        {
            issues.Add(LessThanOne("layers", layers), side.Side.Name);
        }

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

    private static Issue LessThanOne(string what, double count) => Issue.Beyond(
        IssueCode.FractionalCount, what, count, 1, Invariant($"{count:G2} {what} cannot be built. Choose smaller {what}"));

    /// <summary>
    /// Rating gives every lane of an unmixed stream the same flow. In truth they have the same drop, so the hottest lanes of an oil
    /// take more than their share. With a drop that goes as the flow to the power n, lanes in parallel have the mean of R^(-1/n).
    /// </summary>
    private static Issue? UnevenFlow(SolvedSide side)
    {
        double n = side.Solution.Stations[0].FilmOf(side.IsHot).Film.Re < FlagLimits.LastLaminarRe ? 1 : 1.75, even = 0, uneven = 0;
        foreach (IGrouping<int, Station> pass in side.Solution.Stations.GroupBy(station => station.Position.Pass))
        {
            double share = 0, flow = 0;
            foreach (IGrouping<double, Station> lane in pass.GroupBy(each => side.IsHot ? each.Position.AlongCold : each.Position.AlongHot))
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
            + $"the pressure drop would be about {FlagLimits.Percent(change)} lower";
        return Issue.Beyond(IssueCode.UnevenFlow, "pressureDropError", change, FlagLimits.Drop, message);
    }
}
