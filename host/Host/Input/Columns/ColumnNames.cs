namespace HxPlugins.Hosting.Input.Columns;

/// <summary>Looks up what the name of a column, without its unit, can stand for.</summary>
internal sealed class ColumnNames
{
    private const int LongestCompound = 60;

    private readonly IReadOnlyList<Parameter> wanted;
    private readonly Dictionary<string, Meaning> exact = [];

    // Made on demand: most files use the parameters' own names.
    private ILookup<string, Meaning>? usual;

    public ColumnNames(IReadOnlyList<Parameter> wanted)
    {
        this.wanted = wanted;
        foreach (Parameter parameter in wanted)
        {
            exact.TryAdd(Key(parameter.Name), new Meaning(parameter, Rank.Exact));
        }

        foreach (Parameter parameter in wanted)
        {
            foreach (string synonym in UsualNames.Synonyms(parameter.Name).Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                exact.TryAdd(Key(synonym), new Meaning(parameter, Rank.Exact) { IsDarcy = UsualNames.IsDarcy(synonym) });
            }
        }
    }

    /// <summary>A name without its letter case and spacing.</summary>
    public static string Key(string name) => string.Concat(string.Concat(name.Split()).Split('_', '-', '.', '\uFEFF')).ToUpperInvariant();

    public static bool IsRemark(string word) => UsualNames.Remarks.Contains(Key(word));

    public bool IsExact(string name) => exact.ContainsKey(Key(name));

    /// <summary>The surest first.</summary>
    public IEnumerable<Meaning> Find(string name) => Simple(name).Concat(Compound(name));

    /// <summary>Leaves out the marks of a formula, so that St Pr^(2/3) and $\rho$ are found. A star is kept: f* is not f.</summary>
    private static string LooseKey(string name)
    {
        string key = Key(string.Concat(name.Split('$', '\\', '{', '}', ',')));
        return key.Contains("PR", StringComparison.Ordinal) && char.IsAsciiDigit(key.TrimEnd(')')[^1])
            ? string.Concat(key.Where(char.IsAsciiLetterOrDigit))
            : key;
    }

    private IEnumerable<Meaning> Simple(string name)
    {
        if (exact.TryGetValue(Key(name), out Meaning? own))
        {
            yield return own;
        }

        usual ??= (
            from parameter in wanted.OfType<NumberParameter>()
            from word in UsualNames.Of(parameter.Name).Split(' ', StringSplitOptions.RemoveEmptyEntries)
            let meaning = new Meaning(parameter, Rank.Usual) { IsDarcy = UsualNames.IsDarcy(word), NeedsUnit = word.EndsWith('*') }
            select KeyValuePair.Create(Key(word.TrimEnd('*')), meaning)).ToLookup(pair => pair.Key, pair => pair.Value);
        foreach (Meaning meaning in usual[LooseKey(name)])
        {
            // A small t is more often the time.
            yield return name.Trim() == "t" ? meaning with { NeedsUnit = true } : meaning;
        }
    }

    /// <summary>Two parts: a name and a remark, a name and its symbol, or Re and what it belongs to.</summary>
    private IEnumerable<Meaning> Compound(string name)
    {
        for (int i = 1; i < name.Length && name.Length <= LongestCompound; i++)
        {
            bool isGap = name[i] is ' ' or '_' or ',' or '=' or '-' or '.';
            if (!isGap && !(char.IsLower(name[i - 1]) && (char.IsUpper(name[i]) || char.IsAsciiDigit(name[i]))))
            {
                continue;
            }

            string left = name[..i], right = name[i..].TrimStart(' ', '_', ',', '=', '-', '.');
            IEnumerable<Meaning> meanings =
                IsRemark(left) ? Simple(right) : Simple(left).Select(head => Join(head, right)).OfType<Meaning>();
            foreach (Meaning meaning in meanings.Where(meaning => meaning.Parameter is NumberParameter))
            {
                yield return meaning.AtMost(Rank.Usual);
            }
        }
    }

    private Meaning? Join(Meaning head, string rest)
    {
        if (IsRemark(rest))
        {
            return head;
        }

        Meaning[] tails = [.. Simple(rest.StartsWith("for ", StringComparison.OrdinalIgnoreCase) ? rest[4..] : rest)];
        if (Array.Find(tails, tail => tail.Parameter == head.Parameter) is { } same)
        {
            return head with { IsDarcy = head.IsDarcy || same.IsDarcy, NeedsUnit = head.NeedsUnit && same.NeedsUnit };
        }

        if (!head.IsReynolds)
        {
            return null;
        }

        // Re.1 is how pandas writes a second Re.
        return Array.Find(tails, tail => tail.IsMeasured) is { } measured ? head with { Serves = measured.Parameter }
            : rest is [>= '1' and <= '9'] ? head
            : head.AtMost(Rank.Possible);
    }
}
