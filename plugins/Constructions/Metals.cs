namespace HxPlugins.Constructions;

/// <summary>
/// The named materials. Most values are Incropera and DeWitt's. Aluminium is the alloy 3003 and cupronickel is 90/10, both from
/// compilations; Inconel 617's conductivity is Argonne's, and the rest of the Inconels' values are Special Metals'.
/// </summary>
internal static class Metals
{
    private static readonly Dictionary<string, Metal> Named = new()
    {
        ["copper"] = new(8933, 401),
        ["aluminium"] = new(2730, 160),
        ["aluminum"] = new(2730, 160),
        ["carbon-steel"] = Of(7854, 60.5, at600C: 36),
        ["stainless-304"] = Of(7900, 14.9, at600C: 23.6),
        ["stainless-316"] = Of(8238, 13.4, at600C: 22.4),
        ["titanium"] = new(4500, 21.9),
        ["cupronickel"] = new(8900, 50),
        ["brass"] = new(8530, 110),
        ["inconel-617"] = Of(8360, 10.5, at600C: 23.3),
        ["inconel-625"] = Of(8440, 9.8, at600C: 18.4),
    };

    public static ChoiceParameter Choice(string name, string part, string usual) =>
        new(name, [.. Named.Keys], $"Of {part}") { Default = usual };

    public static Metal MetalOf(this Arguments arguments, ChoiceParameter material) => Named[arguments[material]];

    private static Metal Of(double density, double conductivity, double at600C) =>
        new(density, conductivity, (at600C - conductivity) / (873.15 - 300));
}
