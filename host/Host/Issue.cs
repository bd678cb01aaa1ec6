namespace HxPlugins.Hosting;

/// <summary>One reason why a result is not <see cref="Status.Ok"/>. A program should act on the code, and show the message.</summary>
public sealed record Issue
{
    internal Issue(IssueCode code, string message)
    {
        Code = code;
        Message = message;
    }

    /// <summary>What kind of issue it is.</summary>
    public IssueCode Code { get; }

    /// <summary>What is wrong and what to do, for a person to read. The words may change from one release to the next.</summary>
    public string Message { get; internal init; }

    /// <summary>The side of an exchanger that it concerns, if it concerns only one.</summary>
    public SideName? Side { get; internal init; }

    /// <summary>The name of what passed a limit or is wrong, such as <c>re</c> or <c>temperature</c>.</summary>
    public string? Quantity { get; internal init; }

    /// <summary>The value of <see cref="Quantity"/> in SI. Where it varies through a core, this is the worst.</summary>
    public double? Value { get; internal init; }

    /// <summary>The limit that it passed, in SI.</summary>
    public double? Limit { get; internal init; }

    /// <summary>Whether it is a boiling or a freezing under another code, and so is listed again as a change of phase.</summary>
    internal bool IsPhaseChange { get; init; }

    /// <summary>The message, after the side that it concerns.</summary>
    public override string ToString() => Side is { } side ? $"{side.Word()}: {Message}" : Message;

    /// <summary>An issue for a quantity that has passed a limit.</summary>
    internal static Issue Beyond(IssueCode code, string quantity, double value, double limit, string message) =>
        new(code, message) { Quantity = quantity, Value = value, Limit = limit };

    /// <summary>The issue that an exception stands for.</summary>
    internal static Issue Of(SurfaceException e) => (e as IssueException)?.Issue ?? new Issue(IssueCode.NoValue, e.Message);
}
