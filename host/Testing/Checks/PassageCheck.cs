using HxPlugins.Hosting.Input;

namespace HxPlugins.Testing.Checks;

/// <summary>The sizes of the passage are in SI, and are possible beside each other and beside the example's own.</summary>
internal static class PassageCheck
{
    private const string InMetres = "Give it in m; the host has converted the parameters already.";

    public static Outcome Run(Specimen specimen) => specimen.Surface.Passage is not { } passage ? Outcome.Pass : Outcome.WorstOf(
        Diameter(passage.HydraulicDiameter, [.. specimen.Lengths]),
        Areas(passage),
        Channel(passage, [.. specimen.Lengths]),
        Bank(passage),
        Tubes(passage),
        Fins(passage, specimen.IsFormula));

    private static Outcome Diameter(double dh, double[] lengths)
    {
        string found = $"its hydraulic diameter is {Metres(dh)}";
        return dh > 0.25 && lengths.All(length => dh > 10 * length)
            ? new Outcome(dh >= 1 ? Verdict.Fail : Verdict.Hint, $"{found}, which looks like mm. {InMetres}")
            : dh < 1e-4 && lengths.All(length => dh < length / 100) && (lengths.Length > 0 || dh < 1e-5)
                ? Outcome.Hint($"{found}, as if it was divided by 1000 twice. {InMetres}")
            : dh >= 1 ? Outcome.Hint($"{found}. A size without a unit is in m, so give the example its units, as in \"20 mm\".")
            : Outcome.Pass;
    }

    // No section has less area for its dh than a circle, nor less for its width than the gap between two plates. The margins allow for a
    // source whose dh is that of the empty tube, and for the narrowest gap of a bank.
    private static Outcome Areas(Passage passage)
    {
        double dh = passage.HydraulicDiameter, circle = Math.PI * dh * dh / 4;
        string beside = $"beside a hydraulic diameter of {Metres(dh)}";
        string area = $"its FlowArea is {Units.Show(passage.FlowArea ?? 0, Dimension.Area)}";
        string perWidth = $"its FlowAreaPerWidth is {Metres(passage.FlowAreaPerWidth ?? 0)}";
        return (passage.FlowArea / circle, passage.FlowAreaPerWidth / dh) switch
        {
            ( > 5e5, _) => Outcome.Fail($"{area}, which is huge {beside}. Give that of one channel, in m2."),
            ({ } share and not >= 0.7, _) => new Outcome(
                share >= 0.4 || (share > 0.05 && passage.Flow == FlowKind.External) ? Verdict.Hint : Verdict.Fail,
                $"{area}, but no channel has less than a circle's {Units.Show(circle, Dimension.Area)} {beside}. "
                    + "Check both: dh is 4 x area / wetted perimeter."),
            (_, > 100) => Outcome.Fail($"{perWidth}, which is huge {beside}. It is about the clear height of one layer. {InMetres}"),
            (_, not (null or >= 0.05)) => Outcome.Fail($"{perWidth}, which is tiny {beside}. It is about the clear height of one layer."),
            _ when passage is { HeatedAreaRatio: > 10 } or { FrictionLengthRatio: > 10 } =>
                Outcome.Hint("its HeatedAreaRatio or FrictionLengthRatio is above 10. Each is a ratio that is 1 for a plain duct."),
            _ => Outcome.Pass,
        };
    }

    /// <summary>A flow area that is possible, as a wide slot's is, but unlikely beside the example's sizes.</summary>
    private static Outcome Channel(Passage passage, double[] lengths)
    {
        (double area, double dh) = (passage.FlowArea ?? 0, passage.HydraulicDiameter);
        double width = 2 * area / dh, circle = Math.Sqrt(4 * area / Math.PI);
        bool isRound = lengths.Any(length => Specimen.Same(circle, length) || Specimen.Same(circle, 2 * length));
        return isRound && (Specimen.Same(circle, 2 * dh) || Specimen.Same(circle, 4 * dh))
            ? Outcome.Hint($"its FlowArea is that of a circle of {Metres(circle)}, but its hydraulic diameter is {Metres(dh)}. "
                + "Has a radius been mixed up with a diameter? A circle has the area pi d^2 / 4, and dh = d.")
            : width > 10 && lengths.All(length => width > 10 * length)
                ? Outcome.Hint($"its FlowArea would make one channel {Metres(width)} wide. Give that of one channel, in m2.")
            : Outcome.Pass;
    }

    /// <summary>The area that rating will give a bank is that of its tubes. Fins cover a part of them.</summary>
    private static Outcome Tubes(Passage passage)
    {
        double? area = 4 * passage.FlowAreaPerWidth * passage.FlowLength / passage.HydraulicDiameter * (passage.HeatedAreaRatio ?? 1);
        double? share = area * (1 - (passage.Fin?.AreaFraction ?? 0)) / (passage.Rows * Math.PI * passage.TubeDiameter);
        return share > 1.1 || share < (passage.Fin is null ? 0.9 : 0.3)
            ? Outcome.Fail($"it gives its tubes {Specimen.Show(share.Value)} times their real area. "
                + "If dh is not 4 Ac L / A, give it a HeatedAreaRatio, which is A over 4 Ac L / dh.")
            : share is null && passage is { HeatedAreaRatio: null, TubeDiameter: { } d } && Specimen.Same(d, passage.HydraulicDiameter)
                ? Outcome.Hint("its dh is the tubes' diameter, and so it needs a HeatedAreaRatio, which is A over 4 Ac L / dh.")
            : Outcome.Pass;
    }

    private static Outcome Bank(Passage passage) => passage switch
    {
        { Sigma: { } sigma and not (> 0 and <= 1) } =>
            Outcome.Fail($"its Sigma is {Specimen.Show(sigma)}. Give the free-flow area over the frontal area, from 0 to 1."),
        { Rows: < 1 } => Outcome.Fail("its Rows is less than 1. Give the count, or leave it out."),
        _ when (passage.TubeDiameter / passage.HydraulicDiameter) is not (null or (> 0 and < 100)) =>
            Outcome.Fail($"its TubeDiameter is {Metres(passage.TubeDiameter!.Value)}. {InMetres}"),
        { FlowLength: { } length and not (> 0 and < 20) } when !(length > 0 && length < 2000 * passage.HydraulicDiameter) =>
            Outcome.Fail($"its FlowLength is {Metres(length)}. {InMetres}"),
        { Sigma: not null, Flow: null } => Outcome.Hint("it gives Sigma and no Flow, so it is rated as a bank of tubes. Set Passage.Flow."),
        _ => Outcome.Pass,
    };

    private static Outcome Fins(Passage passage, bool isFormula) => passage.Fin switch
    {
        { AreaFraction: var share and not (>= 0 and <= 1) } =>
            Outcome.Fail($"its fins' AreaFraction is {Specimen.Show(share)}. Give the fins' area over the whole area, from 0 to 1."),
        { } fin when fin.Length / passage.HydraulicDiameter is not (> 0 and < 200) =>
            Outcome.Fail($"its fins' Length is {Metres(fin.Length)}. {InMetres}"),
        { } fin when fin.Thickness / passage.HydraulicDiameter is not (> 0 and < 10) =>
            Outcome.Fail($"its fins' Thickness is {Metres(fin.Thickness)}. {InMetres}"),
        { Length: >= 0.5 } fin => Outcome.Hint($"its fins' Length is {Metres(fin.Length)}. {InMetres}"),
        { } fin when fin.Thickness > 3 * fin.Length => Outcome.Hint(
            "its fins are far thicker than they are long. Are the two swapped?" + (isFormula ? "" : " Fin takes the length first.")),
        _ => Outcome.Pass,
    };

    private static string Metres(double length) => Units.Show(length, Dimension.Length);
}
