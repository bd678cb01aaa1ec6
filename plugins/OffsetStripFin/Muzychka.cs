namespace HxPlugins.OffsetStripFin;

/// <summary>
/// Muzychka and Yovanovich 2001, eqs. 24 and 29-31. The fin is a row of short ducts, and a laminar asymptote is blended with one
/// for a turbulent wake. It is meant for any Re; the data behind it run from Re 120 to 10000, in air.
/// </summary>
internal sealed class Muzychka : ISurfaceModel
{
    private static readonly BlendParameter Friction = new("friction", 3, "Laminar and turbulent-wake f");
    private static readonly BlendParameter Heat = new("heat", 3.5, "Laminar and turbulent-wake j");

    public ModelDescription Description { get; } = new()
    {
        Id = "osf/muzychka",
        Title = "Offset strip fin as short ducts, from creeping flow to a turbulent wake",
        Source = "Muzychka and Yovanovich 2001, Modeling the f and j characteristics of the offset strip fin array, eqs. 24 and 29-31",
        Parameters = StripFin.Parameters,
        Ranges =
        [
            ValidRange.Reynolds(1, 1e5),
            ValidRange.Prandtl(0.1, 1000),
            ValidRange.Derived("finThickness/stripLength", arguments => StripFin.From(arguments).ThicknessOverLength, 0, 0.25, "thin strips"),
        ],
        Blends = [Friction, Heat],
        ExpectedError = new(0.163, 0.208, "13 surfaces of Kays and London"),
        Warnings = ["Compared with measurements only in air, for Re 120 to 10000. Beyond that it rests on its asymptotes."],
        Example = StripFin.Example,
    };

    public Surface Bind(Arguments arguments)
    {
        StripFin fin = StripFin.From(arguments);
        return new Bound(fin.Passage, fin.L, Subchannel.Rectangular(fin), arguments[Friction], arguments[Heat]);
    }

    private sealed class Bound : VectorSurface
    {
        private static readonly Blend Graetz = Blend.ChurchillUsagi(5);

        private readonly Blend friction, heat;
        private readonly double lengthRatio, developedFriction, formDrag, developedHeat, entranceHeat;

        public Bound(Passage passage, double stripLength, Subchannel channel, Blend friction, Blend heat)
            : base(passage)
        {
            this.friction = friction;
            this.heat = heat;
            lengthRatio = stripLength / passage.HydraulicDiameter;
            double diameterRatio = passage.HydraulicDiameter / channel.Diameter;
            developedFriction = channel.FRe * diameterRatio;
            formDrag = channel.ProfileOverWall * StripFin.DragCoefficient;
            developedHeat = channel.Nu * diameterRatio;
            entranceHeat = 0.641 * Math.Cbrt(channel.FRe * diameterRatio / lengthRatio);
        }

        protected override (T F, T J) Formula<T>(in T re, in T pr)
        {
            T reStrip = re * lengthRatio;
            T turbulentSkin = 0.074 * T.Pow(reStrip, -0.2);

            T laminarF = (developedFriction / re) + (1.328 / T.Sqrt(reStrip));
            T laminarJ = Graetz.Join(developedHeat / (re * T.Pow(pr, 1.0 / 3)), entranceHeat * T.Pow(re, -2.0 / 3));

            return (friction.Join(laminarF, turbulentSkin + formDrag), heat.Join(laminarJ, 0.5 * turbulentSkin));
        }
    }
}
