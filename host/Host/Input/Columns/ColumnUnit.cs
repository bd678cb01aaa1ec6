namespace HxPlugins.Hosting.Input.Columns;

/// <summary>Works out a column's unit and scale from its header, its cell in a row of units, and what the user said.</summary>
internal sealed class ColumnUnit(ColumnNames names, TableSource source)
{
    private const double DarcyToFanning = 0.25;

    /// <summary>Whether a cell says that there is no unit.</summary>
    public static bool IsNone(string text) => text is "" or "-" or "--" or "/" || ColumnNames.Key(text) is "DIMENSIONLESS" or "UNITLESS";

    /// <summary>Null if this reading of the header is not the right one.</summary>
    /// <param name="column">The column, with one of the things that its name can mean.</param>
    /// <param name="text">Its header.</param>
    /// <param name="below">Its cell in a row of units, or nothing.</param>
    /// <param name="said">The unit that the user gave it, which counts before all else; or null.</param>
    public ColumnMatch? Read(ColumnMatch column, HeaderText text, string below, string? said)
    {
        if (column.Meaning.Dimension is not { } dimension)
        {
            return text.IsSuffix || text.Scaling != null ? null : column with { Symbol = said ?? text.Brackets.LastOrDefault() ?? below };
        }

        Parts own = Sort(column.Meaning, text.Brackets), row = Sort(own.Meaning, [below]), user = Sort(row.Meaning, [said ?? ""]);
        Scaling? scale = user.Scaling ?? text.Scaling ?? own.Scaling ?? row.Scaling;
        string symbol = said is not null ? user.Symbol : own.Symbol.Length > 0 ? own.Symbol : row.Symbol;
        Unit? unit = symbol.Length == 0 ? null : Units.Find(symbol, dimension, column.Parameter.Name);
        bool isNew = scale is not null || (text.IsSuffix && Units.FindListed(symbol, dimension) is null);
        column = column with { Meaning = isNew ? user.Meaning.AtMost(Rank.Usual) : user.Meaning, Symbol = symbol };
        if ((text.IsSuffix && (dimension == Dimension.None || own.Symbol.Length == 0 || Units.Find(own.Symbol, dimension) is null))
            || (column.Meaning.NeedsUnit && unit is null)
            || text.Scaling?.Suits(column.Meaning) == false)
        {
            return null;
        }

        if (unit is null && symbol.Length > 0)
        {
            // The user has named this column, so its brackets are only a remark.
            bool isRemark = column.Meaning.Rank == Rank.Named && dimension == Dimension.None && said is null;
            return isRemark ? Scaled(column with { Symbol = "" }, scale) : Misfit(column, dimension, said is not null);
        }

        if (said is null && unit is not null && row.Symbol != symbol && Units.IsUnit(row.Symbol) && !IsSame(unit, row.Symbol, column))
        {
            return column with { Problem = $"its header says {symbol} and its row of units says {row.Symbol}. Keep one." };
        }

        column = column with { Unit = unit, IsUnitSaid = said is not null };
        return user.Scaling is { } given ? Times(column, given.Factor) : Scaled(column, scale);
    }

    private static bool IsSame(Unit unit, string symbol, ColumnMatch column) =>
        Units.Find(symbol, column.Meaning.Dimension!.Value, column.Parameter.Name) is { } other && other.ToSi(1) == unit.ToSi(1);

    private static ColumnMatch Times(ColumnMatch column, double factor)
    {
        Dimension dimension = column.Meaning.Dimension!.Value;
        factor *= column.Meaning.IsDarcy ? DarcyToFanning : 1;
        if (factor == 1 || (column.Unit is null && Units.MustBeWritten(dimension)))
        {
            return column;
        }

        // A quarter is exact in binary, and would not be after a trip through decimal.
        Unit unit = column.Unit ?? Units.Of(dimension)[0];
        return column with { Factor = factor, Unit = double.IsPow2(factor) && unit.Offset == 0 ? Over(unit, factor) : unit.Scaled(factor) };

        static Unit Over(Unit unit, double factor) => new(unit.Symbol, unit.Times, unit.Over / factor);
    }

    private ColumnMatch Scaled(ColumnMatch column, Scaling? scale)
    {
        if ((scale is null ? 1 : scale.FactorFor(column.Parameter, column.Unit)) is { } factor)
        {
            return Times(column, factor);
        }

        string Say(double times) =>
            source.SayColumns((column.Parameter.Name, Invariant($"{column.Index + 1} [{times:0e0} {column.Symbol}").TrimEnd() + "]"));
        return column with
        {
            Problem = $"its scale may be meant either way. To multiply its numbers by {Wording.Number(scale!.Factor)}, use "
                + $"{Say(scale.Factor)}; to divide them, use {Say(1 / scale.Factor)}.",
        };
    }

    /// <summary>What to make of a column whose brackets hold no unit of its dimension.</summary>
    private ColumnMatch? Misfit(ColumnMatch column, Dimension dimension, bool isSaid)
    {
        bool isUnit = Units.IsUnit(column.Symbol);

        // "t [s]" is no temperature.
        if (column.Meaning.Rank <= Rank.Usual && isUnit)
        {
            return null;
        }

        string unitHint = dimension == Dimension.None ? "" : $" [{Units.Within(column.Symbol, dimension)}]";
        string header = Invariant($"{column.Index + 1}{unitHint}");
        string remedy = isUnit || isSaid ? "" : $" If it is a remark, use {source.SayColumns((column.Parameter.Name, header))}.";
        return column with { Problem = Units.Refusal(column.Symbol, dimension) + remedy };
    }

    /// <summary>Sorts brackets into a scale, remarks such as (exp), (Darcy) or (Re), and what is left for the unit.</summary>
    private Parts Sort(Meaning meaning, string[] brackets)
    {
        Scaling? found = null;
        List<string> left = [];
        foreach (string bracket in brackets)
        {
            (Scaling? scale, string text) = Scaling.InUnit(bracket);
            (found, text) = scale?.Suits(meaning) == true ? (scale, text) : (found, bracket);
            if (IsNone(text))
            {
                continue;
            }

            if (Units.Find(text, meaning.Dimension!.Value) is not null)
            {
                left.Insert(0, text);
            }
            else if (AsRemark(meaning, text) is { } remarked)
            {
                meaning = remarked;
            }
            else
            {
                left.Add(text);
            }
        }

        // The unit comes first, so that "(gauge) [bar]" is bar gauge.
        return new Parts(meaning, found, string.Join(' ', left));
    }

    private Meaning? AsRemark(Meaning meaning, string text)
    {
        if (ColumnNames.IsRemark(text))
        {
            return meaning.AtMost(Rank.Usual);
        }

        // Beside a length or a viscosity, a letter that is also a unit is a wrong unit and no symbol.
        Meaning[] others = meaning.Dimension != Dimension.None && Units.IsUnit(text) ? [] : [.. names.Find(text)];
        return Array.Find(others, other => other.Parameter == meaning.Parameter) is { } same
            ? meaning with { IsDarcy = meaning.IsDarcy || same.IsDarcy }
            : meaning.IsReynolds && Array.Find(others, other => other.IsMeasured) is { } measured
                ? meaning.AtMost(Rank.Usual) with { Serves = measured.Parameter }
                : null;
    }

    private sealed record Parts(Meaning Meaning, Scaling? Scaling, string Symbol);
}
