namespace HxPlugins.Hosting.Thermal.Numerics;

/// <summary>How the search of a <see cref="Root"/> ended.</summary>
internal enum RootSearch
{
    /// <summary>The residual is within the tolerance.</summary>
    Found,

    /// <summary>The function changes its sign between two neighbouring numbers.</summary>
    Jump,

    /// <summary>It kept one sign up to an end of the interval, which therefore has no root.</summary>
    AtEnd,

    /// <summary>The steps ran out, or the function gave what is no number.</summary>
    Failed,
}
