using System.Diagnostics.CodeAnalysis;

namespace HxPlugins;

/// <summary>Everything that the host and its users know about a model.</summary>
public sealed class ModelDescription
{
    /// <summary><c>family/source</c> in lower case, such as <c>osf/muzychka</c>.</summary>
    public required string Id { get; init; }

    /// <summary>One line that says what the model is.</summary>
    public required string Title { get; init; }

    /// <summary>The publication, with its equation or table numbers.</summary>
    public required string Source { get; init; }

    /// <summary>The geometry and options.</summary>
    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    /// <summary>Where the model holds. A result outside any of these is reported as extrapolated.</summary>
    public IReadOnlyList<ValidRange> Ranges { get; init; } = [];

    /// <summary>The joins between asymptotes that a user may override or fit.</summary>
    public IReadOnlyList<BlendParameter> Blends { get; init; } = [];

    /// <summary>Quantities beyond f and j that a user may ask for.</summary>
    public IReadOnlyList<Output> Outputs { get; init; } = [];

    /// <summary>How far to trust the model inside its ranges.</summary>
    public ExpectedError? ExpectedError { get; init; }

    /// <summary>What a user must know before relying on the model.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>A typical geometry inside the ranges, as a job's <c>parameters</c> object.</summary>
    [StringSyntax(StringSyntaxAttribute.Json)]
    public string Example { get; init; } = "{}";
}
