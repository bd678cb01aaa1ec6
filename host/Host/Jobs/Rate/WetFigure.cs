using static HxPlugins.Hosting.Thermal.Moisture.Psychrometrics;

namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>The path of cooled air on a psychrometric chart, and where its surface is wet.</summary>
internal static class WetFigure
{
    private const int CurvePoints = 40;

    /// <summary>Null unless the air may condense.</summary>
    /// <inheritdoc cref="TemperatureFigure.Of"/>
    public static Figure? Of(string name, RatingResult rated, ShownUnits units)
    {
        if (!rated.Value.Core.CanCondense || rated.Duty == 0)
        {
            return null;
        }

        Station[] stations = rated.FineStations();
        Series[] wetness =
            [Wetness("along the air", Palette.Red, isHot: true), Wetness("along the other stream", Palette.Blue, isHot: false)];
        var where = new Chart("share of the stream's path", "wet share of the surface") { StartsAtZero = true };
        where.Series.AddRange(rated.Value.Core.Cold.Inlet.IsSaturated ? wetness[..1] : wetness);
        Unit degrees = units.Of(("temperature", Dimension.Temperature));
        return new Figure(name.Length == 0 ? "Moisture" : $"Moisture: {name}", [Path(rated, stations, degrees), where])
        {
            Lead = $"{FlagLimits.Percent(rated.WetFraction!.Value)} of the surface is wet, and "
                + $"{FlagLimits.Percent(1 - (rated.SensibleDuty!.Value / rated.Duty))} of the duty is latent heat.",
        };

        Series Wetness(string label, int colour, bool isHot)
        {
            var series = new Series(label, colour, isMarkers: false);
            foreach (IGrouping<double, Station> place in Along(stations, isHot))
            {
                series.Add(place.Key, Mean(place, station => station.Wet.Fraction), rated.Status);
            }

            return series;
        }
    }

    private static Chart Path(RatingResult rated, Station[] stations, Unit degrees)
    {
        (Side air, double coldest) = (rated.Value.Core.Hot, rated.Value.Core.Cold.Inflow.Temperature);
        (double pressure, double entering) = (air.Inflow.Fluid.Pressure, air.HumidityRatio!.Value);
        Series path = new("the air", Palette.Red + 3, isMarkers: false), saturation = new("saturation", Palette.Blue + 2, isMarkers: false);
        Add(path, air.Inflow.Temperature, entering);
        foreach (IGrouping<double, Station> place in Along(stations, isHot: true))
        {
            Add(path, Mean(place, station => station.Hot.Temperature), Mean(place, station => station.HumidityRatio));
        }

        Add(path, (air.Name == SideName.Hot ? rated.Hot : rated.Cold).OutletTemperature, rated.OutletHumidityRatio!.Value);
        for (int i = 0; i <= CurvePoints; i++)
        {
            double t = double.Lerp(coldest, DewPoint(1.2 * entering, pressure), (double)i / CurvePoints);
            Add(saturation, t, SaturatedRatio(t, pressure));
        }

        return new Chart($"dry bulb [{degrees.Symbol}]", "humidity ratio [g/kg]") { Series = { path, saturation } };

        void Add(Series series, double t, double ratio) =>
            series.Add(degrees.FromSi(t), 1000 * ratio, series == path ? rated.Status : Status.Ok);
    }

    /// <summary>The stations by their share of one stream's path.</summary>
    private static IEnumerable<IGrouping<double, Station>> Along(Station[] stations, bool isHot)
    {
        int passes = 1 + stations.Max(station => station.Position.Of(isHot).Pass);
        return stations.GroupBy(station => station.Position.Of(isHot).Share(passes)).OrderBy(place => place.Key);
    }

    private static double Mean(IEnumerable<Station> stations, Func<Station, double> value) =>
        stations.Sum(station => station.Share * value(station)) / stations.Sum(station => station.Share);
}
