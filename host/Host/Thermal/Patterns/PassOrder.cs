namespace HxPlugins.Hosting.Thermal.Patterns;

/// <summary>How a stream meets the passes of a <see cref="CoreMesh"/>.</summary>
internal enum PassOrder
{
    Forward,
    Backward,

    /// <summary>It is split among them, so each gets a fresh part of it.</summary>
    Apart,
}
