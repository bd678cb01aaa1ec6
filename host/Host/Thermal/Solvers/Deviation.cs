namespace HxPlugins.Hosting.Thermal.Solvers;

/// <summary>How far a better solution of a core lies from a rougher one, as shares of the rougher.</summary>
internal readonly record struct Deviation(double Duty, double HotFriction, double ColdFriction)
{
    public Deviation(double roughDuty, Station[] rough, double betterDuty, Station[] better)
        : this(
            Between(roughDuty, betterDuty),
            Between(Station.MeanGradient(rough, true), Station.MeanGradient(better, true)),
            Between(Station.MeanGradient(rough, false), Station.MeanGradient(better, false)))
    {
    }

    /// <summary>The larger of the two sides'.</summary>
    public double Friction => Math.Max(Math.Abs(HotFriction), Math.Abs(ColdFriction));

    public static double Between(double rough, double better) => rough == better ? 0 : (better / rough) - 1;
}
