namespace HxPlugins.Hosting.Jobs.Reduce;

/// <summary>What a job says of a rig and of its two sides. Nothing in a rig is swept, so that is all of it.</summary>
internal static class RigInputs
{
    private static readonly string[] Sides = ["hot", "cold"];

    public static IEnumerable<FixedInputs> Of(Node node, Rig rig)
    {
        yield return Show(rig.Name, node.Children.Where(member => Names.Find([.. Sides, "name"], member.Key!) is null), RigKeys.Rig);
        foreach (string side in Sides)
        {
            ModelDescription? model = ((side == "hot") == rig.TestsHot ? rig.Tested : rig.Other)?.Surface?.Model;
            yield return Show(
                $"{rig.Name}, {side}",
                node.Member(side)!.Children.SelectMany(member => Names.Same(member.Key, "parameters") ? member.Children : [member]),
                [.. RigKeys.Side, .. model?.Parameters ?? [], .. FluidKeys.Properties]);
        }
    }

    private static FixedInputs Show(string owner, IEnumerable<Node> members, Parameter[] keys) =>
        new(owner, [.. members.Select(member => FixedInputs.Show(member.Key!, member, FixedInputs.Among(keys)))]);
}
