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
    private readonly RangeCheck? ranges;

    // The cause of an error, or else the model's caveat for this point.
    private readonly string? remark;

    internal SurfaceResult(Factors factors, double re, double pr, RangeCheck ranges, string? caveat)
    {
        this.factors = factors;
        this.re = re;
        this.pr = pr;
        this.ranges = ranges;
        remark = caveat;
    }

    internal SurfaceResult(string error) => remark = error;

    /// <summary>Whether there is a value, and whether it is inside the model's ranges.</summary>
    public Status Status => ranges is null ? Status.Error : remark is null && ranges.Holds(re, pr) ? Status.Ok : Status.Extrapolated;

    /// <summary>The ranges that were left, or the cause of the error; null if all is well.</summary>
    public string? Message => ranges is null ? remark ?? "nothing was evaluated" : RangeCheck.Join(ranges.Explain(re, pr), remark);

    /// <summary>What <see cref="Message"/> says, as data.</summary>
    public IReadOnlyList<Issue> Issues
    {
        get
        {
            if (ranges is null)
            {
                return [new Issue(IssueCode.NoValue, Message!)];
            }

            var issues = new IssueList();
            ranges.AddIssues(issues, re, pr);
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

    /// <summary>The model's caveat for a point that has a value.</summary>
    internal string? Caveat => remark;

    private Factors Value => ranges is null ? throw new SurfaceException(Message!) : factors;

    /// <summary>Gives f and j, unless the result is an error. It does not throw.</summary>
    public bool TryGetValue(out Factors value)
    {
        value = factors;
        return ranges is not null;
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
