namespace HxPlugins.RibbedTube;

/// <summary>The flow and ranges of <see cref="JamesModel"/>, with the heat transfer of <see cref="CrossFlowClosure"/>.</summary>
internal sealed class CalibratedModel(FlowMemo flows) : ISurfaceModel
{
    public ModelDescription Description { get; } = new()
    {
        Id = "rib/calibrated",
        Title = "Rib-roughened tube, discrete-element model with refitted heat transfer",
        Source = "The flow of James, Hodge and Taylor 1993, with a heat closure after their Appendix A fitted to their Appendix C",
        Parameters = RibParameters.OfDiscreteElements,
        Ranges = RibParameters.DiscreteElementRanges,
        ExpectedError = new(0.039, 0.072, "f: as for rib/james, so not independent; j: ten tubes, each left out of its own fit")
        {
            Source = ErrorSource.Measured,
        },
        Example = RibParameters.Example,
    };

    public Surface Bind(Arguments arguments) => new DiscreteElementSurface(arguments, CrossFlowClosure.Fitted, flows, spreadOfJ: 0.067);
}
