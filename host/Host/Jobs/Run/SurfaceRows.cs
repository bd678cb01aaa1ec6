namespace HxPlugins.Hosting.Jobs.Run;

/// <summary>Consecutive rows of a block that have one surface. In a dimensional case they differ at most in their speed.</summary>
/// <param name="Sweep">The sweep that they belong to.</param>
/// <param name="Surface">Their surface.</param>
/// <param name="Start">The first row.</param>
/// <param name="End">The row after the last.</param>
/// <param name="Slots">In a dimensional case, the last row's inputs.</param>
/// <param name="SpeedColumn">For several rows of a dimensional case, the column of their velocity or mass flux.</param>
internal readonly record struct SurfaceRows(Sweep Sweep, BoundSurface Surface, int Start, int End, ArgumentValue[] Slots, int SpeedColumn);
