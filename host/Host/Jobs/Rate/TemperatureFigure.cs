using MathNet.Numerics.Interpolation;
using Sample = (HxPlugins.Hosting.Thermal.Patterns.CorePosition Position, double Hot, double Cold);

namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>The temperatures of both streams in one core: along it, or over its face in crossflow.</summary>
internal static class TemperatureFigure
{
    private const int Columns = 240, Rows = 180;

    /// <summary>Null where no heat passes.</summary>
    /// <param name="name">What tells this row from the others.</param>
    /// <param name="rated">A result that is not an error.</param>
    /// <param name="units">Those of the report.</param>
    public static Figure? Of(string name, RatingResult rated, ShownUnits units)
    {
        // Against a side at saturation every core is solved along one line.
        bool isLine = rated.Value.Core.Pattern is AxialFlow;
        bool isCrossed = !isLine && rated.Exchanger.Arrangement.IsCrossed(), isPlain = isLine || rated.Hardware?.Layout is null;
        (Inflow hot, Inflow cold) = rated.Value.Core.Turn(rated.Value.Core.Hot.Inflow, rated.Value.Core.Cold.Inflow);
        if (rated.Temperatures() is not { Length: > 1 } samples)
        {
            return null;
        }

        var scales = new Scales(units.Of(("temperature", Dimension.Temperature)), units.Of(("length", Dimension.Length)));
        samples = Array.ConvertAll(samples, at => (at.Position, scales.Degrees.FromSi(at.Hot), scales.Degrees.FromSi(at.Cold)));
        string lead = $"The hot stream goes from {Show(hot.Temperature)} to {Show(rated.Hot.OutletTemperature)}, "
            + $"and the cold from {Show(cold.Temperature)} to {Show(rated.Cold.OutletTemperature)}."
            + (rated.Status == Status.Ok ? "" : $" This row is extrapolated: {rated.Message}");
        string heading = name.Length == 0 ? "Temperatures" : $"Temperatures: {name}";
        IChart[] charts = !isPlain ? [AlongPasses(samples, rated, scales)]
            : isCrossed ? [.. Face(samples, rated, hot, cold, scales)]
            : [Profile(samples, rated, hot, cold, scales)];
        return new Figure(heading, charts) { Lead = lead };

        string Show(double temperature) => SheetText.Of(temperature, scales.Degrees);
    }

    private static Chart Profile(Sample[] samples, RatingResult rated, Inflow hotIn, Inflow coldIn, Scales scales)
    {
        double? path = rated.Value.Core.HasSaturatedSide ? null : rated.Hot.Length * (rated.Hardware?.Hot.Passes ?? 1);
        double length = path is { } metres ? scales.Length.FromSi(metres) : 1;
        bool isParallel = rated.Value.Core.Pattern.InletsMeet;
        Series hot = new("hot", Palette.Red, isMarkers: false), cold = new("cold", Palette.Blue, isMarkers: false);
        AddEnd(0, hotIn.Temperature, isParallel ? coldIn.Temperature : rated.Cold.OutletTemperature);
        Array.ForEach(samples, sample => Add(sample.Position.Hot.Along, sample.Hot, sample.Cold));
        AddEnd(1, rated.Hot.OutletTemperature, isParallel ? rated.Cold.OutletTemperature : coldIn.Temperature);
        string along = path is null ? "share of the area from the hot inlet" : $"distance from the hot inlet [{scales.Length.Symbol}]";
        return new Chart(along, scales.Title("temperature")) { Series = { hot, cold } };

        void AddEnd(double share, double hotKelvin, double coldKelvin) =>
            Add(share, scales.Degrees.FromSi(hotKelvin), scales.Degrees.FromSi(coldKelvin));

        void Add(double share, double hotTemperature, double coldTemperature)
        {
            hot.Add(share * length, hotTemperature, rated.Status);
            cold.Add(share * length, coldTemperature, rated.Status);
        }
    }

    /// <summary>Along the stream that is in the tubes or makes more passes, with the mean of the other over what lies beside it.</summary>
    private static Chart AlongPasses(Sample[] samples, RatingResult rated, Scales scales)
    {
        bool isHot = rated.Hardware!.Layout switch
        {
            FlowLayout.TubeRows rows => rows.HotIsInside,
            FlowLayout.SideBySide tubes => tubes.HotIsInside,
            _ => rated.Hardware.Hot.Passes >= rated.Hardware.Cold.Passes,
        };
        int passes = 1 + samples.Max(sample => sample.Position.Of(isHot).Pass);
        Series hot = new("hot", Palette.Red, isMarkers: false), cold = new("cold", Palette.Blue, isMarkers: false);
        foreach (IGrouping<double, Sample> place in samples.GroupBy(ShareOfPath).OrderBy(place => place.Key))
        {
            hot.Add(place.Key, place.Average(sample => sample.Hot), rated.Status);
            cold.Add(place.Key, place.Average(sample => sample.Cold), rated.Status);
        }

        return new Chart($"share of the {(isHot ? "hot" : "cold")} stream's path", scales.Title("temperature"))
        {
            Series = { hot, cold },
            StartsAtZero = true,
        };

        double ShareOfPath(Sample sample) => sample.Position.Of(isHot).Share(passes);
    }

    /// <summary>The hot stream enters at the left, and the cold from below. A stream with passes turns back after each.</summary>
    private static ColourMap[] Face(Sample[] samples, RatingResult rated, Inflow hot, Inflow cold, Scales scales)
    {
        (int hotPasses, int coldPasses) = (rated.Exchanger.Hot.Passes, rated.Exchanger.Cold.Passes);

        // In the order in which the stream that goes straight through meets them.
        Sample[][] passes =
            [.. samples.GroupBy(sample => sample.Position.Hot.Pass).OrderBy(pass => pass.Key).Select(pass => pass.ToArray())];
        passes = hotPasses > 1 ? [.. passes.Reverse()] : passes;
        return [Map(scales.Title("hot stream"), sample => sample.Hot), Map(scales.Title("cold stream"), sample => sample.Cold)];

        ColourMap Map(string title, Func<Sample, double> temperature)
        {
            Func<double, double, double>[] fields = Array.ConvertAll(passes, pass => Interpolate(pass, temperature));
            double[,] values = new double[Columns, Rows];
            for (int column = 0; column < Columns; column++)
            {
                for (int row = 0; row < Rows; row++)
                {
                    double x = (column + 0.5) / Columns, y = (row + 0.5) / Rows;
                    double through = passes.Length * (hotPasses > 1 ? y : x), across = hotPasses > 1 ? x : y;
                    int pass = (int)through;

                    // The stream that turns starts in the pass that the other meets last.
                    across = (passes.Length - 1 - pass) % 2 == 0 ? across : 1 - across;
                    values[column, row] = hotPasses > 1 ? fields[pass](across, through - pass) : fields[pass](through - pass, across);
                }
            }

            return new ColourMap(title, values)
            {
                XTitle = TitleOf("hot", hotPasses, rated.Hot.Length, scales.Length),
                YTitle = TitleOf("cold", coldPasses, rated.Cold.Length, scales.Length),
                Aspect = (double)Columns / Rows,
                AlsoCovers = [scales.Degrees.FromSi(hot.Temperature), scales.Degrees.FromSi(cold.Temperature)],
            };
        }
    }

    private static string TitleOf(string side, int passes, double? length, Unit unit) =>
        $"{side} flow{(passes > 1 ? Invariant($", in {passes} passes") : "")}{(length is { } m ? $", {SheetText.Of(m, unit)}" : "")} "
        + (passes > 1 ? "⇄" : "→");

    /// <summary>Bilinear on the finest grid of a pass, by the position along the hot stream and along the cold.</summary>
    private static Func<double, double, double> Interpolate(Sample[] pass, Func<Sample, double> temperature)
    {
        IGrouping<double, Sample>[] lines = [.. pass.GroupBy(sample => sample.Position.Hot.Along).OrderBy(line => line.Key)];
        int finest = lines.Max(line => line.Count());
        lines = Array.FindAll(lines, line => line.Count() == finest);
        double[] along = Array.ConvertAll(lines, line => line.Key);
        LinearSpline[] across = Array.ConvertAll(
            lines, line => LinearSpline.Interpolate(line.Select(sample => sample.Position.Cold.Along), line.Select(temperature)));
        return (x, y) =>
        {
            int found = Array.BinarySearch(along, x), i = Math.Clamp(found < 0 ? ~found : found, 1, along.Length - 1);
            return double.Lerp(across[i - 1].Interpolate(y), across[i].Interpolate(y), (x - along[i - 1]) / (along[i] - along[i - 1]));
        };
    }

    private sealed record Scales(Unit Degrees, Unit Length)
    {
        public string Title(string name) => $"{name} [{Degrees.Symbol}]";
    }
}
