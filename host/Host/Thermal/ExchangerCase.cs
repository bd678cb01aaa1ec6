namespace HxPlugins.Hosting.Thermal;

/// <summary>One row of a job's exchangers as typed values. See <see cref="HxHost.ReadExchangers"/>.</summary>
/// <param name="Exchanger">The hardware.</param>
/// <param name="Hot">What enters the side called hot.</param>
/// <param name="Cold">What enters the other.</param>
public sealed record ExchangerCase(Exchanger Exchanger, Inlet Hot, Inlet Cold)
{
    /// <summary>The hardware.</summary>
    public Exchanger Exchanger { get; init => field = NotNull(value); } = NotNull(Exchanger);

    /// <summary>Its name in the job.</summary>
    public string? Name { get; init; }

    /// <summary>What it is sized for; null if it is only rated.</summary>
    public SizingTarget? Target { get; init; }

    /// <summary>Rates it, or sizes it if it has a target, as <c>hxp rate</c> does.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public RatingResult Rate(CancellationToken cancellationToken = default) =>
        Target is null ? Exchanger.Rate(Hot, Cold, cancellationToken) : Exchanger.Size(Hot, Cold, Target, cancellationToken);
}
