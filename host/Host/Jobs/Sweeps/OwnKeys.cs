namespace HxPlugins.Hosting.Jobs.Sweeps;

/// <summary>Reads the host's own keys, such as those of a flow or of an exchanger, as against the parameters of a plugin.</summary>
internal static class OwnKeys
{
    /// <summary>
    /// A variable for each key that is written or open, with the key's place in the list as its slot. They are in the order written,
    /// so that the last is the fastest.
    /// </summary>
    public static List<Variable> Read(Parameter[] keys, Node owner, OpenInputs open, FluidReader fluids, InputContext context)
    {
        List<Variable> variables = [];
        foreach (Node member in owner.Children)
        {
            if (Array.Find(keys, key => Names.Same(key.Name, member.Key)) is { } key && !open.Has(key.Name))
            {
                Add(key, key == FluidKeys.Fluid ? fluids.ReadAxis(member)
                    : key == SideKeys.Saturated.Parameter ? Axis.Of(member, [TruthOf(member)], isSwept: false)
                    : Axis.Read(member, key, context));
            }
        }

        open.TakeAll(keys).ForEach(each => Add(each.Key, Axis.Open(owner, each.Key, each.Input)));
        if (keys.Contains(FluidKeys.Fluid) && open.Has(FluidKeys.Fluid.Name))
        {
            Add(FluidKeys.Fluid, fluids.ReadOpen(owner, open.Under(FluidKeys.Fluid.Name)));
        }

        return variables;

        void Add(Parameter key, Axis axis) => variables.Add(new Variable(key.Name, Array.IndexOf(keys, key), axis));
    }

    private static string TruthOf(Node node) => node.Kind is "true" or "false" ? node.Kind : throw node.Expected("true or false");
}
