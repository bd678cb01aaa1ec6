using System.Globalization;

namespace HxPlugins.Hosting.Input.Columns;

/// <summary>A column that the user has named: by its header or its number, with a unit in brackets, or by a unit alone.</summary>
internal sealed class NamedColumn(string name, string header, Meaning[] meanings)
{
    private readonly HeaderText parts = HeaderText.Peel(header) is { Brackets: [.. var remarks, var unit] } peeled
        ? new HeaderText(peeled.Name + string.Concat(remarks.Select(remark => $" ({remark})")), [unit])
        : new HeaderText(header, []);

    public string Name => name;

    /// <summary>Several where the unit decides, as between a mass flow and a volume flow.</summary>
    public Meaning[] Meanings => meanings;

    public string Header => header;

    public string? Unit => parts.Brackets.FirstOrDefault();

    /// <summary>Whether only its unit is given, and the column is found as usual.</summary>
    public bool IsUnitOnly => parts is { Name: "", Brackets.Length: > 0 };

    /// <summary>From 1; null if it is named by its header.</summary>
    public int? Number => int.TryParse(parts.Name, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    public static NamedColumn[] ReadAll(TableSource source, ColumnNames names, IReadOnlyList<Parameter> wanted)
    {
        List<NamedColumn> all = [];
        var place = new Place(source.File.Name);
        foreach ((string name, string header) in source.Columns)
        {
            Meaning[] meanings = [.. names.Find(name).Where(meaning => meaning.Rank > Rank.Possible)];
            if (meanings.Length == 0 && source.IsWantedElsewhere(name))
            {
                continue;
            }

            if (meanings is not [var first, ..])
            {
                throw place.Error(Wording.Unknown("name for a column", name, [.. wanted.Select(parameter => parameter.Name)]));
            }

            if (all.Find(other => other.Meanings[0].Parameter == first.Parameter && other.Meanings[0].Serves == first.Serves) is { } twice)
            {
                throw place.Error($"a column is named for '{twice.Name}' and again for '{name}'. Keep one.");
            }

            all.Add(new NamedColumn(name, HeaderText.Clean(header), [.. meanings.Select(meaning => meaning with { Rank = Rank.Named })]));
        }

        return [.. all];
    }

    /// <summary>The cells that have its header, and the unit that it gives them.</summary>
    public (int[] Indices, string? Unit) FindIn(string[] cells)
    {
        string[] texts = Array.ConvertAll(cells, HeaderText.Clean);
        if (IsUnitOnly || Header.Length == 0)
        {
            return ([], Unit);
        }

        if (Where(texts, Header) is [_, ..] found)
        {
            return (found, null);
        }

        found = Where(texts, parts.Name);
        return (found.Length > 0 ? found : Where(Array.ConvertAll(texts, text => HeaderText.Peel(text).Name), parts.Name), Unit);
    }

    /// <summary>Letter case, spacing and the kind of brackets count only where they tell cells apart, as with T and t.</summary>
    private static int[] Where(string[] texts, string header)
    {
        int[] alike = [.. Enumerable.Range(0, texts.Length).Where(i => Key(texts[i]) == Key(header))];
        return Array.FindAll(alike, i => texts[i] == header) is [var only] ? [only] : alike;

        static string Key(string text) => ColumnNames.Key(text).Replace('[', '(').Replace(']', ')');
    }
}
