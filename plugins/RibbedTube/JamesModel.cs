namespace HxPlugins.RibbedTube;

/// <summary>
/// The discrete-element model of James, Hodge and Taylor 1993, for k/D 0.01-0.0625, w/k 0.25-1.05, L/k 10-40, Re from 6000 and
/// Pr 0.71-21.7. See <see cref="MomentumEquation"/> and <see cref="EnergyEquation"/>.
/// </summary>
internal sealed class JamesModel(FlowMemo flows) : ISurfaceModel
{
    public ModelDescription Description { get; } = new()
    {
        Id = "rib/james",
        Title = "Rib-roughened tube, discrete-element model",
        Source = "James, Hodge and Taylor 1993, equations 17, 50, 55, 57-58, 65-66, 73-77 and 83-84",
        Parameters = RibParameters.OfDiscreteElements,
        Ranges = RibParameters.DiscreteElementRanges,
        ExpectedError = new(0.039, 0.172, "the five tubes of Webb et al. 1971, to which the lost form of the drag constant was matched")
        {
            Source = ErrorSource.Measured,
        },
        Example = RibParameters.Example,
    };

    public Surface Bind(Arguments arguments) => new DiscreteElementSurface(arguments, new JamesClosure(), flows, spreadOfJ: 0.175);
}
