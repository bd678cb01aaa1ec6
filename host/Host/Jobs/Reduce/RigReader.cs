namespace HxPlugins.Hosting.Jobs.Reduce;

/// <summary>Reads and checks the rigs of a job, with their readings.</summary>
internal sealed class RigReader(Catalog catalog, InputContext context)
{
    private readonly FluidReader fluids = new(catalog, context);

    public static List<JobRig> ReadAll(JobFile job, Catalog catalog)
    {
        var reader = new RigReader(catalog, job.Context);
        return [.. job.Items("rigs").Select(reader.Read)];
    }

    private static OtherSideMethod? MethodOf(Members members, Values values, RigSide other)
    {
        OtherSideMethod? method = values.Choice(RigKeys.OtherSide) is { } word ? Enum.Parse<OtherSideMethod>(word, ignoreCase: true)
            : other.IsKnown ? OtherSideMethod.Known
            : null;
        KeyRules.Refuse(
            members, method is null or OtherSideMethod.Known ? [RigKeys.Exponent.Name] : [], "otherSide is not equal or wilson");
        KeyRules.Refuse(members, method == OtherSideMethod.Wilson ? [] : [RigKeys.OtherExponent.Name], "otherSide is not wilson");
        switch (method)
        {
            case OtherSideMethod.Known when !other.IsKnown:
                throw other.Node.Error("a known side needs a model with its size, or h and area. Add them, or change otherSide.");
            case OtherSideMethod.Equal:
                other.RefuseGivenH("otherSide is equal");
                break;
            case OtherSideMethod.Wilson:
                other.RefuseHardware("the Wilson plot finds this side's whole resistance");
                break;
            case null:
                other.RefuseHardware("this side has no model or h, and otherSide is not equal");
                break;
        }

        return method;
    }

    private static (Exchanger Exchanger, SideGeometry Tested, SideGeometry? Other) Build(
        Node node, WrittenKeys written, Values values, RigSide tested, RigSide other)
    {
        try
        {
            tested.RefuseGivenH("this side's h is what is measured");
            CoreSide first = tested.ToCoreSide(written);
            CoreSide second = other.HasHardware ? other.ToCoreSide(written) : other.Values.Over(new CoreSide(), SideKeys.Hardware);
            bool testsHot = tested.Side == SideName.Hot;
            Exchanger exchanger = values.Over(new Exchanger(default, testsHot ? first : second, testsHot ? second : first), RigKeys.Core);
            CoreRules.CheckPasses(exchanger);
            (SideGeometry? hot, SideGeometry? cold) = CoreGeometry.SidesOf(exchanger);
            return testsHot ? (exchanger, hot!, cold) : (exchanger, cold!, hot);
        }
        catch (SurfaceException e)
        {
            throw node.Error(e.Message);
        }
    }

    private JobRig Read(Node node, int index)
    {
        Members members =
            node.AsObject(["name", "readings", .. TableSource.Keys, "select", "hot", "cold", "uncertainty", .. RigKeys.Rig.Names()]);
        members.Required(RigKeys.Test.Name, "\"hot\"");
        TableSource readings = TableSource.Read(members.Required("readings", "\"runs.csv\""), members, context);
        Values values = Values.Read(RigKeys.Rig, members, context);
        RigSide hot = new(SideName.Hot, members, catalog, context, fluids), cold = new(SideName.Cold, members, catalog, context, fluids);
        var written = new WrittenKeys(members, hot.Keys, cold.Keys, OpenInputs.None);
        written.Check(rules => rules.CheckWall());
        bool testsHot = values.Choice(RigKeys.Test) == hot.Name;
        (RigSide testedSide, RigSide otherSide) = testsHot ? (hot, cold) : (cold, hot);
        OtherSideMethod? method = MethodOf(members, values, otherSide);
        (Exchanger exchanger, SideGeometry tested, SideGeometry? other) = Build(node, written, values, testedSide, otherSide);
        var rig = new Rig
        {
            Name = JobFile.NameOf(members, "rig", index),
            Pattern = CoreGeometry.PatternOf(exchanger),
            TestsHot = testsHot,
            Tested = tested,
            Other = other ?? (method == OtherSideMethod.Equal ? tested : null),
            Method = method,
            WallResistance = CoreGeometry.WallOf(exchanger, tested, other ?? tested),
            DutyFrom = Enum.Parse<DutySource>(values.Choice(RigKeys.DutyFrom)!, ignoreCase: true),
            BalanceLimit = values[RigKeys.BalanceLimit],
            Exponent = values.Find(RigKeys.Exponent),
            OtherExponent = values.Find(RigKeys.OtherExponent),
            Instruments = InstrumentReader.Read(members["uncertainty"], method == OtherSideMethod.Known),
            Runs = new RunReader(fluids, hot, cold, testsHot).Read(readings, members["select"], context),
        };
        return new JobRig(rig, testedSide.ParametersIn(tested));
    }
}
