namespace HxPlugins.Hosting.Jobs.Reduce;

/// <summary>A rig as a job gives it.</summary>
/// <param name="Rig">The core and its readings.</param>
/// <param name="Parameters">The tested model's parameters, which the results repeat so that they can be compared with it.</param>
internal sealed record JobRig(Rig Rig, IReadOnlyDictionary<string, ArgumentValue> Parameters);
