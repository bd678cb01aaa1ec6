using HxPlugins.Ducts;
using HxPlugins.Sections;

namespace HxPlugins.Compact.Fins;

/// <summary>A plain fin's channel as an ideal duct. The physics is <see cref="DuctSurface"/>.</summary>
internal sealed class PlainSolved(SectionSolver solver) : ISurfaceModel
{
    public ModelDescription Description { get; } = Describe();

    public Surface Bind(Arguments arguments)
    {
        (CrossSection section, Passage passage) = PlainFin.From(arguments);
        return new DuctSurface(solver, section, arguments, passage) { LeastSpread = new(0.23, 0.195) };
    }

    private static ModelDescription Describe()
    {
        ModelDescription duct =
            DuctSurface.Describe("plain/solved", "Plain fin as an ideal duct, for any fluid", PlainFin.Parameters, PlainFin.Example);
        return new ModelDescription
        {
            Id = duct.Id,
            Title = duct.Title,
            Source = duct.Source,
            Parameters = duct.Parameters,
            Ranges = duct.Ranges,
            Blends = duct.Blends,
            Outputs = duct.Outputs,
            ExpectedError = new(0.294, 0.196, "18 plain fins of Kays and London, whose f leaves out an entrance loss that this one holds")
            {
                Source = ErrorSource.Measured,
            },
            Example = duct.Example,
        };
    }
}
