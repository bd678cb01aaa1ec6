namespace HxPlugins.Hosting.Studies;

/// <summary>Statistics of (model / data - 1), in percent. The worst keeps its sign.</summary>
internal sealed record ErrorSummary(int Count, double Rms, double Bias, double Worst, double Within20)
{
    /// <summary>Null if there are no values.</summary>
    public static ErrorSummary? Of(IEnumerable<double?> relativeErrors)
    {
        double[] errors = [.. relativeErrors.OfType<double>().Select(error => 100 * error)];
        return errors.Length == 0 ? null : new ErrorSummary(
            errors.Length,
            Math.Sqrt(errors.Average(error => error * error)),
            errors.Average(),
            errors.MaxBy(Math.Abs),
            100.0 * errors.Count(error => Math.Abs(error) <= 20) / errors.Length);
    }

    public static ErrorSummary? Of(IEnumerable<Prediction> predictions, Measured quantity) =>
        Of(predictions.Select(each => each.Error(quantity)));
}
