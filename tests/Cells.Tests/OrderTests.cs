using Microsoft.Extensions.DependencyInjection;
using static HxPlugins.Cells.Tests.Samples;

namespace HxPlugins.Cells.Tests;

/// <summary>A result depends on its own question alone, and not on what the solver or its cache has seen before.</summary>
public sealed class OrderTests
{
    /// <summary>The walls are too close together for the finest grid to tell all of them apart, though a coarser one does.</summary>
    [Fact]
    public void Nearly_equal_shapes_give_their_own_bits_in_any_order_and_from_any_cache()
    {
        var random = new Random(21);
        (double Wall, double Re, double Pr)[] questions =
            [.. Enumerable.Range(0, 12).Select(i => (0.1 + (i * 2e-6), 20 + (10 * random.NextDouble()), 0.7 + random.NextDouble()))];
        var alone = questions.ToDictionary(question => question, question => Ask([question], cache: null)[0]);
        using var workspace = new Workspace();
        foreach (string? cache in (string?[])[null, workspace.Root, workspace.Root])
        {
            random.Shuffle(questions);
            Assert.Equal(questions.Select(question => alone[question]), Ask(questions, cache));
        }
    }

    /// <summary>The finest grid finds two slots, and the others, which are meshed sooner on other threads, find none.</summary>
    [Fact]
    public void A_shape_that_each_grid_refuses_gets_the_reason_of_the_finest() => Assert.All(Enumerable.Range(0, 5), _ =>
    {
        using var model = new OneCell(new PeriodicCell(
            (_, _, z) => Math.Min(z, 1 - z) is < 0.248 or > 0.273, Repeating(1, 60), Mirrored(1, 60), Walled(1, 24)));
        Assert.Contains("separate parts", model.Evaluate(10, 1).Message);
    });

    private static (double F, double J, string? Message)[] Ask((double Wall, double Re, double Pr)[] questions, string? cache)
    {
        using HxHost host = HxHost.Create(new HxHostOptions { Plugins = { new Plugin() }, CacheFolder = cache });
        return Array.ConvertAll(questions, question =>
        {
            SurfaceResult result = host.Bind("sample/gap", ("floor", question.Wall)).Evaluate(question.Re, question.Pr);
            return (result.F, result.J, result.Message);
        });
    }

    private sealed class Plugin : IHxPlugin
    {
        public void ConfigureServices(IServiceCollection services) => services
            .AddSingleton<CellSolver>()
            .AddSingleton<ISurfaceModel>(provider => new Gap(provider.GetRequiredService<CellSolver>()));
    }

    private sealed class Gap(CellSolver solver)
        : CellModel(solver, new() { Id = "sample/gap", Title = "A gap", Source = "None", Parameters = [Floor] })
    {
        private static readonly NumberParameter Floor = new("floor", Dimension.None, "Where the solid ends");

        protected override (PeriodicCell Cell, double Size) CellOf(Arguments arguments)
        {
            double floor = arguments[Floor];
            return (new PeriodicCell((_, _, z) => z < floor, Repeating(1, 6), Mirrored(1, 6), Walled(1, 24)), 1e-3);
        }
    }
}
