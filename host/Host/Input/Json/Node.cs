namespace HxPlugins.Hosting.Input.Json;

/// <summary>A JSON value that knows where it stands. Its content is null, a bool, a double, a string, or its children.</summary>
internal sealed class Node
{
    private readonly Node? parent;
    private readonly string source;
    private readonly int line;
    private object? content;
    private InputContext? context;

    private Node(Node? parent, string source, int line, string? key)
    {
        this.parent = parent;
        this.source = source;
        this.line = line;
        Key = key;
    }

    /// <summary>Its key in the parent object; null in a list and at the root.</summary>
    public string? Key { get; }

    public Place Place => new(source, line, Path);

    /// <summary>"hot" or "cold" if it stands under such a key; else null.</summary>
    public string? Side => Names.Find(["hot", "cold"], Key ?? "") ?? parent?.Side;

    public bool IsObject { get; private set; }

    public bool IsList => content is List<Node> && !IsObject;

    public bool IsNull => content is null;

    public double? Number => content is double number ? number : null;

    public string? Text => content as string;

    public bool IsBareNumber => content is double || (content is string text && Quantity.IsBare(text));

    /// <summary>The items of a list or the members of an object.</summary>
    public IReadOnlyList<Node> Children => content as List<Node> ?? [];

    /// <summary>What it is, for "expected ..., not ...".</summary>
    public string Kind => content switch
    {
        null => "null",
        bool truth => truth ? "true" : "false",
        double number => $"the number {Wording.Number(number)}",
        string text => $"the text {Wording.Quote(text)}",
        _ => IsObject ? "an object" : "a list",
    };

    private InputContext? Context => parent is null ? context : parent.Context;

    private string Path => parent switch
    {
        null => "",
        { IsObject: true } => $"{parent.Path}.{(Key!.Length > 60 ? Key[..60] : Key)}".TrimStart('.'),
        _ => Invariant($"{parent.Path}[{((List<Node>)parent.content!).IndexOf(this)}]"),
    };

    public static Node Root(string source, int line = 0) => new(null, source, line, null);

    public Node AddChild(string? key, int childLine = 0)
    {
        var child = new Node(this, source, childLine, key);
        ((List<Node>)content!).Add(child);
        return child;
    }

    public Node MakeObject()
    {
        IsObject = true;
        return MakeList();
    }

    public Node MakeList() => MakeValue(new List<Node>());

    public Node MakeValue(object? value)
    {
        content = value;
        return this;
    }

    /// <summary>The first member with this key, or null.</summary>
    public Node? Member(string key) => Children.FirstOrDefault(member => Names.Same(member.Key, key));

    /// <summary>Refuses a file of a newer format. It comes before the check of the keys, since a newer format may have others.</summary>
    public Node WithVersionUpTo(int newest) => Member("version") is { } version && version.AsCount(int.MaxValue) > newest
        ? throw version.Error(Invariant($"this release reads format version {newest} at most. Update HxPlugins to open the file."))
        : this;

    /// <summary>Says, at the root, where the notes on this document go.</summary>
    public Node NotingIn(InputContext notes)
    {
        context = notes;
        return this;
    }

    /// <summary>Tells the user something about this value. Only the first note on a topic is kept, so a long list gets one.</summary>
    public void Note(string topic, string note)
    {
        if (Context?.IsNewTopic(topic) == true)
        {
            Context.Note($"{Place}: {note}");
        }
    }

    public InputException Error(string problem) => Place.Error(problem);

    public InputException Expected(string what) => Error($"expected {what}, not {Kind}.");

    /// <summary>The text without surrounding space.</summary>
    public string AsText(string what) => Text?.Trim() ?? throw Expected(what);

    /// <summary>The items of a list that is not empty, or the value itself as the only one.</summary>
    public IReadOnlyList<Node> OneOrMany() =>
        !IsList ? [this] : Children.Count > 0 ? Children : throw Error("the list is empty. Give at least one value.");

    /// <summary>The members of an object whose keys must all be among <paramref name="keys"/>.</summary>
    public Members AsObject(IReadOnlyCollection<string> keys, string kindOfKey = "key") => new(this, keys, kindOfKey);

    /// <summary>The number or quantity, in SI. Its name tells a pressure from a difference of pressures.</summary>
    public double AsQuantity(Dimension dimension, string name = "")
    {
        double value;
        string? problem = content switch
        {
            double number => Quantity.Convert(number, null, dimension, out value),
            string text => Quantity.Read(text, dimension, out value, name),
            _ => throw Expected(dimension == Dimension.None ? "a number" : $"a number or a {Units.NameOf(dimension)} with its unit"),
        };
        if (problem is null && content is string written)
        {
            Context?.Written.Add(this, written.Trim(), dimension, name);
        }

        return problem is null ? value : throw Error(problem);
    }

    public long AsCount(long most)
    {
        double count = AsQuantity(Dimension.None);
        return double.IsInteger(count) && count >= 1 && count <= most
            ? (long)count
            : throw Expected(Invariant($"a whole number from 1 to the limit of {most:N0}"));
    }

    /// <summary>One of a few words, in any letter case; returned as <paramref name="choices"/> spells it.</summary>
    public string AsChoice(string kind, IReadOnlyCollection<string> choices)
    {
        string text = AsText(Wording.List(choices));
        return Names.Find(choices, text) ?? throw Error(Wording.Unknown(kind, text, choices));
    }
}
