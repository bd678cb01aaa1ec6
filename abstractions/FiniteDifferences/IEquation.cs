namespace HxPlugins.FiniteDifferences;

/// <summary>
/// The equation flux(x, u, u')' + source(x, u, u') = 0. Cell i lies between nodes i and i + 1. Terms are asked for at the middle
/// of a cell and never at an inner node, so they may jump there. Implement it on a struct, and the solver inlines it.
/// </summary>
public interface IEquation
{
    /// <summary>The flux, such as k u'. An end with a slope condition also asks for it at that end, with the cell next to it.</summary>
    Term Flux(int cell, double x, double u, double slope);

    /// <summary>The source per unit of x.</summary>
    Term Source(int cell, double x, double u, double slope);
}
