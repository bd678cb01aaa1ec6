using System.Buffers;
using System.Runtime.CompilerServices;
using HxPlugins.Hosting;

namespace HxPlugins.Plugins.Tests;

/// <summary>What a plugin remembers goes with its host.</summary>
public class MemoryTests
{
    [Fact]
    public void A_disposed_host_lets_go_of_a_fluid_with_its_patches()
    {
        HxHost host = Bundled.Create();
        WeakReference fluid = Use(host);
        host.Dispose();
        GC.Collect();

        Assert.False(fluid.IsAlive);
        GC.KeepAlive(host);

        [MethodImpl(MethodImplOptions.NoInlining)]
        static WeakReference Use(HxHost host)
        {
            IFluid co2 = host.GetFluid("co2");
            co2.At(310, 8e6);
            return new WeakReference(co2);
        }
    }

    /// <summary>The pool belongs to the process. If it has no array of a size, renting one allocates it.</summary>
    [Fact]
    public void A_large_section_leaves_no_large_matrix_in_the_shared_pool()
    {
        IReadOnlyList<Point>[] holes =
        [
            .. from x in (double[])[0, 1, 2]
               from y in (double[])[0, 1, 2]
               select (Point[])[new(x + 0.3, y + 0.3), new(x + 0.7, y + 0.3), new(x + 0.6, y + 0.7)],
        ];
        new Sections.SectionSolver().Solve(Sections.CrossSection.Polygon([new(0, 0), new(3, 0), new(3, 3), new(0, 3)], holes)).FRe();

        Assert.All([1 << 14, 1 << 15, 1 << 16], length =>
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            _ = ArrayPool<double>.Shared.Rent(length);
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, sizeof(double) * length, long.MaxValue);
        });
    }
}
