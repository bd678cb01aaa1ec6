namespace HxPlugins.Cells.Geometry;

/// <summary>
/// Looks for sheets and wires that can slip between a grid's nodes. All three grids may miss one alike, so the error estimate would not
/// show it.
/// </summary>
internal static class ThinParts
{
    private const int LinesPerAxis = 40, SamplesPerCell = 8;

    // Lines that graze a curved wall or clip an edge also cross little solid. So thin crossings count only if they are more than
    // UsualShare of all crossings, and at least FewestToCount.
    private const double UsualShare = 0.2;
    private const int FewestToCount = 6;

    /// <summary>Whether much of the solid that some lines along the axes cross is thinner than one cell.</summary>
    public static bool AreIn(Grid grid)
    {
        int thin = 0, all = 0;
        for (int line = 1; line <= 3 * LinesPerAxis; line++)
        {
            // Multiples of these three numbers fill a cube evenly.
            var start = new Position(Across(0, line * 0.8191725), Across(1, line * 0.6710436), Across(2, line * 0.5497005));
            foreach (int samples in SolidRuns(grid, start, line % 3, line * 0.618034 % 1))
            {
                all++;
                thin += samples < SamplesPerCell ? 1 : 0;
            }
        }

        return thin >= FewestToCount && thin > UsualShare * all;

        double Across(int axis, double share) => grid.Rulers[axis].Start + (share % 1 * grid.Rulers[axis].Length);
    }

    /// <summary>How many samples lie in each stretch of solid. One that reaches an end of the box may go on, and counts as thick.</summary>
    private static IEnumerable<int> SolidRuns(Grid grid, Position start, int axis, double phase)
    {
        Ruler ruler = grid.Rulers[axis];
        int run = 0;
        for (int sample = 0; sample < ruler.Count * SamplesPerCell; sample++)
        {
            int cell = 1 + (sample / SamplesPerCell);
            double at = ruler.Faces[cell] + (ruler.Width(cell) * ((sample % SamplesPerCell) + phase) / SamplesPerCell);
            if (grid.IsSolid(start.Moved(axis, at - start[axis])))
            {
                run += sample == 0 ? SamplesPerCell : 1;
            }
            else if (run > 0)
            {
                yield return run;
                run = 0;
            }
        }

        if (run > 0)
        {
            yield return SamplesPerCell;
        }
    }
}
