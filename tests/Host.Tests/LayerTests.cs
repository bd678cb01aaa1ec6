using ArchUnitNET.Domain;
using ArchUnitNET.Loader;

namespace HxPlugins.Host.Tests;

/// <summary>The layers of docs/architecture.md, held on the compiled types: signatures, method bodies and lambdas alike.</summary>
public class LayerTests
{
    private const string Host = "HxPlugins.Hosting";

    /// <summary>The host's folders. Each may use only those before it, and the public types of the root.</summary>
    private static readonly string[] Layers = ["Input", "Binding", "Loading", "Results", "Thermal", "Studies", "Jobs"];

    /// <summary>All that the physics may use of the readers: the words for its messages.</summary>
    private static readonly string[] Words = [.. new[] { "Wording", "Units", "Names", "Bounds" }.Select(name => $"{Host}.Input.{name}")];

    private static readonly string[] Slots = ["HxPlugins.ArgumentValue", $"{Host}.Binding.LoadedModel", $"{Host}.Binding.BindingMemo"];

    private static readonly (IType User, IType Used)[] Uses =
    [
        .. from type in new ArchLoader().LoadAssembly(typeof(HxHost).Assembly).Build().Types
           from dependency in type.Dependencies
           from used in dependency.TargetGenericArguments.Select(argument => argument.Type).Prepend(dependency.Target)
           where used is not GenericParameter
           select (type, used),
    ];

    [Fact]
    public void Every_type_is_in_the_root_or_in_a_known_layer() =>
        Assert.Equal(Layers.Order(), Uses.Select(use => LayerOf(use.User)).OfType<string>().Distinct().Order());

    [Fact]
    public void Each_layer_uses_only_those_before_it() => Assert.Empty(
        from use in Uses
        where LayerOf(use.User) is { } layer && Array.IndexOf(Layers, LayerOf(use.Used)) > Array.IndexOf(Layers, layer)
        select $"{use.User.Name} uses {use.Used.Name}");

    [Theory]
    [InlineData("Thermal")]
    [InlineData("Studies")]
    public void The_physics_names_no_text_slot_or_table_type(string layer) => Assert.Empty(
        from use in Uses
        where LayerOf(use.User) == layer && IsForFiles(use.Used)
        select $"{use.User.Name} uses {use.Used.Name}");

    [Fact]
    public void The_search_does_find_such_types_where_they_belong() =>
        Assert.Contains(Uses, use => LayerOf(use.User) == "Jobs" && Slots.Contains(use.Used.FullName));

    private static bool IsForFiles(IType type) =>
        (LayerOf(type) is "Input" or "Loading" or "Results" or "Jobs" && !Words.Contains(type.FullName))
        || Slots.Contains(type.FullName)
        || (type.FullName.StartsWith("Newtonsoft.", StringComparison.Ordinal) && type.Name is not ("OnErrorAttribute" or "ErrorContext"))
        || type.FullName.StartsWith("System.IO.", StringComparison.Ordinal);

    private static string? LayerOf(IType type) =>
        type.Namespace?.FullName.Split('.') is ["HxPlugins", "Hosting", var layer, ..] ? layer : null;
}
