namespace HxPlugins.Hosting.Thermal.Keys;

/// <summary>
/// Which keys of an exchanger go together: the one rule book. It asks only which keys are given, so it serves a typed exchanger and a
/// job alike, and a job's reader need only add the line. What depends on a surface's geometry is left to <see cref="SideLayout"/>.
/// </summary>
internal readonly record struct CoreRules(GivenKeys Core, GivenKeys Hot, GivenKeys Cold)
{
    public const string OneSize = "give the side's size as exactly one of flowArea, channels, and layers with their width.";

    public const string NoNominalTarget = "the point needs its duty, its effectiveness or a side's outletTemperature. Add one.";

    private const KeyGroup OfFilm = KeyGroup.Surface | KeyGroup.Film | KeyGroup.Passage | KeyGroup.Size;

    /// <summary>Whether a data sheet's point is all that is known of the core.</summary>
    public bool IsOffDesign => Core.Has(CoreKeys.Nominal) && !IsConstruction && !HasFilm(Hot) && !HasFilm(Cold);

    /// <summary>Whether the size across the flow is sought.</summary>
    public bool HasLimit => Hot.Has(SideKeys.MaxPressureDrop) || Cold.Has(SideKeys.MaxPressureDrop);

    /// <summary>Whether a target asks for a size.</summary>
    public bool Sizes { get; } =
        Core.Of(KeyGroup.Target).Any() || Hot.Has(SideKeys.OutletTemperature) || Cold.Has(SideKeys.OutletTemperature);

    public bool IsConstruction => Core.Has(CoreKeys.Construction);

    public bool IsHumid => Array.Exists(SideKeys.Humidities, Hot.Has) || Array.Exists(SideKeys.Humidities, Cold.Has);

    public bool GivesMass =>
        IsConstruction || (Core.Has(CoreKeys.WallDensity) && (Core.Has(CoreKeys.WallThickness) || Core.Has(CoreKeys.ConductionArea)));

    public GivenKeys Of(SideName side) => side == SideName.Hot ? Hot : Cold;

    /// <exception cref="SurfaceException">A value is impossible, or a rule is broken.</exception>
    public static void Check(Exchanger exchanger, SizingTarget? target = null)
    {
        if (!Enum.IsDefined(exchanger.Arrangement))
        {
            throw Inputs.Problem(CoreKeys.Arrangement.Name, "the arrangement is none of those known.");
        }

        // Whether a target's value can be met depends on the inlets, and the search says so.
        List<Key> own = target is null ? [] : [.. CoreKeys.Targets.Where(key => key.Get(target) is not null)];
        own.AddRange(exchanger.Construction is null ? [] : [CoreKeys.Construction]);
        own.AddRange(exchanger.Nominal is null ? [] : [CoreKeys.Nominal]);
        own.AddRange(target?.Find is null ? [] : [CoreKeys.Find]);
        GivenKeys core = new GivenKeys(null, own).With(exchanger, CoreKeys.Hardware);
        new CoreRules(core, KeysOf(SideName.Hot, exchanger.Hot), KeysOf(SideName.Cold, exchanger.Cold)).CheckHardware();
        CheckPasses(exchanger);
        CheckArrangement(exchanger);

        GivenKeys KeysOf(SideName name, CoreSide side)
        {
            if (side.Surface is not null && exchanger.Construction is not null)
            {
                const string Message = "a construction binds its own surfaces. Choose this one with Construction.WithSurface.";
                throw Inputs.Problem("surface", Message, name);
            }

            List<Key> keys = side.Surface is null ? [] : [SideKeys.Model];
            if (target?.OutletOf == name)
            {
                keys.Add(SideKeys.OutletTemperature);
            }

            var limit = new ProcessStream { MaxPressureDrop = target?.MaxPressureDrop(name) };
            return new GivenKeys(name, keys).With(side, SideKeys.Hardware).With(limit, [SideKeys.MaxPressureDrop]);
        }
    }

    /// <exception cref="SurfaceException">The passes do not suit the arrangement.</exception>
    public static void CheckPasses(Exchanger core)
    {
        if (core is { Hot.Passes: > 1, Cold.Passes: > 1 })
        {
            throw Inputs.Problem("passes", "only one stream can make several passes across the other. Remove passes from one side.");
        }

        if (Math.Max(core.Hot.Passes, core.Cold.Passes) > 1 && !core.Arrangement.IsCrossed())
        {
            throw Inputs.Problem("passes", "in a general core, passes cross the other stream. For those of plates, use the construction "
                + "plate-pack; for tubes in a crossflow, use coil or tube-bank, or change the arrangement.");
        }
    }

    /// <exception cref="SurfaceException">The construction cannot be built for the arrangement.</exception>
    public static void CheckArrangement(Exchanger core)
    {
        if (core.Construction?.Description is { } kind
            && core.Arrangement > (kind.TakesCrossflow ? Arrangement.Crossflow : Arrangement.Parallel))
        {
            string choices = kind.TakesCrossflow ? "counterflow, parallel or crossflow" : "counterflow or parallel";
            throw Inputs.Problem(
                CoreKeys.Arrangement.Name, $"{kind.Id} has a flow pattern of its own. Leave out arrangement, or write {choices}.");
        }
    }

    /// <summary>A typed inlet is whole by its nature, so only a job can break these.</summary>
    public static void CheckStream(GivenKeys side)
    {
        if (IsSaturated(side))
        {
            CheckSaturated(side);
            return;
        }

        if (Array.FindAll(SideKeys.Humidities, side.Has) is [var one, var other, ..])
        {
            side.Refuse(other, $"{one.Name} gives the humidity");
        }

        side.Require(SideKeys.Fluid);
        if (side.Has(SideKeys.FaceVelocity))
        {
            side.Refuse(SideKeys.VolumeFlow, "faceVelocity gives the flow");
            side.Refuse(SideKeys.MassFlow, "faceVelocity gives the flow");
        }
        else if (side.Has(SideKeys.VolumeFlow))
        {
            side.Refuse(SideKeys.MassFlow, "volumeFlow gives the flow");
        }
        else
        {
            side.Require(SideKeys.MassFlow);
        }

        side.Require(SideKeys.InletTemperature);
    }

    public static void CheckNominalSide(GivenKeys side, bool hasSurfaces) => side.Refuse(
        hasSurfaces ? KeyGroup.Surface : KeyGroup.Film,
        hasSurfaces ? "the exchanger's own surfaces give it" : "the exchanger has no areas");

    public void CheckHardware()
    {
        CheckTargets();
        CheckModel(Hot);
        CheckModel(Cold);
        foreach (GivenKeys side in (ReadOnlySpan<GivenKeys>)[Hot, Cold])
        {
            if (IsSaturated(side) && !side.Has(SideKeys.H)
                && (IsConstruction || HasFilm(Hot) || HasFilm(Cold) || !(Sizes || Core.Has(CoreKeys.UA) || IsOffDesign)))
            {
                throw side.Problem(SideKeys.H, SaturatedSide.NeedsH);
            }
        }

        if (IsConstruction)
        {
            CheckConstruction();
            return;
        }

        Core.Refuse(KeyGroup.Construction, "no construction is named");
        CheckWall();
        if (Sizes && Core.Has(CoreKeys.Nominal))
        {
            (GivenKeys owner, Key target) = Targets().First();
            throw owner.Problem(
                target, "the nominal point is of a core whose size is fixed. Remove this target, or use a construction with find.");
        }

        if (IsOffDesign)
        {
            CheckOffDesign();
            return;
        }

        if (Core.Has(CoreKeys.UA) || (Sizes && !HasFilm(Hot) && !HasFilm(Cold)))
        {
            CheckWithoutFilms();
            return;
        }

        foreach (GivenKeys side in (ReadOnlySpan<GivenKeys>)[Hot, Cold])
        {
            if (!HasFilm(side))
            {
                throw side.Problem(
                    "surface",
                    "nothing gives this side's heat transfer. Add a model with its size, or h and area; or give the exchanger's ua.");
            }

            CheckFilm(side);
        }

        if (Sizes && HasLength(Hot) && HasLength(Cold))
        {
            (GivenKeys owner, Key target) = Targets().First();
            throw owner.Problem(target, "a target asks for a length, but both sides have theirs. Leave out the length, and any area.");
        }
    }

    public void CheckWall()
    {
        Core.Require(CoreKeys.Arrangement);
        if (Core.Has(CoreKeys.UA) && !Core.Has(CoreKeys.ConductionArea))
        {
            Core.Refuse(CoreKeys.WallConductivity, "ua is given");
        }

        if (Core.Has(CoreKeys.WallThickness) || (Core.Has(CoreKeys.WallConductivity) && !Core.Has(CoreKeys.ConductionArea)))
        {
            Core.Refuse(CoreKeys.WallResistance, "wallThickness and wallConductivity give the wall's resistance");
            Core.Require(CoreKeys.WallThickness);
        }

        if (Core.Has(CoreKeys.WallThickness) || Core.Has(CoreKeys.ConductionArea))
        {
            Core.Require(CoreKeys.WallConductivity);
        }
    }

    /// <summary>A side that has its h, or else a passage.</summary>
    public void CheckFilm(GivenKeys side)
    {
        if (side.Has(SideKeys.H))
        {
            side.Refuse(KeyGroup.Surface | KeyGroup.Passage | KeyGroup.Size, "h is given");
            side.Require(SideKeys.Area);
            return;
        }

        // A surface that fixes its own sigma needs only its frontal area.
        int sizes = (side.Has(SideKeys.FlowArea) ? 1 : 0) + (side.Has(SideKeys.Channels) ? 1 : 0) + (side.Has(SideKeys.Layers) ? 1 : 0);
        if (sizes > 1 || (sizes == 0 && !HasLimit && !side.Has(SideKeys.FrontalArea)))
        {
            throw side.Problem(SideKeys.FlowArea, OneSize);
        }

        side.Refuse(side.Has(SideKeys.Model) ? KeyGroup.None : KeyGroup.Surface, "no model is named");
        if (!side.Has(SideKeys.Layers))
        {
            side.Refuse(SideKeys.Width, "it belongs with layers");
        }

        if (Core.Has(CoreKeys.Length))
        {
            side.Refuse(SideKeys.Length, "one length is given for both sides");
        }
    }

    /// <summary>Whether the side's length is given, or follows from its area.</summary>
    public bool HasLength(GivenKeys side) => side.Has(SideKeys.Length) || side.Has(SideKeys.Area) || Core.Has(CoreKeys.Length);

    private static bool IsSaturated(GivenKeys side) => side.Has(SideKeys.SaturationTemperature) || side.Has(SideKeys.Saturated);

    private static void CheckSaturated(GivenKeys side)
    {
        Key[] own =
            side.Has(SideKeys.Saturated) ? [SideKeys.Saturated, SideKeys.Fluid, SideKeys.Pressure] : [SideKeys.SaturationTemperature];
        Array.ForEach(own, side.Require);
        foreach (Key key in SideKeys.Stream.Except(own).Append(SideKeys.PressureDrop))
        {
            side.Refuse(key, own is [_] ? "saturationTemperature describes the whole stream" : "the side is saturated at its pressure");
        }
    }

    private static bool HasFilm(GivenKeys side) => side.Has(SideKeys.Model) || side.Has(SideKeys.H);

    private IEnumerable<(GivenKeys Owner, Key Key)> Targets() =>
        from owner in new[] { Core, Hot, Cold } from key in owner.Of(KeyGroup.Target) select (owner, key);

    private void CheckTargets()
    {
        if (Sizes && Targets().ToArray() is [var first, var second, ..])
        {
            throw second.Owner.Problem(
                second.Key, $"{first.Key.Name} is a target already, and a core can be sized for only one. Remove one of the two.");
        }
    }

    /// <summary>The keys that need a model, and those that a model leaves no use for.</summary>
    private void CheckModel(GivenKeys side)
    {
        bool hasModel = IsConstruction ? !side.Has(SideKeys.H) : side.Has(SideKeys.Model);
        if (hasModel)
        {
            side.Refuse(SideKeys.PressureDrop, "the model gives the pressure drop");
        }
        else
        {
            side.Refuse(SideKeys.Measured, "this side has no model");
            if (!IsOffDesign)
            {
                side.Refuse(SideKeys.FrictionFactor, "this side has no model");
            }
        }

        if (side.Has(SideKeys.PressureDropFlow))
        {
            side.Require(SideKeys.PressureDrop);
        }

        if (!hasModel || !Sizes)
        {
            side.Refuse(SideKeys.MaxPressureDrop, Sizes ? "this side has no model" : "there is no target, such as duty, to size for");
        }
    }

    private void CheckConstruction()
    {
        const string Fixed = "the construction fixes it";
        foreach (Key key in (ReadOnlySpan<Key>)
            [CoreKeys.UA, CoreKeys.Length, CoreKeys.WallResistance, CoreKeys.WallThickness, CoreKeys.WallArea, CoreKeys.ConductionArea])
        {
            Core.Refuse(key, Fixed);
        }

        foreach (GivenKeys side in (ReadOnlySpan<GivenKeys>)[Hot, Cold])
        {
            side.Refuse(KeyGroup.Size, Fixed);
            side.Refuse(SideKeys.Area, Fixed);
            side.Refuse(SideKeys.Passes, Fixed);
            if (side.Has(SideKeys.H))
            {
                side.Refuse(SideKeys.EntranceLoss, "h is given");
                side.Refuse(SideKeys.ExitLoss, "h is given");
            }
        }

        if (Sizes && !Core.Has(CoreKeys.Find))
        {
            throw Core.Missing(CoreKeys.Find, ", to name the parameter that is to meet the target");
        }

        if (!Sizes)
        {
            Core.Refuse(CoreKeys.Find, "there is no target, such as duty, to size for");
        }
    }

    private void CheckOffDesign()
    {
        const string Because = "the nominal point is all that describes the core";
        Core.Refuse(KeyGroup.Wall, Because);
        foreach (Key key in (ReadOnlySpan<Key>)[CoreKeys.UA, CoreKeys.Length, CoreKeys.ConductionArea])
        {
            Core.Refuse(key, Because);
        }

        foreach (GivenKeys side in (ReadOnlySpan<GivenKeys>)[Hot, Cold])
        {
            side.Refuse(OfFilm, Because);
            side.Refuse(SideKeys.PressureDrop, "it belongs to the side of the nominal point");
        }
    }

    /// <summary>UA is given, or is sought.</summary>
    private void CheckWithoutFilms()
    {
        bool isGiven = Core.Has(CoreKeys.UA);
        string because = isGiven ? "ua is given" : "neither side has a model, so the target asks for ua";
        KeyGroup targets = isGiven ? KeyGroup.Target : KeyGroup.None;
        Core.Refuse(KeyGroup.Wall | targets, because);
        Hot.Refuse(OfFilm | KeyGroup.Factor | targets, because);
        Cold.Refuse(OfFilm | KeyGroup.Factor | targets, because);
        Core.Refuse(CoreKeys.Nominal, because);
        if (!Core.Has(CoreKeys.ConductionArea))
        {
            Core.Refuse(CoreKeys.Length, because);
        }
    }
}
