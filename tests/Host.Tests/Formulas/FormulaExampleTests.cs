using HxPlugins.Testing;

namespace HxPlugins.Host.Tests.Formulas;

/// <summary>The expected values are the worked examples in the documentation of Caleb Bell's libraries fluids and ht.</summary>
public sealed class FormulaExampleTests : IDisposable
{
    private static readonly string Folder = Repository.PathOf("examples/formulas");

    private readonly HxHost host = HxHost.Create(new HxHostOptions { PluginFolders = { Folder } });

    public void Dispose() => host.Dispose();

    [Fact]
    public void The_helical_coil_gives_the_published_values()
    {
        // helical_turbulent_fd_Mori_Nakayama and helical_turbulent_Nu_Mori_Nakayama
        BoundSurface coil = host.Bind("helix", ("diameter", 0.01), ("coilDiameter", 0.2));
        Approx.Equal(0.037311802071379796, 4 * coil.Evaluate(1e4, 0.7).F, 1e-13);
        Approx.Equal(496.2522480663327, coil.Evaluate(2e5, 0.7).Nu, 1e-13);
    }

    [Fact]
    public void The_chevron_plate_gives_the_published_values()
    {
        // friction_plate_Muley_Manglik and Nu_plate_Muley_Manglik
        BoundSurface plate = host.Bind("plate", ("corrugationDepth", 0.002), ("angle", "45 deg"), ("enlargement", 1.2));
        Approx.Equal(1.0880870804075413, 4 * plate.Evaluate(2000, 0.7).F, 1e-12);
        Approx.Equal(36.49087100602062, plate.With(("enlargement", 1.18)).Evaluate(2000, 0.7).Nu, 1e-12);
    }

    [Fact]
    public void All_pass_every_check_without_a_hint() =>
        Assert.All(Conformance.Check(Folder).Findings, finding => Assert.True(finding.Verdict == Verdict.Pass, finding.ToString()));
}
