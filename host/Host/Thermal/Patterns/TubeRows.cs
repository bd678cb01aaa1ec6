namespace HxPlugins.Hosting.Thermal.Patterns;

/// <summary>Rows of tubes, each a line: their fluid is mixed in a tube and at each turn, and the crossing stream never is.</summary>
/// <remarks>
/// With fewer passes than rows, each pass takes its share of the rows, and a row that two passes share is two thin rows. With more, the
/// passes of a row lie side by side, each in its own lanes, and unfold into one long tube: the same as one pass for each row.
/// </remarks>
/// <param name="rows">How many there are.</param>
/// <param name="passes">Of the tubes' stream. Unequal circuits have a mean that is not whole, and a last pass that is shorter.</param>
/// <param name="hotIsInside">Which stream is in the tubes.</param>
/// <param name="isParallel">Whether it starts in the row that the other meets first.</param>
internal sealed class TubeRows(int rows, double passes, bool hotIsInside, bool isParallel) : FlowPattern
{
    // The crossing stream has one state in a strip, so a shallow core is cut into at least this many.
    private const int FewestStrips = 4;

    private Strip[] Strips => field ??= Cut();

    private StripNetwork Network => field ??= new StripNetwork(Strips);

    public override ReadOnlySpan<int> Refinements(bool conducts) => StripNetwork.Refinements(Strips.Length);

    public override bool HasLanes(bool isHot) => isHot != hotIsInside || passes < rows;

    protected override double Relation(double ntu, Capacities c) => Network.EffectivenessAt(ntu, c);

    protected override CoreMesh CreateMesh(GaussBasis basis) => new LineMesh(basis, Strips);

    protected override FlowPattern Swap() => new TubeRows(rows, passes, !hotIsInside, isParallel);

    protected override FlowPattern Reverse() => new TubeRows(rows, passes, hotIsInside, !isParallel);

    /// <summary>Follows the tubes' stream, with depth as a share of the core's.</summary>
    private Strip[] Cut()
    {
        const double Rounding = 1e-9;
        double turns = Math.Min(passes, rows), from = 0;
        int slices = (FewestStrips + rows - 1) / rows;
        List<Strip> strips = [];
        for (int id = 0; from < 1 - Rounding; id++)
        {
            (int row, int pass) = ((int)((from * rows) + Rounding), (int)((from * turns) + Rounding));
            double passStart = pass / turns, passEnd = Math.Min(1, (pass + 1) / turns), to = Math.Min((row + 1.0) / rows, passEnd);
            var tubes = new Channel(id, pass, (to - from) / (passEnd - passStart), IsForward: pass % 2 == 0);
            var strip = new Strip((to - from) / slices, hotIsInside ? tubes : null, hotIsInside ? null : tubes);
            strips.AddRange(Enumerable.Repeat(strip, slices));
            from = to;
        }

        return isParallel ? [.. strips] : [.. Enumerable.Reverse(strips)];
    }
}
