namespace HxPlugins.Hosting.Binding;

internal static class SideNames
{
    /// <summary>The side's name in jobs and messages.</summary>
    public static string Word(this SideName side) => side == SideName.Hot ? "hot" : "cold";

    public static SideName Other(this SideName side) => side == SideName.Hot ? SideName.Cold : SideName.Hot;
}
