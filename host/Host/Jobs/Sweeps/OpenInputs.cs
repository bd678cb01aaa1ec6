namespace HxPlugins.Hosting.Jobs.Sweeps;

/// <summary>
/// The numbers that a caller in another language will give row by row, by paths such as <c>hot.parameters.finHeight</c>. The readers
/// count each as given, in place of whatever the JSON has there.
/// </summary>
internal sealed class OpenInputs
{
    private readonly string[] paths;
    private readonly bool[] isTaken;
    private readonly string prefix;

    /// <exception cref="InputException">A path is repeated.</exception>
    public OpenInputs(string[] paths)
        : this(paths, new bool[paths.Length], "")
    {
        for (int input = 0; input < paths.Length; input++)
        {
            if (Names.Find(paths[..input], paths[input]) is not null)
            {
                throw Error(input, "it is named twice. Keep one.");
            }
        }
    }

    private OpenInputs(string[] paths, bool[] isTaken, string prefix) => (this.paths, this.isTaken, this.prefix) = (paths, isTaken, prefix);

    /// <summary>A job has none.</summary>
    public static OpenInputs None { get; } = new([]);

    public bool IsEmpty => !Array.Exists(paths, path => path.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));

    /// <summary>Those within one key, such as <c>hot</c>.</summary>
    public OpenInputs Under(string key) => paths.Length == 0 ? this : new(paths, isTaken, $"{prefix}{key}.");

    /// <summary>Whether a key, or any number within it, is an input.</summary>
    public bool Has(string key) => IndexOf(key) >= 0 || !Under(key).IsEmpty;

    /// <summary>The place of one path among the caller's arrays, or null if it is no input.</summary>
    public int? Take(string key)
    {
        int input = IndexOf(key);
        if (input < 0)
        {
            return null;
        }

        isTaken[input] = true;
        return input;
    }

    /// <summary>The inputs that are keys of this object itself.</summary>
    /// <exception cref="InputException">One is not a number among the keys.</exception>
    public List<(NumberParameter Key, int Input)> TakeAll(IReadOnlyList<Parameter> keys)
    {
        List<(NumberParameter, int)> taken = [];
        for (int input = 0; input < paths.Length; input++)
        {
            string path = paths[input];
            if (!path.StartsWith(prefix, StringComparison.OrdinalIgnoreCase) || path[prefix.Length..] is not { } name || name.Contains('.'))
            {
                continue;
            }

            isTaken[input] = true;
            taken.Add(keys.FirstOrDefault(key => Names.Same(key.Name, name)) switch
            {
                NumberParameter number => (number, input),
                null => throw Error(input, Wording.Unknown("key", name, keys.OfType<NumberParameter>().Names())),
                _ => throw Error(input, $"{name} is not a number. Give it one value, written as in a job."),
            });
        }

        return taken;
    }

    /// <exception cref="InputException">No reader has taken one of them.</exception>
    public void RequireAllTaken()
    {
        if (Array.IndexOf(isTaken, false) is >= 0 and int input)
        {
            throw Error(input, "there is no such path. Write it like massFlux, fluid.density or, beside a model, parameters.finHeight; "
                + "in an exchanger, a side's start with hot. or cold.");
        }
    }

    private int IndexOf(string key) => Array.FindIndex(paths, path => Names.Same(path, prefix + key));

    private InputException Error(int input, string problem) => new($"the input {Wording.Quote(paths[input])}: {problem}");
}
