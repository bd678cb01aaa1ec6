namespace HxPlugins.Hosting.Jobs.Fit;

/// <summary>A fit that has been made to a table of measurements.</summary>
internal interface IFit
{
    /// <summary>Its constants, then the RMS error of f and of j.</summary>
    IReadOnlyList<FitRow> Rows { get; }

    /// <summary>What is left at each point.</summary>
    IEnumerable<PointError> Errors { get; }

    /// <summary>The fitted equations, and their curves through the data.</summary>
    Figure ToFigure();

    /// <summary>A job that uses the constants.</summary>
    string WriteJob();
}
