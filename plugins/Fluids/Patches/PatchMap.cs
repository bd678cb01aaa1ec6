using HxPlugins.Fluids.Helmholtz;

namespace HxPlugins.Fluids.Patches;

/// <summary>Finds the patch that covers a state, and fits it when it is first needed.</summary>
/// <remarks>
/// The plane of T and p is cut into fixed cells, and a cell is halved until a patch matches the equations to about nine digits. So
/// patches meet without a step that a solver could see. Where halving does not get there, as on the boiling line and round the critical
/// point, there is no patch and the caller uses the equations. What a cell becomes depends on nothing but its box, so neither the
/// order of calls nor a race between threads can change a value, and no lock is needed.
/// </remarks>
internal sealed class PatchMap(Func<double, double, FluidState> exact, CriticalPoint critical, Box range)
{
    // The estimate of the error is cautious, so a patch within this has about nine good digits.
    private const double Tolerance = 1e-8;

    // No patch fits across the boiling line, so halving stops early. The peak of cp above it is sharp but smooth, and is worth more.
    private const int MostHalvings = 10, MostWhenSupercritical = 25;

    // A first cell is a quarter of an octave of T / Tc and an octave of p / pc, which the leading bits of those numbers tell.
    private const int TemperatureShift = 50, PressureShift = 52;

    // The first cells cover T / Tc from 0.25 to 32, and p / pc from 1/65536 to 128.
    private const int TemperatureCells = 28, PressureCells = 23;
    private const double FirstTemperature = 0.25, FirstPressure = 1.0 / 65536;

    private readonly TreeNode?[] cells = new TreeNode?[TemperatureCells * PressureCells];

    /// <summary>The patch for a state inside the range, or null if it has none.</summary>
    public Patch? Find(double temperature, double pressure)
    {
        long i = Index(temperature / critical.Temperature, FirstTemperature, TemperatureShift);
        long j = Index(pressure / critical.Pressure, FirstPressure, PressureShift);
        if (i is < 0 or >= TemperatureCells || j is < 0 or >= PressureCells)
        {
            return null;
        }

        TreeNode cell = cells[(i * PressureCells) + j] ??= FirstNode(FirstBox(i, j));
        while (cell.IsHalved)
        {
            cell = cell.HalfWith(temperature, pressure);
        }

        return cell.Patch;
    }

    private static long Index(double value, double first, int shift) =>
        (BitConverter.DoubleToInt64Bits(value) - BitConverter.DoubleToInt64Bits(first)) >> shift;

    private static double Edge(long index, double first, int shift) =>
        BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(first) + (index << shift));

    private TreeNode FirstNode(Box box) => new(exact, box, box.Lowest >= critical.Pressure ? MostWhenSupercritical : MostHalvings);

    private Box FirstBox(long i, long j) => new Box(
        critical.Temperature * Edge(i, FirstTemperature, TemperatureShift),
        critical.Temperature * Edge(i + 1, FirstTemperature, TemperatureShift),
        critical.Pressure * Edge(j, FirstPressure, PressureShift),
        critical.Pressure * Edge(j + 1, FirstPressure, PressureShift)).Within(range);

    /// <summary>A box with a patch, or with two halves, or with neither.</summary>
    private sealed class TreeNode
    {
        private readonly Func<double, double, FluidState> exact;
        private readonly Box box;
        private readonly int halvingsLeft;
        private readonly bool halvesTemperature;
        private TreeNode? lower, upper;

        public TreeNode(Func<double, double, FluidState> exact, Box box, int halvingsLeft)
        {
            (this.exact, this.box, this.halvingsLeft) = (exact, box, halvingsLeft);
            var patch = new Patch(exact, box);
            Patch = patch.ErrorInTemperature + patch.ErrorInPressure < Tolerance ? patch : null;
            IsHalved = Patch is null && halvingsLeft > 0;
            halvesTemperature = patch.ErrorInTemperature > patch.ErrorInPressure;
        }

        public Patch? Patch { get; }

        public bool IsHalved { get; }

        private Box LowerHalf =>
            halvesTemperature ? box with { Hottest = box.MiddleTemperature } : box with { Highest = box.MiddlePressure };

        private Box UpperHalf =>
            halvesTemperature ? box with { Coldest = box.MiddleTemperature } : box with { Lowest = box.MiddlePressure };

        public TreeNode HalfWith(double temperature, double pressure) =>
            (halvesTemperature ? temperature < box.MiddleTemperature : pressure < box.MiddlePressure)
                ? lower ??= new TreeNode(exact, LowerHalf, halvingsLeft - 1)
                : upper ??= new TreeNode(exact, UpperHalf, halvingsLeft - 1);
    }
}
