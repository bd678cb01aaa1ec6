namespace HxPlugins.Turbulator;

/// <summary>One of the strips that Muzychka 1999 measured: a row of Table 5.2 and of Table 5.5.</summary>
/// <param name="Name">Its designation.</param>
/// <param name="Aer">Wetted area over that of the bare plates.</param>
/// <param name="Far">Fin area over wetted area.</param>
/// <param name="Err">Free-flow area over frontal area.</param>
/// <param name="FinLength">So, in m.</param>
/// <param name="Dh">The hydraulic diameter in m.</param>
/// <param name="J">j = Factor Re^Exponent.</param>
/// <param name="F">f = Factor Re^Exponent.</param>
internal sealed record Device(
    string Name,
    double Aer,
    double Far,
    double Err,
    double FinLength,
    double Dh,
    (double Factor, double Exponent) J,
    (double Factor, double Exponent) F)
{
    public static IReadOnlyList<Device> All { get; } =
    [
        new("CPI-1", 1.916, 0.4783, 0.8769, 2.225e-3, 2.231e-3, (0.2365, -0.2989), (11.1777, -0.6083)),

        // Table 5.2 misprints this AER as 1.921; Appendix C has it right.
        new("CPI-2", 1.7213, 0.4190, 0.8769, 2.225e-3, 2.484e-3, (0.2231, -0.3933), (23.2454, -0.8265)),
        new("CPI-3", 2.383, 0.5804, 0.8953, 1.815e-3, 1.822e-3, (0.3407, -0.4326), (12.4490, -0.4572)),
        new("CPI-4", 2.080, 0.5194, 0.8869, 1.731e-3, 2.068e-3, (0.2347, -0.3462), (9.7672, -0.5072)),
        new("CPI-5", 2.417, 0.5863, 0.8869, 1.850e-3, 1.780e-3, (0.2953, -0.4305), (12.5845, -0.4590)),
        new("SQ-1", 2.049, 0.6319, 0.9167, 3.223e-3, 2.729e-3, (0.2707, -0.2204), (10.1229, -0.3874)),
        new("SQ-2", 1.984, 0.6223, 0.9089, 3.111e-3, 2.556e-3, (0.3562, -0.2929), (11.2634, -0.3974)),
        new("SQ-3", 1.899, 0.6096, 0.8963, 2.968e-3, 2.312e-3, (0.2772, -0.2889), (9.0467, -0.3819)),
        new("SQ-4", 2.457, 0.5931, 0.9091, 2.361e-3, 2.067e-3, (0.2801, -0.4033), (11.9566, -0.4457)),
        new("SQ-5", 2.441, 0.5904, 0.9091, 2.361e-3, 2.081e-3, (0.2038, -0.2565), (8.2743, -0.3328)),
    ];

    /// <summary>The height is dh AER / (2 ERR), and the sheet takes the share 1 - ERR of it.</summary>
    public Passage Passage
    {
        get
        {
            double height = Dh * Aer / (2 * Err);
            return new Passage(Dh) { FlowAreaPerWidth = height * Err, Fin = new Fin(FinLength, height * (1 - Err), Far) };
        }
    }
}
