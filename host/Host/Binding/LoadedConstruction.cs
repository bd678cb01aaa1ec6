namespace HxPlugins.Hosting.Binding;

/// <summary>A plugin's construction as the host uses it.</summary>
internal sealed class LoadedConstruction(IConstruction construction, ConstructionDescription description, string plugin)
{
    public ConstructionDescription Description => description;

    public string Id => description.Id;

    public string Plugin => plugin;

    public ParameterSet Parameters { get; } = new(description.Id, description.Parameters);

    /// <param name="slots">Values that are each within their bounds already.</param>
    /// <param name="sides">What the user chose.</param>
    /// <exception cref="SurfaceException">A value is missing, the hardware cannot be built, or the plugin fails.</exception>
    public Hardware Build(ReadOnlySpan<ArgumentValue> slots, ChosenSides sides)
    {
        if (Parameters.Resolve(slots, out ArgumentValue[] values) is { } missing)
        {
            throw new IssueException(IssueCode.InvalidInput, $"for {Id}, {missing}");
        }

        Hardware hardware;
        try
        {
            hardware = construction.Build(new Arguments(Parameters.Parameters, values, [], []), sides);
        }
        catch (SurfaceException e) when (e is not IssueException)
        {
            throw new IssueException(IssueCode.InvalidInput, e.Message);
        }
        catch (Exception e) when (e is not SurfaceException)
        {
            SolveScope.CancellationToken.ThrowIfCancellationRequested();
            throw new SurfaceException($"{Id} (plugin {plugin}) {Faults.WithAdvice(e)}", e);
        }

        return FaultOf(hardware, sides) is { } fault
            ? throw new SurfaceException($"{Id} (plugin {plugin}) {fault}. {Faults.TellAuthor}")
            : hardware;
    }

    private static string? FaultOf(Hardware? hardware, ChosenSides sides)
    {
        if (hardware is not { Hot: { } hot, Cold: { } cold, Wall: { } wall, Notes: not null } || sides.Hot is null || sides.Cold is null)
        {
            return "must fit a surface to each side, and return the whole hardware";
        }

        bool layoutFits = hardware.Layout switch
        {
            null => !sides.AreCrossed || hot.Passes * cold.Passes == 1,
            FlowLayout.TubeRows(int rows, bool isHot) => rows is >= 1 and <= 200 && (isHot ? cold : hot).Passes == 1,
            FlowLayout.SideBySide(bool isHot) => IsCount((isHot ? hot : cold).Passes, 100) && (isHot ? cold : hot).Passes == 1,
            FlowLayout.PlatePack(int plates) =>
                IsCount(hot.Passes, Math.Min(12, (plates - 1) / 2)) && IsCount(cold.Passes, Math.Min(12, plates / 2)),
            _ => false,
        };
        bool areSizes = IsPossible(hot) && IsPossible(cold) && IsPossible(wall.Metal) && IsSize(wall.Area) && IsSize(hardware.Volume)
            && wall is { Thickness: >= 0 and < double.MaxValue, Volume: >= 0 and < double.MaxValue };
        return !areSizes
                ? "gives a size or a property that is impossible, such as one that is not positive. Check the sizes and their units"
            : layoutFits ? null
            : "gives passes that its layout cannot have";

        static bool IsCount(double passes, int most) => double.IsInteger(passes) && passes <= most;
    }

    private static bool IsPossible(HardwareSide side) =>
        IsSize(side.FlowArea) && IsSize(side.Length) && IsSize(side.Area ?? 1) && IsSize(side.FrontalArea ?? 1)
        && !(side.FrontalArea < side.FlowArea)
        && side.Ridge is null or { Length: > 0, Thickness: > 0, AreaFraction: > 0 and < 1 }
        && side is { Passes: >= 1 and < double.MaxValue, HeatedOnOneFace: >= 0 and <= 1 }
        && (side.FinMetal is not { } fins || IsPossible(fins));

    private static bool IsPossible(Metal metal) =>
        IsSize(metal.Density) && IsSize(metal.ConductivityAt(0)) && IsSize(metal.ConductivityAt(1e4));

    private static bool IsSize(double value) => value is > 0 and <= double.MaxValue;
}
