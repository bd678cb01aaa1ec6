namespace HxPlugins.FiniteDifferences;

/// <summary>
/// The equation flux(x, u, u')' + source(x, u, u') = 0. Cell i lies between nodes i and i + 1. Terms are asked for inside
/// a cell and never at an inner node, so they may jump there. Implement it on a struct, and the solver inlines it.
/// </summary>
public interface IEquation
{
    /// <summary>The flux, such as k u', at the middle of the cell. An end with a slope condition also asks for it at that end.</summary>
    Term Flux(int cell, double x, double u, double slope);

    /// <summary>The source per unit of x. It is asked for at the middle of each half of the cell.</summary>
    Term Source(int cell, double x, double u, double slope);
}
