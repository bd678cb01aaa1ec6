namespace HxPlugins.Hosting.Thermal.Patterns;

/// <summary>Like channels or tubes of one stream, side by side, that have one temperature at each place along them.</summary>
/// <param name="Id">Tells it from the stream's other channels.</param>
/// <param name="Pass">The stream is mixed between one pass and the next.</param>
/// <param name="Flow">Its share of the stream.</param>
/// <param name="IsForward">Which way it runs along the core.</param>
internal sealed record Channel(int Id, int Pass, double Flow, bool IsForward);
