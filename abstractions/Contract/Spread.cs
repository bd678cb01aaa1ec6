namespace HxPlugins;

/// <summary>
/// The standard deviations of ln f and ln j about the truth, at one point; null where unknown. The host's band, which holds nine results
/// in ten, reaches 1.645 of them to either side.
/// </summary>
public readonly record struct Spread(double? F, double? J);
