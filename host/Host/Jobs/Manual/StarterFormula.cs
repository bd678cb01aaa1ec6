namespace HxPlugins.Hosting.Jobs.Manual;

/// <summary>A formula file to copy and change.</summary>
internal static class StarterFormula
{
    public const string Text = """
        // Save this as NAME.surface.json, and put your own surface in place of the smooth tube.
        // Formulas have + - * / ^, sqrt, exp, ln, log10, sin, cos, tan, tanh, abs, min, max, if(a < b, x, y) and blend(a, b, n).
        // They may use re, pr, your parameters, pi, mm, deg, rad, length, and viscosityRatio, which is bulk over wall.
        {
          "id": "mine/tube",
          "title": "Smooth tube",
          "source": "Blasius 1913; Dittus and Boelter 1930",
          "parameters": {
            "diameter": { "summary": "Inside diameter", "dimension": "length" }
          },
          "ranges": { "re": [1e4, 1e5], "pr": [0.6, 160] },  // a result outside them is flagged
          "error": { "f": "3 %", "j": "15 %" },              // RMS, against measurements
          "let": { "area": "pi * diameter^2 / 4" },          // names of your own, in order
          "hydraulicDiameter": "diameter",
          "flowArea": "area",                                // of one channel
          "darcy": "0.3164 * re^-0.25",                      // or "fanning", which is a quarter of it
          "nu": "0.023 * re^0.8 * pr^0.4",                   // or "j"
          "example": { "diameter": "20 mm" }
        }

        """;
}
