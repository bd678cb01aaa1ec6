namespace HxPlugins.Hosting.Thermal.Checks;

/// <summary>How large an effect that rating leaves out must be for the result to be flagged.</summary>
/// <param name="Duty">The share of the duty that matters.</param>
internal readonly record struct FlagLimits(double Duty)
{
    public const double Drop = 0.05;

    /// <summary>Where no model says otherwise, friction goes as the flow below this Re, and as its power 1.75 above.</summary>
    public const double LastLaminarRe = 2300;

    public const double UsualDuty = 0.01;

    /// <summary>
    /// The answer of a sizing is a size, which the pressure drops follow. In a core of high effectiveness a far smaller share of the duty
    /// moves that by 5 %.
    /// </summary>
    public static FlagLimits For(Core core, CoreSolution solution, bool isSized) =>
        new(isSized ? Math.Clamp(Math.Abs(solution.DutyChange(core, 1 + Drop)), 1e-5, UsualDuty) : UsualDuty);

    /// <summary>A change of the duty that matters, with the reason if it is a small one.</summary>
    public static string Describe(double change) => Math.Abs(change) >= 0.7 * UsualDuty
        ? Percent(change)
        : Invariant($"{100 * Math.Abs(change):G2} %, which changes the size by far more");

    /// <summary>A share as a percentage, to two digits. A sweep may ask for a million, so it is done in integers.</summary>
    public static string Percent(double share)
    {
        long tenths = (long)Math.Round(1000 * Math.Abs(share));
        return tenths < 100 ? $"{tenths / 10}.{tenths % 10} %" : $"{(tenths + 5) / 10} %";
    }
}
