namespace HxPlugins.Sections;

/// <summary>Cuts curved walls into pieces whose chords make a valid polygon close to the true shape.</summary>
internal static class WallDivision
{
    // In radians: the arc of a first piece, and the angle between a piece and its chord above which the piece is halved.
    private const double LargestSweep = Math.PI / 4;
    private const double LargestAngleToChord = 0.4;

    // Halving would go on for ever beside a gap that is almost closed, so a section that needs more pieces is refused.
    private const int MostPieces = 4000;

    public static List<WallPiece>[] Divide(Outline outline)
    {
        List<WallPiece>[] loops = Array.ConvertAll(outline.Loops, loop => loop.SelectMany(EqualPieces).ToList());
        for (bool changed = true; changed;)
        {
            if (loops.Sum(loop => loop.Count) > MostPieces)
            {
                throw new SurfaceException("The section cannot be meshed: a gap beside a curved wall is too narrow. Widen it.");
            }

            changed = false;
            for (int i = 0; i < loops.Length; i++)
            {
                List<WallPiece> finer = HalveCoarsePieces(loops[i], loops);
                changed |= finer.Count > loops[i].Count;
                loops[i] = finer;
            }
        }

        return loops;
    }

    private static IEnumerable<WallPiece> EqualPieces(Wall wall)
    {
        int count = wall.IsCurved ? Math.Max(2, (int)Math.Ceiling((Math.Abs(wall.Sweep) / LargestSweep) - 1e-6)) : 1;
        for (int i = 0; i < count; i++)
        {
            yield return new WallPiece(wall, (double)i / count, (i + 1.0) / count);
        }
    }

    private static List<WallPiece> HalveCoarsePieces(List<WallPiece> loop, List<WallPiece>[] loops)
    {
        List<WallPiece> finer = [];
        for (int i = 0; i < loop.Count; i++)
        {
            SolveScope.CancellationToken.ThrowIfCancellationRequested();
            WallPiece piece = loop[i], before = loop[(i + loop.Count - 1) % loop.Count], after = loop[(i + 1) % loop.Count];
            if (piece.Wall.IsCurved && (BendsTooMuch(piece) || BulgesNearAnother(piece, before, after, loops)))
            {
                finer.Add(piece.Before(0.5));
                finer.Add(piece.After(0.5));
            }
            else
            {
                finer.Add(piece);
            }
        }

        return finer;
    }

    private static bool BendsTooMuch(WallPiece piece)
    {
        Point chord = piece.End - piece.Start;
        return Math.Max(Math.Abs(chord.AngleTo(piece.Tangent(0))), Math.Abs(chord.AngleTo(piece.Tangent(1)))) > LargestAngleToChord;
    }

    private static bool BulgesNearAnother(WallPiece piece, WallPiece before, WallPiece after, List<WallPiece>[] loops)
    {
        double bulge = piece.Bulge;
        return Array.Exists(loops, loop => loop.Exists(other =>
            other != piece && other != before && other != after
            && PointMath.DistanceBetweenLines(piece.Start, piece.End, other.Start, other.End) < 2 * bulge));
    }
}
