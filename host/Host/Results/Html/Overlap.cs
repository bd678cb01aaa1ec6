using System.Numerics;

namespace HxPlugins.Hosting.Results.Html;

/// <summary>Finds the series that would be hidden by those drawn after them.</summary>
internal static class Overlap
{
    // Near is a share of the chart's side. A series is hidden if HiddenShare of its probed points lie that near to another.
    private const float Near = 0.005f;
    private const double HiddenShare = 0.6;
    private const int Probes = 40;

    /// <summary>For each series, how many layers of other colours lie on top of it.</summary>
    public static int[] Depths(IReadOnlyList<Series> series, AxisRange x, AxisRange y)
    {
        Vector2[][] points = [.. series.Select(each => each.Values.Select(Place).ToArray())];
        int[] depths = new int[series.Count];
        for (int i = series.Count - 2; i >= 0; i--)
        {
            // Spread over the chart, however the points crowd at one end.
            Vector2[] probes = [.. points[i].DistinctBy(point => (int)(Probes * point.X))];
            for (int top = i + 1; top < series.Count; top++)
            {
                // Markers leave a line beneath them in sight, and the grey ones are only a background.
                bool canHide = series[top].Colour != series[i].Colour && series[top].IsMarkers == series[i].IsMarkers
                    && series[i].Colour >= 0;
                if (canHide && probes.Count(probe => Covers(points[top], series[top].IsMarkers, probe)) > HiddenShare * probes.Length)
                {
                    depths[i] = Math.Max(depths[i], depths[top] + 1);
                }
            }
        }

        return depths;

        Vector2 Place(Series.Sample sample) => new((float)x.ShareOf(sample.X), (float)y.ShareOf(sample.Y));
    }

    private static bool Covers(Vector2[] points, bool isMarkers, Vector2 probe)
    {
        for (int i = 0; i < points.Length; i++)
        {
            Vector2 step = isMarkers || i == 0 ? Vector2.Zero : points[i - 1] - points[i];
            float along = step == Vector2.Zero ? 0 : Math.Clamp(Vector2.Dot(probe - points[i], step) / step.LengthSquared(), 0, 1);
            if (Vector2.Distance(probe, points[i] + (along * step)) < Near)
            {
                return true;
            }
        }

        return false;
    }
}
