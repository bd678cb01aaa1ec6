using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using Newtonsoft.Json.Serialization;

namespace HxPlugins.Hosting.Thermal;

/// <summary>
/// Heat transfer and friction where a fluid meets a surface. Asking an error for a value throws a <see cref="SurfaceException"/>, so that
/// it cannot pass for a number.
/// </summary>
[JsonConverter(typeof(ResultJson<FilmResult>))]
public readonly struct FilmResult
{
    private readonly Film film;
    private readonly FilmState state;
    private readonly Issue? error;
    private readonly bool isSound;

    private FilmResult(in Film film, in FilmState state)
    {
        this.film = film;
        this.state = state;
        CheckedFluid fluid = state.Isobar;
        isSound = film.IsSound && fluid.Holds(state.Temperature)
            && (state.WallTemperature is not { } wall || (fluid.Holds(wall) && fluid.IssueBetween(state.Temperature, wall) is null));
    }

    private FilmResult(Issue error) => this.error = error;

    /// <summary>Whether there is a value, and whether it is inside the ranges of the model and of the fluid.</summary>
    public Status Status => film.Surface is null ? Status.Error : isSound ? Status.Ok : Status.Extrapolated;

    /// <summary>Why the status is not <see cref="Status.Ok"/>. The list is made when it is asked for.</summary>
    public IReadOnlyList<Issue> Issues
    {
        get
        {
            if (Status != Status.Extrapolated)
            {
                return isSound ? [] : [error ?? new Issue(IssueCode.NoValue, "nothing was evaluated")];
            }

            var issues = new IssueList();
            film.AddIssues(issues);
            film.Advise(issues);
            issues.Add(state.Isobar.IssueAt(state.Temperature));
            if (state.WallTemperature is { } wall)
            {
                issues.Add(state.Isobar.IssueAtWall(wall, state.Temperature) ?? state.Isobar.IssueBetween(state.Temperature, wall));
            }

            return issues.ToArray();
        }
    }

    /// <summary>The issues as one line of text; null if there are none.</summary>
    public string? Message => isSound ? null : IssueList.Describe(Issues);

    /// <summary>The heat-transfer coefficient, in W/(m2 K).</summary>
    public double H => Value.H;

    /// <summary>The fall of pressure by friction for each metre of the core, in Pa/m. It has the sign of the flow.</summary>
    public double Dpdx => Value.Gradient;

    /// <summary>The Reynolds number on the hydraulic diameter, which is never negative.</summary>
    public double Re => Value.Re;

    /// <summary>The Fanning friction factor. It is infinite at zero flow.</summary>
    public double F => Value.FRe / Re;

    /// <summary>The Colburn factor. It is infinite at zero flow.</summary>
    public double J => Nu / (Re * Math.Cbrt(film.Bulk.Prandtl));

    /// <summary>The Nusselt number on the hydraulic diameter.</summary>
    public double Nu => Value.Nu;

    /// <summary>The fluid's properties in the bulk.</summary>
    public FluidProperties Properties => Value.Bulk;

    /// <summary>The surface that was used, which the wall's viscosity may have changed.</summary>
    internal BoundSurface Surface => Value.Surface;

    private Film Value => film.Surface is null ? throw new SurfaceException(Message!) : film;

    /// <summary>Gives <see cref="H"/> and <see cref="Dpdx"/>, unless the result is an error. It does not throw.</summary>
    public bool TryGetValue(out double h, out double dpdx)
    {
        (h, dpdx) = film.Surface is null ? (double.NaN, double.NaN) : (film.H, film.Gradient);
        return film.Surface is not null;
    }

    /// <summary>The status, the main values and the message, for a log. It does not throw.</summary>
    public override string ToString()
    {
        TryGetValue(out double h, out double dpdx);
        return ResultText.Describe(Status, Message, () => $"h {h:G6} W/m2K, dpdx {dpdx:G6} Pa/m");
    }

    /// <param name="surface">The surface.</param>
    /// <param name="state">The flow.</param>
    /// <param name="bulk">The properties at that state, if the caller has them already.</param>
    internal static FilmResult Of(BoundSurface surface, in FilmState state, FluidProperties? bulk = null)
    {
        ArgumentNullException.ThrowIfNull(state.Fluid, "fluid");
        if (state.Problem is { } problem)
        {
            return new FilmResult(problem);
        }

        try
        {
            Film film = Film.Of(surface, state.MassFlux, bulk ?? state.Isobar.At(state.Temperature));
            if (state.WallTemperature is { } wall)
            {
                CheckedFluid fluid = state.Isobar;
                film = film.AtWall(WallState.Of(fluid, state.Temperature, film.Bulk, wall, Supercritical.Of(fluid)));
            }

            const string Overflow = "h or dpdx is too large to be a number. Check the flow, the fluid and their units.";
            return double.IsFinite(film.Gradient) && double.IsFinite(film.H)
                ? new FilmResult(film, state)
                : new FilmResult(new Issue(IssueCode.NoValue, Overflow));
        }
        catch (SurfaceException e)
        {
            return new FilmResult(Issue.Of(e));
        }
    }

    [OnError]
    internal void SkipMissingValue(StreamingContext _, ErrorContext error) =>
        error.Handled = Status == Status.Error && ResultText.IsNoValue(error.Error);
}
