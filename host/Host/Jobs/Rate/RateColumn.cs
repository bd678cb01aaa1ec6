namespace HxPlugins.Hosting.Jobs.Rate;

/// <summary>One result of a rating, as a table shows it.</summary>
/// <param name="Name">Its heading.</param>
/// <param name="Unit">Its SI unit; empty for a pure number.</param>
/// <param name="Of">Its value in a result that is not an error; null where it does not apply.</param>
internal sealed record RateColumn(string Name, string Unit, Func<RatingResult, double?> Of);
