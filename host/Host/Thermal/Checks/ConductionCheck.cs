namespace HxPlugins.Hosting.Thermal.Checks;

/// <summary>Whether conduction along the wall matters where it was not solved: at all, or between passes.</summary>
internal static class ConductionCheck
{
    public static Issue? IssueOf(Core core, CoreSolution solution, FlagLimits limits)
    {
        if (!(solution.Duty > 0) || (core.Conduction ?? CoreMetal.Implied(core)) is not { } conduction)
        {
            return null;
        }

        bool isSolved = core.Conduction is not null;
        double within = isSolved ? 0 : Loss(core, solution, core.Pattern, conduction, limits);

        // The tubes of a bank are separate, and conduct nothing to each other.
        bool areApart = !isSolved && (core.Hot.Given.Surface?.IsExternal == true || core.Cold.Given.Surface?.IsExternal == true);
        double between = !areApart && core.Pattern.BetweenPasses(conduction) is { } along
            ? Loss(core, solution, AxialFlow.Counterflow, new WallConduction(along, along), limits)
            : 0;
        double loss = Math.Max(within, between);
        if (!(loss > limits.Duty))
        {
            return null;
        }

        string lowers = $"lower the duty by about {FlagLimits.Describe(loss)}";
        string message = between > within
            ? $"conduction from pass to pass is left out. If they share their metal, it would {lowers}. Take the duty as an upper bound"
            : $"conduction along the wall is left out, and would {lowers}. "
                + (core.Geometry.Hardware is null ? "Give conductionArea, to have it solved" : "Take the duty as an upper bound");
        return Issue.Beyond(IssueCode.WallConduction, "dutyError", loss, limits.Duty, message);
    }

    /// <summary>The share of the duty that conduction takes from a core with the same mean properties.</summary>
    private static double Loss(Core core, CoreSolution solution, FlowPattern pattern, WallConduction conduction, FlagLimits limits)
    {
        // Most cores need no more than the bound.
        Capacities c = solution.Capacities;
        if (CoreMetal.MostLoss(pattern, conduction, c) < limits.Duty)
        {
            return 0;
        }

        // The mesh's own error is the same with and without conduction, and cancels.
        CoreMesh mesh = pattern.MeshOf(pattern is AxialFlow ? 12 : pattern.Refinements(conducts: true)[0]);
        (double hot, double cold) = (0, 0);
        foreach (Station station in solution.Stations)
        {
            hot += station.Share / station.ResistanceOf(isHot: true);
            cold += station.Share / station.ResistanceOf(isHot: false);
        }

        return 1 - (DutyWith(conduction) / DutyWith(null));

        double DutyWith(WallConduction? along)
        {
            (CoreMesh Mesh, bool Conducts) shape = (mesh, along is not null);
            CoreSystem system = core.Take(shape, static (_, shape) => new CoreSystem(shape.Mesh, shape.Conducts));
            system.Conduct(along);
            return mesh.Mean(system.SolveUniform(c, 1 / hot, 1 / cold).Hot);
        }
    }
}
