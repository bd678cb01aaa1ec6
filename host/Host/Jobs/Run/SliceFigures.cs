namespace HxPlugins.Hosting.Jobs.Run;

/// <summary>Pictures of the flow at one row of each sweep whose model solves for its fields.</summary>
internal static class SliceFigures
{
    // Each picture may take a solve, and adds some tens of kilobytes to the page.
    private const int MostFigures = 4;
    private const int RowsToChooseFrom = 16;

    /// <summary>Nothing is computed until this is enumerated.</summary>
    /// <param name="sweeps">The job.</param>
    /// <param name="columns">The table's columns.</param>
    /// <param name="evaluate">Fills in the results of some rows.</param>
    public static IEnumerable<Figure> Of(List<Sweep> sweeps, List<string> columns, Action<RowBlock, SurfaceRows> evaluate) =>
        sweeps.Select(sweep => Of(sweep, columns, evaluate)).OfType<Figure>().Take(MostFigures);

    private static Figure? Of(Sweep sweep, List<string> columns, Action<RowBlock, SurfaceRows> evaluate)
    {
        var block = new RowBlock(columns, RowsToChooseFrom);
        var surfaces = new BoundSurface[RowsToChooseFrom];
        foreach (BlockPlan plan in sweep.Plan(RowsToChooseFrom, columns, Remember).Take(1))
        {
            block.Fill(0, plan);
        }

        int row = block.Statuses.IndexOf(Status.Ok) is >= 0 and int first ? first : block.Statuses.IndexOf(Status.Extrapolated);
        if (row < 0)
        {
            return null;
        }

        (double re, double pr) = (block[columns.IndexOf("re")].NumberAt(row), block[columns.IndexOf("pr")].NumberAt(row));
        IChart[] maps = [.. SlicesAt(surfaces[row], re, pr).Select(Map)];
        return maps.Length == 0 ? null : new Figure($"Inside {sweep.Model.Id}", maps)
        {
            Lead = Invariant($"Row {row + 1} of {sweep.CaseName}, at Re {Wording.Number(re)} and Pr {Wording.Number(pr)}. Grey is solid."),
        };

        void Remember(RowBlock rows, SurfaceRows ofSurface)
        {
            evaluate(rows, ofSurface);
            surfaces.AsSpan(ofSurface.Start..ofSurface.End).Fill(ofSurface.Surface);
        }
    }

    private static Slice[] SlicesAt(BoundSurface surface, double re, double pr)
    {
        try
        {
            return surface.EvaluateSlices(re, pr);
        }
        catch (SurfaceException)
        {
            // A picture that fails is left out, since the table is of use without it.
            return [];
        }
    }

    private static ColourMap Map(Slice slice)
    {
        int rows = slice.Values.Count / slice.Columns;
        double[,] values = new double[slice.Columns, rows];
        for (int i = 0; i < slice.Values.Count; i++)
        {
            values[i % slice.Columns, rows - 1 - (i / slice.Columns)] = slice.Values[i];
        }

        return new ColourMap(slice.Name, values)
        {
            XTitle = Invariant($"{1000 * slice.Width:G3} mm"),
            YTitle = Invariant($"{1000 * slice.Height:G3} mm"),
            Aspect = slice.Width / slice.Height,
        };
    }
}
