namespace HxPlugins.Hosting.Thermal.Keys;

/// <summary>The keys that an exchanger, or one of its sides, has. A broken rule throws an issue that names the key and the side.</summary>
/// <param name="side">Null for the exchanger's own keys.</param>
/// <param name="keys">In the order written.</param>
internal readonly struct GivenKeys(SideName? side, List<Key> keys)
{
    /// <summary>Adds the keys that have a value in a typed object.</summary>
    /// <exception cref="SurfaceException">A number is beyond its key's bounds.</exception>
    public GivenKeys With<TOwner>(TOwner owner, Key<TOwner>[] table)
    {
        foreach (Key<TOwner> key in table)
        {
            if (key.Get(owner) is not { } value)
            {
                continue;
            }

            keys.Add(key);
            if (value is double number && Inputs.Within((NumberParameter)key.Parameter, number) is { } problem)
            {
                throw new IssueException(problem with { Side = side });
            }
        }

        return this;
    }

    public bool Has(Key key) => keys.Contains(key);

    public IEnumerable<Key> Of(KeyGroup groups) => keys.Where(key => (key.Group & groups) != 0);

    public void Require(Key key)
    {
        if (!Has(key))
        {
            throw Missing(key);
        }
    }

    /// <summary>A key that would have no effect is refused, so that nobody believes it was counted.</summary>
    public void Refuse(Key key, string because)
    {
        if (Has(key))
        {
            throw Problem(key, $"{key.Name} has no use here, because {because}. Remove it.");
        }
    }

    /// <inheritdoc cref="Refuse(Key, string)"/>
    public void Refuse(KeyGroup groups, string because)
    {
        foreach (Key key in keys)
        {
            if ((key.Group & groups) != 0)
            {
                Refuse(key, because);
            }
        }
    }

    public IssueException Missing(Key key, string otherwise = "") =>
        Problem(key, $"'{key.Name}' is missing. Add it, like \"{key.Name}\": {key.Example}{otherwise}.");

    public IssueException Problem(Key key, string message) => Problem(key.Name, message);

    public IssueException Problem(string quantity, string message) => Inputs.Problem(quantity, message, side);
}
