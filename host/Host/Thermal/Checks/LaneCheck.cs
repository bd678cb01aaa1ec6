namespace HxPlugins.Hosting.Thermal.Checks;

/// <summary>
/// Rating gives every lane of an unmixed stream the same flow. In truth they have the same drop, so the hottest lanes of an oil
/// take more than their share. With a drop that goes as the flow to the power n, lanes in parallel have the mean of R^(-1/n).
/// </summary>
internal static class LaneCheck
{
    public static Issue? IssueOf(SolvedSide side)
    {
        double n = side.Solution.Stations[0].FilmOf(side.IsHot).Film.Re < FlagLimits.LastLaminarRe ? 1 : 1.75;
        double even = 0, uneven = 0;
        Span<Lane> lanes = LanesOf(side);
        for (int pass = 0, left = lanes.Length; left > 0; pass++)
        {
            double share = 0, flow = 0;
            foreach (Lane lane in lanes)
            {
                if (lane.Pass == pass)
                {
                    (even, share, left) = (even + lane.Friction, share + lane.Width, left - 1);
                    flow += lane.Width * Math.Pow(lane.Friction / lane.Width, -1 / n);
                }
            }

            uneven += share > 0 ? share * Math.Pow(flow / share, -n) : 0;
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

    private static Span<Lane> LanesOf(SolvedSide side)
    {
        Lane[] lanes = side.Core.Take(side.Solution.Stations.Length, static (_, most) => new Lane[most]);
        int count = 0;
        foreach (Station station in side.Solution.Stations)
        {
            var lane = new Lane(station.Position.Of(side.IsHot).Pass, station.Position.Of(!side.IsHot), 0, 0);
            int i = count - 1;
            while (i >= 0 && (lanes[i].Pass, lanes[i].Place) != (lane.Pass, lane.Place))
            {
                i--;
            }

            ref Lane sum = ref lanes[i < 0 ? count++ : i];
            sum = i < 0 ? lane : sum;
            sum.Width += station.Share;
            sum.Friction += station.Share * station.FilmOf(side.IsHot).Gradient;
        }

        return lanes.AsSpan(0, count);
    }

    /// <summary>A lane of one pass, which has one place on the other stream's path.</summary>
    private record struct Lane(int Pass, CorePosition.OnPath Place, double Width, double Friction);
}
