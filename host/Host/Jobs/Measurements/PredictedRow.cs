namespace HxPlugins.Hosting.Jobs.Measurements;

/// <summary>What a model gives at one row of a table of measurements.</summary>
internal sealed record PredictedRow(LoadedModel Model, MeasuredRow Row, SurfaceResult Result) : Prediction(Row.Data, Result)
{
    /// <param name="model">The model.</param>
    /// <param name="rows">Rows that were read for it.</param>
    /// <param name="exponents">Blend exponents to change in every row.</param>
    public static List<PredictedRow> ForAll(LoadedModel model, IEnumerable<MeasuredRow> rows, IReadOnlyList<BlendFit.Exponent> exponents)
    {
        var memo = new BindingMemo(model);
        int[] everySlot = [.. Enumerable.Range(0, model.SlotCount)];
        double typicalPr = ExampleJob.TypicalPrandtl(model.Description);
        List<PredictedRow> predictions = [];
        foreach (MeasuredRow row in rows)
        {
            predictions.Add(new PredictedRow(model, row, row.Problem is null ? Evaluate(row) : new SurfaceResult(row.Problem)));
            SolveScope.CancellationToken.ThrowIfCancellationRequested();
        }

        return predictions;

        SurfaceResult Evaluate(MeasuredRow row)
        {
            ArgumentValue[] slots = [.. row.Slots];
            foreach (BlendFit.Exponent exponent in exponents)
            {
                slots[model.ExponentSlot(exponent.Blend)] = ArgumentValue.Of(exponent.Value);
            }

            BindingMemo.Binding binding = memo.Last = memo.Bind(slots, everySlot, memo.Last);
            SurfaceResult result = binding.Surface?.Evaluate(row.Data.Re, row.Data.Pr ?? typicalPr) ?? new SurfaceResult(binding.Problem!);
            return result.Status == Status.Error ? new SurfaceResult($"{row.Place}: {result.Message}") : result;
        }
    }
}
