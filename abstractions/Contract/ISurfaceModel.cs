namespace HxPlugins;

/// <summary>A correlation or solver for one kind of surface. It must be thread-safe.</summary>
public interface ISurfaceModel
{
    /// <summary>The model as data. The host's checks, its help and the job schema all come from this.</summary>
    ModelDescription Description { get; }

    /// <summary>Does the work that depends on geometry alone.</summary>
    /// <param name="arguments">Values that the host has already checked against <see cref="Description"/>.</param>
    /// <exception cref="SurfaceException">The values describe no surface that this model can evaluate.</exception>
    Surface Bind(Arguments arguments);
}
