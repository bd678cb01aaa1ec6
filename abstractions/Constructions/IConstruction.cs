namespace HxPlugins.Constructions;

/// <summary>One kind of exchanger, such as a coil, which turns the sizes of its data sheet into a core. It must be thread-safe.</summary>
public interface IConstruction
{
    /// <summary>The construction as data. The host's checks, its help and the job schema all come from this.</summary>
    ConstructionDescription Description { get; }

    /// <summary>Fits a surface to each side, and says what the hardware then is.</summary>
    /// <param name="arguments">Values that the host has already checked against <see cref="Description"/>.</param>
    /// <param name="sides">Must be asked once for each side.</param>
    /// <exception cref="SurfaceException">The hardware cannot be built, or cannot hold a surface.</exception>
    Hardware Build(Arguments arguments, ISides sides);
}

/// <summary>What the user has chosen for the two sides of a construction. Only the host implements it.</summary>
public interface ISides
{
    /// <summary>Whether the arrangement is crossflow. See <see cref="ConstructionDescription.TakesCrossflow"/>.</summary>
    bool AreCrossed { get; }

    /// <summary>Binds the model that the user named for one side, or else a default, and gives its passage.</summary>
    /// <param name="isHot">Which side.</param>
    /// <param name="model">The default, which is one of <see cref="ConstructionDescription.Models"/>; null if there is none.</param>
    /// <param name="known">Numbers in SI and choices, by name. The model gets those that it has, and the user gives the rest.</param>
    Passage Fit(bool isHot, string? model, params ReadOnlySpan<(string Name, object Value)> known);
}

/// <summary>Everything that the host and its users know about a construction.</summary>
public sealed class ConstructionDescription
{
    /// <summary>Its name in a job, in lower case, such as <c>plate-pack</c>.</summary>
    public required string Id { get; init; }

    /// <summary>One line that says what it is.</summary>
    public required string Title { get; init; }

    /// <summary>The sizes and options of its data sheet.</summary>
    public required IReadOnlyList<Parameter> Parameters { get; init; }

    /// <summary>An exchanger of this kind as a job has it, with <c>parameters</c>, <c>hot</c> and <c>cold</c>.</summary>
    public required string Example { get; init; }

    /// <summary>An SVG drawing for its data sheet, or null. A label that is a parameter's name gets that parameter's value.</summary>
    public string? Sketch { get; init; }

    /// <summary>The ids of the models that its sides have by default.</summary>
    public IReadOnlyList<string> Models { get; init; } = [];

    /// <summary>Whether it can be built for crossflow, as well as for counterflow and parallel flow.</summary>
    public bool TakesCrossflow { get; init; }
}
