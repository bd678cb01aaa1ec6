using HxPlugins.Ducts;
using HxPlugins.Sections;

namespace HxPlugins.Duct;

/// <summary>Any section, solved. The physics is <see cref="DuctSurface"/>.</summary>
internal sealed class Solved(SectionSolver solver) : ISurfaceModel
{
    public ModelDescription Description { get; } =
        DuctSurface.Describe("duct/solved", "Plain duct of any section, solved; laminar to turbulent", Shapes.Parameters, Shapes.Example);

    public Surface Bind(Arguments arguments) => new DuctSurface(solver, Shapes.SectionOf(arguments), arguments);
}
