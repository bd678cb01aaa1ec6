namespace HxPlugins.Hosting.Jobs.Calculations;

/// <summary>Finds the outputs that a caller names.</summary>
internal static class OutputNames
{
    /// <summary>Where each wanted output stands among those that are known.</summary>
    /// <exception cref="InputException">One is not among them.</exception>
    public static int[] Find(IEnumerable<string> wanted, string[] known) => [.. wanted.Select(name => IndexOf(name, known))];

    private static int IndexOf(string name, string[] known)
    {
        int index = Array.FindIndex(known, candidate => Names.Same(candidate, name));
        return index >= 0 ? index : throw new InputException(Wording.Unknown("output", name, known));
    }
}
