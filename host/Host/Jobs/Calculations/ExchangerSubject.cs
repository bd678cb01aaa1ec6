namespace HxPlugins.Hosting.Jobs.Calculations;

/// <summary>An exchanger, which is rated, or sized if it has a target.</summary>
internal sealed class ExchangerSubject(ExchangerSweep sweep, RateColumn[] wanted) : ISubject
{
    public Combinations Combinations => sweep.Combinations;

    public IReadOnlyList<string> Outputs { get; } = Array.ConvertAll(wanted, column => column.Name);

    public static ExchangerSubject Read(Node root, OpenInputs open, string[] outputs, Catalog catalog, InputContext context)
    {
        ExchangerSweep sweep = ExchangerReader.ReadOne(root, open, catalog, context);
        RateColumn[] known = [.. RateColumns.Default.Concat(RateColumns.Optional).Union(sweep.Outputs)];
        int[] indices = OutputNames.Find(outputs, Array.ConvertAll(known, column => column.Name));
        return new ExchangerSubject(sweep, outputs is [] ? [.. RateColumns.Default, .. sweep.Outputs] : [.. indices.Select(i => known[i])]);
    }

    public RowStatus Compute(ArgumentValue[] slots, Span<double> outputs, bool explains)
    {
        RatingResult rating = sweep.Rate(slots);
        for (int i = 0; i < wanted.Length && rating.Status != Status.Error; i++)
        {
            outputs[i] = wanted[i].Of(rating) ?? double.NaN;
        }

        return new RowStatus(rating.Status, rating.Message);
    }
}
