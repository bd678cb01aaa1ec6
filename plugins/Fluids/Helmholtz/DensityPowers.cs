using System.Runtime.CompilerServices;

namespace HxPlugins.Fluids.Helmholtz;

/// <summary>The whole powers of delta, from the zeroth to the highest that any term has.</summary>
[InlineArray(Count)]
internal struct DensityPowers
{
    private const int Count = 16;

    private double first;

    public DensityPowers(double delta)
    {
        double power = first = 1;
        for (int d = 1; d < Count; d++)
        {
            this[d] = power *= delta;
        }
    }
}
