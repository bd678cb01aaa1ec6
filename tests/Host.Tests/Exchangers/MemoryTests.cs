using System.Runtime.CompilerServices;
using HxPlugins.Hosting.Thermal;
using HxPlugins.Hosting.Thermal.Cores;
using HxPlugins.Tests.Rating;

namespace HxPlugins.Host.Tests.Exchangers;

/// <summary>A rating depends on its arguments alone, and leaves nothing behind.</summary>
public class MemoryTests
{
    private const int Count = 40;

    [Fact]
    public void Cores_rated_in_any_order_give_the_same_bits()
    {
        int[] order = [.. Enumerable.Range(0, 3 * Count)];
        string[] first = RateAll(order);
        new Random(1).Shuffle(order);
        Assert.Equal(first, RateAll(order));
    }

    [Fact]
    public void A_mesh_goes_with_its_exchanger()
    {
        WeakReference mesh = MeshOfACore();
        GC.Collect();
        Assert.False(mesh.IsAlive);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference MeshOfACore() => new(new CoreGeometry(Cores.Bare(Arrangement.Crossflow, 100)).Pattern.MeshOf(24));

    /// <summary>On a new host, each core is kept and rated at three sets of inlets, one of them in a real gas.</summary>
    private static string[] RateAll(int[] order)
    {
        using HxHost host = HxHost.Create();
        RandomCore[] cores = [.. Enumerable.Range(0, Count).Select(seed => RandomCore.Of(host, seed))];
        string[] results = new string[order.Length];
        foreach (int i in order)
        {
            (Exchanger core, Inlet hot, Inlet cold) = cores[i % Count];
            RatingResult result = (i / Count) switch
            {
                0 => core.Rate(hot, cold),
                1 => core.Rate(hot with { MassFlow = -0.3 * hot.MassFlow, Temperature = cold.Temperature - 5 }, cold),
                _ => core.Rate(hot with { Fluid = host.GetFluid("nitrogen"), MassFlow = 0.1 * hot.MassFlow }, cold),
            };
            results[i] = System.Text.Json.JsonSerializer.Serialize(result);
        }

        return results;
    }
}
