using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using Newtonsoft.Json.Serialization;

namespace HxPlugins.Hosting;

/// <summary>The result at one point. Asking an error for a value throws, so that it cannot pass for a number.</summary>
[JsonConverter(typeof(ResultJson<SurfaceResult>))]
public readonly struct SurfaceResult
{
    private readonly Factors factors;
    private readonly double re;
    private readonly double pr;
    private readonly BoundSurface? surface;

    // The cause of an error, or else the model's caveat for this point.
    private readonly string? remark;

    internal SurfaceResult(Factors factors, double re, double pr, BoundSurface surface, string? caveat)
    {
        this.factors = factors;
        this.re = re;
        this.pr = pr;
        this.surface = surface;
        remark = caveat;
    }

    internal SurfaceResult(string error) => remark = error;

    /// <summary>Whether there is a value, and whether it is inside the model's ranges.</summary>
    public Status Status =>
        surface is null ? Status.Error : remark is null && surface.Ranges.Holds(re, pr) ? Status.Ok : Status.Extrapolated;

    /// <summary>The ranges that were left and what to do, or the cause of the error; null if all is well.</summary>
    public string? Message => surface is null ? remark ?? "nothing was evaluated" : RangeCheck.Join(surface.Explain(re, pr), remark);

    /// <summary>What <see cref="Message"/> says, as data.</summary>
    public IReadOnlyList<Issue> Issues
    {
        get
        {
            if (surface is null)
            {
                return [new Issue(IssueCode.NoValue, Message!)];
            }

            var issues = new IssueList();
            surface.Ranges.AddIssues(issues, re, pr);
            surface.Advise(issues, re, pr);
            issues.Add(remark is null ? null : new Issue(IssueCode.ModelCaveat, remark));
            return issues.ToArray();
        }
    }

    /// <summary>The Fanning friction factor.</summary>
    /// <exception cref="SurfaceException">The status is <see cref="Status.Error"/>.</exception>
    public double F => Value.F;

    /// <summary>The Colburn factor.</summary>
    /// <exception cref="SurfaceException">The status is <see cref="Status.Error"/>.</exception>
    public double J => Value.J;

    /// <summary>The Nusselt number on the hydraulic diameter.</summary>
    /// <exception cref="SurfaceException">The status is <see cref="Status.Error"/>.</exception>
    public double Nu => Value.J * re * Math.Cbrt(pr);

    /// <summary>The <see cref="Message"/> of a point that has a value, without what to do about its ranges.</summary>
    internal string? Findings => RangeCheck.Join(surface!.Ranges.Explain(re, pr), remark);

    /// <summary>The model's caveat for a point that has a value.</summary>
    internal string? Caveat => remark;

    private Factors Value => surface is null ? throw new SurfaceException(Message!) : factors;

    /// <summary>Gives f and j, unless the result is an error. It does not throw.</summary>
    public bool TryGetValue(out Factors value)
    {
        value = factors;
        return surface is not null;
    }

    /// <summary>The status, the main values and the message, for a log. It does not throw.</summary>
    public override string ToString()
    {
        Factors value = factors;
        return ResultText.Describe(Status, Message, () => $"f {value.F:G6}, j {value.J:G6}");
    }

    [OnError]
    internal void SkipMissingValue(StreamingContext _, ErrorContext error) =>
        error.Handled = Status == Status.Error && ResultText.IsNoValue(error.Error);
}
