namespace HxPlugins.Cli;

/// <summary>What hxp tells a script.</summary>
internal static class ExitCode
{
    /// <summary>Every row has a value.</summary>
    public const int Success = 0;

    /// <summary>Some row is an error, or with <c>--strict</c> is extrapolated. All the others are written.</summary>
    public const int BadRows = 1;

    /// <summary>The input or the output cannot be used, and nothing is written.</summary>
    public const int Unusable = 2;
}
