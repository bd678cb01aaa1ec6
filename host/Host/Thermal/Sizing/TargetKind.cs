namespace HxPlugins.Hosting.Thermal.Sizing;

/// <summary>What a <see cref="SizingTarget"/> fixes.</summary>
internal enum TargetKind
{
    Duty,
    Effectiveness,
    Pinch,
    Outlet,
}
