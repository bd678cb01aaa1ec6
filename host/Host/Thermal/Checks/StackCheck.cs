namespace HxPlugins.Hosting.Thermal.Checks;

/// <summary>A stream's layers are solved as if alike, but one that is heated on one face has a full flow and less heat.</summary>
/// <remarks>
/// With a share p of such layers, the duty falls by about 0.1 p (1 - p) / (1 + kappa), where kappa is what a layer's fins conduct from
/// sheet to sheet over what they give to the stream. That is fitted to solutions layer by layer, of 7 to 41 layers at NTU 2 to 8, and is
/// good to about half.
/// </remarks>
internal static class StackCheck
{
    public static Issue? IssueOf(SolvedSide hot, SolvedSide cold, FlagLimits limits)
    {
        if (hot.Core.Geometry.Hardware is not { Layout: null } || !(hot.Solution.Duty > 0))
        {
            return null;
        }

        // The layers hardly differ in a short core, or in one so long that all of them reach the other stream's temperature.
        double reach = Math.Min(1, hot.Solution.Ntu / 2) * Math.Min(1, 10 * (1 - hot.Solution.EffectivenessIn(hot.Core)));
        double loss = 0.1 * reach * (Unevenness(hot) + Unevenness(cold));
        return loss > limits.Duty
            ? Issue.Beyond(IssueCode.HardwareLeftOut, "dutyError", loss, limits.Duty,
                $"the layers that are heated on one face lag the others, which would lower the duty by about {FlagLimits.Describe(loss)}. "
                + "Allow for that, or use more layers that alternate, or two to each of the other stream's")
            : null;
    }

    private static double Unevenness(SolvedSide side)
    {
        SideGeometry geometry = side.Side.Geometry!;
        (double p, double kappa) = (geometry.Built!.HeatedOnOneFace, 0);
        LocalFilm film = side.Solution.Stations[0].FilmOf(side.IsHot);
        if ((geometry.Fin ?? geometry.Built.Ridge) is { } fin)
        {
            double x = fin.Length * Math.Sqrt(2 * film.H / (geometry.FinMetal.ConductivityAt(film.Temperature) * fin.Thickness));
            kappa = fin.AreaFraction / (film.SurfaceEfficiency * x * Math.Sinh(2 * x));
        }

        return p * (1 - p) / (1 + kappa);
    }
}
