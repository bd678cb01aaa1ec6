using HxPlugins.Shared;

namespace HxPlugins.OffsetStripFin;

/// <summary>
/// Muzychka and Yovanovich 2001, eqs. 24 and 29-31. The fin is a row of short ducts, and a laminar asymptote is blended with one
/// for a turbulent wake. It is meant for any Re; the data behind it run from Re 120 to 10000, in air.
/// </summary>
/// <remarks>
/// fRe, Nu and D are those of the <see cref="Subchannel"/>, ReL = Re L / dh, and n and m are the exponents of the two blends.
/// <code>
/// f = ((fRe (dh / D) / Re + 1.328 ReL^-1/2)^n + (0.074 ReL^-1/5 + 0.88 edge area / wall area)^n)^(1/n)
/// j = (((Nu (dh / D) / (Re Pr^1/3))^5 + (0.641 (fRe dh^2 / (D L))^1/3 Re^-2/3)^5)^(m/5) + (0.037 ReL^-1/5)^m)^(1/m)
/// </code>
/// A fin with s = 1.5, H = 6.2, t = 0.1 and L = 3.2 mm has f = 0.05678 and j = 0.01574 at Re = 1000 and Pr = 0.71.
/// </remarks>
internal sealed class Muzychka : ISurfaceModel
{
    private static readonly BlendParameter Friction = new("friction", 3, "Laminar and turbulent-wake f");
    private static readonly BlendParameter Heat = new("heat", 3.5, "Laminar and turbulent-wake j");

    // Made on first use, so that a job with rectangular fins never loads the solver.
    private SlantedSubchannels? slanted;

    public ModelDescription Description { get; } = new()
    {
        Id = "osf/muzychka",
        Title = "Offset strip fin as short ducts, from creeping flow to a turbulent wake",
        Source = "Muzychka and Yovanovich 2001, Modeling the f and j characteristics of the offset strip fin array, eqs. 24 and 29-31",
        Parameters = [.. StripFin.Parameters, SubchannelShape.Choice, SubchannelShape.CrestWidth],
        Ranges =
        [
            ValidRange.Reynolds(1, 1e5),
            ValidRange.Prandtl(0.1, 1000),
            ValidRange.Derived(
                "finThickness/stripLength", arguments => StripFin.From(arguments).ThicknessOverLength, 0, 0.25, "thin strips"),
        ],
        Blends = [Friction, Heat],
        ExpectedError = new(0.163, 0.208, "13 surfaces of Kays and London") { Source = ErrorSource.Measured },
        Warnings = ["It was compared only with rectangular fins in air, at Re 120 to 10000. Elsewhere it rests on its asymptotes."],
        Example = StripFin.Example,
    };

    public Surface Bind(Arguments arguments)
    {
        StripFin fin = StripFin.From(arguments);
        (Passage passage, Subchannel channel) = arguments[SubchannelShape.Choice] == SubchannelShape.Rectangle
            ? (fin.Passage, Subchannel.Rectangular(fin))
            : LazyInitializer.EnsureInitialized(ref slanted, () => new SlantedSubchannels()).Solve(fin, arguments);
        return new Bound(passage, fin.L, channel, arguments[Friction], arguments[Heat]);
    }

    private sealed class Bound : VectorSurface
    {
        private static readonly Blend Graetz = Blend.ChurchillUsagi(5);

        private readonly Blend friction, heat;
        private readonly double developedF, plateF, turbulentF, formDrag, developedJ, entranceJ;

        public Bound(Passage passage, double stripLength, Subchannel channel, Blend friction, Blend heat)
            : base(passage)
        {
            this.friction = friction;
            this.heat = heat;
            double length = stripLength / passage.HydraulicDiameter, diameter = channel.Diameter / passage.HydraulicDiameter;
            developedF = channel.FRe / diameter;
            plateF = 1.328 / Math.Sqrt(length);
            turbulentF = 0.074 * Math.Pow(length, -0.2);
            formDrag = channel.ProfileOverWall * StripFin.DragCoefficient;
            developedJ = channel.Nu / diameter;
            entranceJ = 0.641 * Math.Cbrt(channel.FRe / (diameter * length));
            Caveat = channel.Caveat;
        }

        public override string? Caveat { get; }

        public override Spread SpreadAt(double re, double pr) => new(0.203, 0.198);

        protected override (T F, T J) Formula<T>(T re, T pr)
        {
            T lnRe = T.Log(re);
            T turbulentSkin = turbulentF * T.Exp(-0.2 * lnRe);
            T laminarF = (developedF + (plateF * T.Sqrt(re))) / re;
            T laminarJ = Graetz.Join(developedJ / (re * T.Pow(pr, 1.0 / 3)), entranceJ * T.Exp(-2.0 / 3 * lnRe));

            return (friction.Join(laminarF, turbulentSkin + formDrag), heat.Join(laminarJ, 0.5 * turbulentSkin));
        }
    }
}
