namespace HxPlugins.Hosting.Thermal.Checks;

/// <summary>Values that were given and have no effect, so that the user believes something is counted that is not.</summary>
internal static class UnusedValues
{
    public static void AddIssues(IssueList issues, CoreGeometry core)
    {
        Exchanger given = core.Exchanger;
        if (given.WallArea is not null && (given.WallResistance ?? given.WallThickness) is null)
        {
            issues.Add(Unused("wallArea", "the wall has no resistance. Give wallThickness and wallConductivity, or wallResistance"));
        }

        bool conducts = (given.ConductionArea ?? given.WallThickness) is not null;
        if (given is { Length: not null, Hot.Surface: null, Cold.Surface: null } && !conducts)
        {
            issues.Add(Unused("length", "both sides have their h and area given"));
        }

        if (given.WallDensity is not null && core.Mass is null)
        {
            issues.Add(Unused("wallDensity", "the mass needs a surface on both sides, and wallThickness or conductionArea"));
        }

        AddFins(issues, given.Hot, core.Hot, SideName.Hot);
        AddFins(issues, given.Cold, core.Cold, SideName.Cold);
    }

    private static void AddFins(IssueList issues, CoreSide given, SideGeometry? side, SideName name)
    {
        if (given.FinConductivity is not null && side is { Fin: null, Built: null or { Ridge: null }, Shape: { } surface })
        {
            string because = $"{surface.Model.Id} has no fins here, so all of its area counts in full. "
                + "For plain fins use the family plain, and give an empirical surface its fins. Otherwise remove it";
            issues.Add(Unused("finConductivity", because), name);
        }
    }

    private static Issue Unused(string name, string because) =>
        new(IssueCode.UnusedValue, $"{name} has no effect, because {because}") { Quantity = name };
}
