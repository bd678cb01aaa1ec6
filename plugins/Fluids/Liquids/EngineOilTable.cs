namespace HxPlugins.Fluids.Liquids;

/// <summary>Unused engine oil, by Incropera and DeWitt's Table A.5. Between rows cp is linear in T, and the rest are powers.</summary>
internal static class EngineOilTable
{
    public const double Coldest = 273, Hottest = 430;

    private static ReadOnlySpan<double> Temperatures =>
        [273, 280, 290, 300, 310, 320, 330, 340, 350, 360, 370, 380, 390, 400, 410, 420, 430];

    private static ReadOnlySpan<double> Densities =>
        [899.1, 895.3, 890, 884.1, 877.9, 871.8, 865.8, 859.9, 853.9, 847.8, 841.8, 836, 830.6, 825.1, 818.9, 812.1, 806.5];

    private static ReadOnlySpan<double> SpecificHeats =>
        [1796, 1827, 1868, 1909, 1951, 1993, 2035, 2076, 2118, 2161, 2206, 2250, 2294, 2337, 2381, 2427, 2471];

    private static ReadOnlySpan<double> Viscosities =>
        [3.85, 2.17, 0.999, 0.486, 0.253, 0.141, 0.0836, 0.0531, 0.0356, 0.0252, 0.0186, 0.0141, 0.011, 0.00874, 0.00698, 0.00564, 0.0047];

    private static ReadOnlySpan<double> Conductivities =>
        [0.147, 0.144, 0.145, 0.145, 0.145, 0.143, 0.141, 0.139, 0.138, 0.138, 0.137, 0.136, 0.135, 0.134, 0.133, 0.133, 0.132];

    public static FluidProperties At(double temperature)
    {
        int row = RowBelow(temperature);
        double share = Math.Log(temperature / Temperatures[row]) / Math.Log(Temperatures[row + 1] / Temperatures[row]);
        return new FluidProperties(Between(Densities), SpecificHeat(row, temperature), Between(Viscosities), Between(Conductivities));

        double Between(ReadOnlySpan<double> column) => column[row] * Math.Pow(column[row + 1] / column[row], share);
    }

    public static double Enthalpy(double temperature)
    {
        int last = RowBelow(temperature);
        double enthalpy = (SpecificHeats[last] + SpecificHeat(last, temperature)) / 2 * (temperature - Temperatures[last]);
        for (int row = 0; row < last; row++)
        {
            enthalpy += (SpecificHeats[row] + SpecificHeats[row + 1]) / 2 * (Temperatures[row + 1] - Temperatures[row]);
        }

        return enthalpy;
    }

    // From the second row on, they are 10 K apart.
    private static int RowBelow(double temperature) => Math.Clamp((int)((temperature - 270) / 10), 0, Temperatures.Length - 2);

    private static double SpecificHeat(int row, double temperature) => double.Lerp(
        SpecificHeats[row], SpecificHeats[row + 1], (temperature - Temperatures[row]) / (Temperatures[row + 1] - Temperatures[row]));
}
