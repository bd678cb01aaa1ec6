namespace HxPlugins;

/// <summary>A single-phase fluid. It must be thread-safe.</summary>
public interface IFluid
{
    /// <summary>The fluid as data.</summary>
    FluidDescription Description { get; }

    /// <summary>Gives the properties at one state, also a little outside the described range.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    FluidProperties At(double temperature, double pressure);
}
