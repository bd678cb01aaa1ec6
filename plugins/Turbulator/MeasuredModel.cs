namespace HxPlugins.Turbulator;

/// <summary>Muzychka 1999, 5.48 and 5.49: j = A Re^a and f = B Re^b for each of ten strips, in oil at Re 20-200.</summary>
internal sealed class MeasuredModel : ISurfaceModel
{
    public static readonly ValidRange Oil = ValidRange.Prandtl(75, 180, "j was measured only in transmission oil at 75 to 115 degC");

    private static readonly ChoiceParameter Name = new("device", [.. Device.All.Select(device => device.Name)], "The strip");

    public ModelDescription Description { get; } = new()
    {
        Id = "turbulator/measured",
        Title = "Ten particular turbulator strips, as measured",
        Source = "Muzychka 1999, Tables 5.2 and 5.5",
        Parameters = [Name],
        Ranges = [ValidRange.Reynolds(20, 200, "the measured curves flatten at higher Re"), Oil],
        ExpectedError = new(
            0.05, 0.12, "our judgement: Muzychka's readings are uncertain by 3.2 % in f and 7 to 13 % in j, and these are fits to them")
        {
            Source = ErrorSource.Assumed,
        },
        Example = """{ "device": "CPI-1" }""",
    };

    public Surface Bind(Arguments arguments) => new MeasuredSurface(Device.All.First(device => device.Name == arguments[Name]));

    private sealed class MeasuredSurface(Device device) : VectorSurface(device.Passage)
    {
        protected override (T F, T J) Formula<T>(T re, T pr)
        {
            T logRe = T.Log(re);
            return (device.F.Factor * T.Exp(device.F.Exponent * logRe), device.J.Factor * T.Exp(device.J.Exponent * logRe));
        }
    }
}
