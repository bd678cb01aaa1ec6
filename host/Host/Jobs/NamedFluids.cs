using System.Collections.Concurrent;

namespace HxPlugins.Hosting.Jobs;

/// <summary>
/// Finds the fluids that have a name, and gives them their parameters: from <c>{ "name": "ethylene-glycol", "massFraction": 0.4 }</c>,
/// or from text such as <c>ethylene-glycol massFraction=0.4</c>, which fits in a cell and is how results show that fluid.
/// </summary>
internal sealed class NamedFluids(Catalog catalog)
{
    public const string NameKey = "name";

    /// <summary>The most fluids that one object may stand for, and that are kept for the rows of a file.</summary>
    private const int MostFluids = 10_000;

    private readonly ConcurrentDictionary<string, IFluid> parsed = new();
    private int kept;

    public static bool IsNamed(Node node) => !node.IsObject || node.Member(NameKey) is not null;

    public static bool IsSwept(Node node) =>
        node.IsObject && IsNamed(node) && node.Children.Any(member => member.IsList || member.IsObject);

    /// <summary>Reads a name and any parameters. It is thread-safe.</summary>
    /// <exception cref="SurfaceException">The text describes no fluid.</exception>
    public IFluid Parse(string text)
    {
        if (parsed.TryGetValue(text, out IFluid? known))
        {
            return known;
        }

        (string name, Setting[] settings) = Split(text);
        IFluid fluid = catalog.Fluids.Find(name) is { } family ? Bind(family, settings)
            : catalog.Fluids.Find(text) ?? throw new SurfaceException(Unknown(name));
        return Interlocked.Increment(ref kept) <= MostFluids ? parsed.GetOrAdd(text, fluid) : fluid;
    }

    /// <summary>One fluid for each combination of the parameters' values, with the last parameter changing fastest.</summary>
    public IFluid[] ReadAll(Node node, InputContext context)
    {
        try
        {
            return node.IsObject
                ? ReadObject(node, context)
                : [Parse(node.AsText("a fluid's name, { \"table\": \"file.csv\" } or constant properties"))];
        }
        catch (SurfaceException e)
        {
            throw node.Error(e.Message);
        }
    }

    /// <summary>A value runs up to the next parameter's name, so it may have a space before its unit.</summary>
    public static (string Name, Setting[] Settings) Split(string text)
    {
        string[] parts = text.Split('=', StringSplitOptions.TrimEntries);
        string[] names = new string[parts.Length - 1];
        for (int i = 0; i < names.Length; i++)
        {
            int start = parts[i].LastIndexOf(' ') + 1;
            if (start == 0)
            {
                return (text, []);
            }

            (parts[i], names[i]) = (parts[i][..start].TrimEnd(' ', ',', ';'), parts[i][start..]);
        }

        return (parts[0], [.. names.Select((name, i) => (Setting)(name, parts[i + 1]))]);
    }

    public static IFluid Bind(IFluid family, Setting[] settings)
    {
        FluidDescription description = family.Description;
        var parameters = new ParameterSet(description.Id, description.Parameters);
        ParameterRule[] missing = Array.FindAll(parameters.Rules, rule => rule.IsRequired && !Choices(rule).Any(IsSet));
        if (missing.Length > 0)
        {
            string needs = Wording.List(missing.Select(rule => Wording.List(Choices(rule))), "and");
            string[] all = [.. parameters.Rules.Where(rule => rule.IsRequired).Select(rule => rule.Parameter.Name)];
            throw new SurfaceException($"{description.Id} needs {needs}. "
                + $"In a job, write {{ \"{NameKey}\": \"{description.Id}\"{string.Concat(all.Select(name => $", \"{name}\": ..."))} }}; "
                + $"in a cell or a command, {description.Id}{string.Concat(all.Select(name => $" {name}=VALUE"))}.");
        }

        try
        {
            return FluidBinding.Bind(family, settings);
        }
        catch (InputException e)
        {
            throw new SurfaceException(e.Message, e);
        }

        IEnumerable<string> Choices(ParameterRule rule) =>
            rule.AlternativeSlots.Prepend(rule.Slot).Select(slot => parameters.Parameters[slot].Name);

        bool IsSet(string name) => settings.Any(setting => Names.Same(setting.Name, name));
    }

    private IFluid[] ReadObject(Node node, InputContext context)
    {
        Node nameNode = node.Member(NameKey)!;
        string name = nameNode.AsText("a fluid's name");
        IFluid family = catalog.Fluids.Find(name) ?? throw nameNode.Error(Unknown(name));
        IReadOnlyList<NumberParameter> parameters = family.Description.Parameters;
        Members members = node.AsObject([NameKey, .. parameters.Names()]);
        Setting[][] combinations = [[]];
        foreach (NumberParameter parameter in parameters.Where(parameter => members[parameter.Name] is not null))
        {
            Axis axis = Axis.Read(members[parameter.Name]!, parameter, context);
            if (axis.Count > MostFluids / combinations.Length)
            {
                throw axis.Origin.Error(Invariant($"this gives more than the limit of {MostFluids:N0} fluids. Give fewer values."));
            }

            string unit = Units.SiSymbol(parameter.Dimension);
            combinations =
            [
                .. from earlier in combinations
                   from i in Enumerable.Range(0, (int)axis.Count)
                   select (Setting[])[.. earlier, (parameter.Name, axis[i].Number, unit)],
            ];
        }

        return Array.ConvertAll(combinations, settings => Bind(family, settings));
    }

    private string Unknown(string name) =>
        $"{Wording.Unknown("fluid", name, catalog.Fluids.Ids)} For any other, give the job a \"fluid\": {{ \"table\": \"file.csv\" }}.";
}
