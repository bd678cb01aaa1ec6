using static System.FormattableString;

namespace HxPlugins.Host.Tests.Docs;

/// <summary>The tables of docs/accuracy.md.</summary>
internal static class AccuracyTable
{
    public static string Write() => Markdown.Lines(
        ["Model", "Data", "f points", "RMS", "mean", "worst", "j points", "RMS", "mean", "worst"],
        [.. Trial.All.Select(trial => trial.Row())]);

    public static string Bands() => Markdown.Lines(
        ["Model", "Data", "f points", "in band", "left out", "j points", "in band", "left out"],
        [.. BandTrial.All.Select(trial => trial.Row())]);

    /// <summary>A row for each model that has no <see cref="Trial"/>.</summary>
    public static string Untested() => Markdown.Table(
        ["Model", "Band", "f", "j", "Basis"],
        from model in Loaded.Host.Models
        where Trial.All.All(trial => trial.Model != model.Id)
        let error = model.ExpectedError!
        select new[] { $"`{model.Id}`", Standing(error), Invariant($"{100 * error.F:0.#}"), Invariant($"{100 * error.J:0.#}"), error.Basis });

    private static string Standing(ExpectedError error) => error switch
    {
        { F: null, J: null } => "none",
        { Source: ErrorSource.Assumed } => "**assumed**",
        { Source: ErrorSource.Measured } => "measured",
        _ => "its authors'",
    };
}
