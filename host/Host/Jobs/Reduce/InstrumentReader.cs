namespace HxPlugins.Hosting.Jobs.Reduce;

/// <summary>Reads the <c>uncertainty</c> of a rig.</summary>
internal static class InstrumentReader
{
    public static IReadOnlyList<string> Keys { get; } = ["temperature", "flow", "pressureDrop", "otherSide"];

    public static Instruments Read(Node? node, bool otherSideIsKnown)
    {
        if (node?.AsObject(Keys) is not { } members)
        {
            return new Instruments();
        }

        KeyRules.Refuse(members, otherSideIsKnown ? [] : ["otherSide"], "the other side is not a known one");
        return new Instruments
        {
            AreGiven = true,
            Temperature = new Uncertainty(Size(members["temperature"], Dimension.TemperatureDifference), 0),
            Flow = ShareOrSize(members["flow"], Dimension.MassFlow),
            PressureDrop = ShareOrSize(members["pressureDrop"], Dimension.Pressure),
            OtherSide = new Uncertainty(0, Size(members["otherSide"], Dimension.None)),
        };
    }

    private static double Size(Node? node, Dimension dimension) =>
        node is null ? 0 : ValueReader.ReadNumber(node, new NumberParameter(node.Key!, dimension, "") { Minimum = 0 });

    /// <summary>A bare 0.01 is too easily meant as 1 % to be taken as SI.</summary>
    private static Uncertainty ShareOrSize(Node? node, Dimension dimension) => node?.Text?.Trim() switch
    {
        _ when node is null => default,
        [.., '%'] => new Uncertainty(0, Size(node, Dimension.None)),
        { } text when Numeral.LengthAtStart(text) < text.Length => new Uncertainty(Size(node, dimension), 0),
        _ => throw node.Expected($"a share like \"1 %\" or a size like \"2 {Units.SiSymbol(dimension)}\""),
    };
}
