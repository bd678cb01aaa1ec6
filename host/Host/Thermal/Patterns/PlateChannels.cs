namespace HxPlugins.Hosting.Thermal.Patterns;

/// <summary>A pack of plates, channel by channel. Each outer channel is heated on one face, and so lags the others.</summary>
/// <remarks>
/// The ends of the pack, and each change of pass, disturb only the channels near them. The like plates between those count as one wide
/// plate, whose two channels each take half of the flow that goes with it, so a pack of any size costs the same. Against every channel
/// solved, that is within 0.05 % in duty up to NTU 10.
/// </remarks>
internal sealed class PlateChannels : FlowPattern
{
    private readonly Pack pack;

    private PlateChannels(Pack pack) => this.pack = pack;

    public override AxialFlow? Overall => pack.FirstPasses == pack.SecondPasses ? field ??= new AxialFlow(pack.IsParallel) : null;

    // Its outer channels still differ from the others.
    public override FlowPattern AgainstOneTemperature => this;

    // The mesh need only follow the properties. Its duty is then corrected by the relation, which keeps more plates apart.
    private Strip[] Coarse => field ??= Cut(pack, kept: 1);

    private StripNetwork Fine =>
        field ??= new(Cut(pack, kept: (int)Math.Ceiling(8 / Math.Sqrt(Math.Max(pack.FirstPasses, pack.SecondPasses)))));

    /// <summary>The streams start at opposite ends. Of the two ways to pipe the first pass, it takes that of greater duty.</summary>
    /// <param name="plates">With the two at the ends.</param>
    /// <param name="hotPasses">Of the hot stream.</param>
    /// <param name="coldPasses">Of the cold one, which has the first channel.</param>
    /// <param name="isParallel">Whether one stream then runs backwards.</param>
    public static FlowPattern Of(int plates, int hotPasses, int coldPasses, bool isParallel)
    {
        var pack = new Pack(plates, coldPasses, hotPasses, FirstIsHot: false, SecondStartsForward: false, IsParallel: false);
        PlateChannels one = new(pack), other = new(pack with { SecondStartsForward = true });
        var usual = new Capacities(1, 1);
        FlowPattern better = hotPasses * coldPasses == 1 || one.EffectivenessAt(3, usual) >= other.EffectivenessAt(3, usual) ? one : other;
        return isParallel ? better.Reversed : better;
    }

    public override ReadOnlySpan<int> Refinements(bool conducts) => StripNetwork.Refinements(Coarse.Length);

    public override bool IsUneven(bool isHot) => true;

    protected override double Relation(double ntu, Capacities c) => Fine.EffectivenessAt(ntu, c);

    protected override CoreMesh CreateMesh(GaussBasis basis) => new LineMesh(basis, Coarse);

    protected override FlowPattern Swap() => new PlateChannels(pack with { FirstIsHot = !pack.FirstIsHot });

    protected override FlowPattern Reverse() => new PlateChannels(pack with { IsParallel = !pack.IsParallel });

    /// <param name="pack">The pack.</param>
    /// <param name="kept">How many plates are kept apart at each end of a run of like ones.</param>
    private static Strip[] Cut(Pack pack, int kept)
    {
        // The plates that each strip stands for. An odd number begins and ends with unlike channels, as one plate does.
        List<int> widths = [];
        for (int start = 0, end; start < pack.Plates - 2; start = end)
        {
            end = start + 1;
            while (end < pack.Plates - 2 && pack.PassOf(end + 1) == pack.PassOf(end - 1))
            {
                end++;
            }

            int run = end - start, wide = Math.Max(1, run - (2 * kept) - (1 - (run % 2))), before = (run - wide) / 2;
            widths.AddRange([.. Enumerable.Repeat(1, before), wide, .. Enumerable.Repeat(1, run - wide - before)]);
        }

        var channels = new Channel[widths.Count + 1];
        for (int id = 0, index = 0; id < channels.Length; index += id < widths.Count ? widths[id] : 0, id++)
        {
            double count = ((id > 0 ? widths[id - 1] : 1) + (id < widths.Count ? widths[id] : 1)) / 2.0;
            channels[id] = pack.ChannelAt(index, id, count);
        }

        // A strip has an even channel on one face, which is the first stream's, and an odd one on the other.
        (int hot, int cold) = pack.FirstIsHot ? (0, 1) : (1, 0);
        return [.. widths.Select((width, i) => new Strip(width / (pack.Plates - 2.0), Beside(i, hot), Beside(i, cold)))];

        Channel Beside(int strip, int parity) => channels[strip % 2 == parity ? strip : strip + 1];
    }

    /// <summary>The first stream has the even channels, from 0, and makes its passes in their order.</summary>
    private readonly record struct Pack(
        int Plates, int FirstPasses, int SecondPasses, bool FirstIsHot, bool SecondStartsForward, bool IsParallel)
    {
        /// <summary>Counted from the start of the pack, whichever way the stream goes.</summary>
        public int PassOf(int channel) => channel / 2 * PassesOf(channel) / CountOf(channel);

        /// <summary>Some channels like the one at an index.</summary>
        public Channel ChannelAt(int index, int id, double count)
        {
            (int place, int passes, int total) = (PassOf(index), PassesOf(index), CountOf(index));
            double flow = count / (FirstIn(place + 1) - FirstIn(place));
            if (index % 2 == 0)
            {
                return new Channel(id, place, flow, IsForward: place % 2 == 0);
            }

            int pass = passes - 1 - place;
            bool isForward = pass % 2 == 0 ? SecondStartsForward : !SecondStartsForward;
            return IsParallel ? new Channel(id, place, flow, !isForward) : new Channel(id, pass, flow, isForward);

            int FirstIn(int inPass) => ((inPass * total) + passes - 1) / passes;
        }

        private int PassesOf(int channel) => channel % 2 == 0 ? FirstPasses : SecondPasses;

        private int CountOf(int channel) => (Plates - (channel % 2)) / 2;
    }
}
