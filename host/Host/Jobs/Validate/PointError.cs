namespace HxPlugins.Hosting.Jobs.Validate;

/// <summary>model / data - 1, for f or j at one measured point.</summary>
internal sealed record PointError(Factor Factor, double Re, double Error, Status Status)
{
    public static IEnumerable<PointError> Of(IEnumerable<Prediction> predictions) =>
        from point in predictions
        from factor in Factor.Both
        let error = point.Error(factor)
        where error is not null
        select new PointError(factor, point.Data.Re, error.Value, point.Result.Status);
}
