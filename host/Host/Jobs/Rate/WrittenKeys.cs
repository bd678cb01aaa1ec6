namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>An exchanger or a rig as a job has it, for the rule book. To a broken rule it adds only the line of the file.</summary>
internal sealed class WrittenKeys(Members core, Members hot, Members cold, OpenInputs open)
{
    private static readonly Key[] OfSide = [.. SideKeys.All, .. SideKeys.Surface, SideKeys.Measured];

    public CoreRules Rules { get; } = new(
        Given(null, core, [.. CoreKeys.All, .. CoreKeys.OfConstructions, CoreKeys.Nominal], open),
        Given(SideName.Hot, hot, OfSide, open.Under(SideName.Hot.Word())),
        Given(SideName.Cold, cold, OfSide, open.Under(SideName.Cold.Word())));

    /// <exception cref="InputException">A rule is broken.</exception>
    public void Check(Action<CoreRules> check)
    {
        try
        {
            check(Rules);
        }
        catch (IssueException e)
        {
            Members owner = e.Issue.Side switch { null => core, SideName.Hot => hot, _ => cold };
            throw (owner[e.Issue.Quantity ?? ""] ?? owner.Owner).Error(e.Issue.Message);
        }
    }

    /// <summary>A side of the nominal point, whose fluid and pressure need not be written.</summary>
    /// <exception cref="InputException">A rule is broken.</exception>
    public static void CheckNominal(SideName name, Members side, OpenInputs open, bool hasSurfaces)
    {
        GivenKeys written = Given(name, side, NominalKeys.Side, open);
        Key[] implied = written.Has(SideKeys.SaturationTemperature) ? [] : [SideKeys.Fluid, SideKeys.Pressure];
        try
        {
            CoreRules.CheckStream(new GivenKeys(name, [.. NominalKeys.Side.Where(written.Has), .. implied]));
            CoreRules.CheckNominalSide(written, hasSurfaces);
        }
        catch (IssueException e)
        {
            throw (side[e.Issue.Quantity ?? ""] ?? side.Owner).Error(e.Issue.Message);
        }
    }

    private static GivenKeys Given(SideName? side, Members members, Key[] table, OpenInputs open) =>
        new(side, [.. table.Where(key => members[key.Name] is { Kind: not "false" } || open.Has(key.Name))]);
}
