using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using Newtonsoft.Json.Serialization;

namespace HxPlugins.Hosting.Thermal;

/// <summary>
/// A fluid at one state, from <see cref="FluidStates"/>. Asking an error for a value throws a <see cref="SurfaceException"/>, so that it
/// cannot pass for a number.
/// </summary>
[JsonConverter(typeof(ResultJson<FluidResult>))]
public sealed class FluidResult
{
    private readonly State? state;

    internal FluidResult(State? state, Issue? issue) => (this.state, Issues) = (state, issue is null ? [] : [issue]);

    /// <summary>Whether there are values, and whether they are of one phase inside the fluid's range.</summary>
    public Status Status => state is null ? Status.Error : Issues.Count == 0 ? Status.Ok : Status.Extrapolated;

    /// <summary>Why the status is not <see cref="Status.Ok"/>.</summary>
    public IReadOnlyList<Issue> Issues { get; }

    /// <summary>The issues as one line of text; null if there are none.</summary>
    public string? Message => IssueList.Describe(Issues);

    /// <summary>In K.</summary>
    public double Temperature => Value.Temperature;

    /// <summary>In Pa.</summary>
    public double Pressure => Value.Isobar.Pressure;

    /// <summary>Density, cp, viscosity and conductivity. Those of a state that is part liquid and part vapour are the liquid's.</summary>
    public FluidProperties Properties => Value.Properties;

    /// <summary>In J/kg. It follows the pressure only if the fluid has <see cref="FluidDescription.HasOneEnthalpyDatum"/>.</summary>
    public double Enthalpy => Value.Isobar.Enthalpy(Temperature) + Value.Latent;

    /// <summary>In J/(kg K); null unless the fluid has an equation of state.</summary>
    public double? Entropy => Value.Isobar.Entropy(Temperature) + (Value.Latent / Temperature);

    internal State Value => state ?? throw new SurfaceException(Message!);

    /// <summary>Gives <see cref="Temperature"/> and <see cref="Properties"/>, unless the result is an error. It does not throw.</summary>
    public bool TryGetValue(out double temperature, out FluidProperties properties)
    {
        (temperature, properties) = (state?.Temperature ?? double.NaN, state?.Properties ?? default);
        return state is not null;
    }

    /// <summary>The status, the state and the message, for a log. It does not throw.</summary>
    public override string ToString() =>
        ResultText.Describe(Status, Message, () => $"{Temperature:G6} K, {Pressure:G6} Pa, density {Properties.Density:G6} kg/m3");

    [OnError]
    internal void SkipMissingValue(StreamingContext _, ErrorContext error) =>
        error.Handled = Status == Status.Error && ResultText.IsNoValue(error.Error);

    /// <summary>The latent heat is what a boiling fluid has taken beyond its liquid, in J/kg.</summary>
    internal readonly record struct State(CheckedFluid Isobar, double Temperature, FluidProperties Properties, double Latent);
}
