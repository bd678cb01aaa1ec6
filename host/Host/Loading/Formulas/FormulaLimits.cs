namespace HxPlugins.Hosting.Loading.Formulas;

/// <summary>Bounds on a formula file, set far above any published correlation. See docs/limits.md.</summary>
internal static class FormulaLimits
{
    public const int Bytes = 1 << 20;
    public const int Characters = 1000;
    public const int Brackets = 32;
    public const int Names = 200;
    public const int Steps = 4000;
}
