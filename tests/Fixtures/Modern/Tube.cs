using System.Globalization;
using HxPlugins;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Modern;

internal sealed partial class Tube(IOptions<TubeOptions> options, ILogger<Tube> logger) : Surface(new Passage(0.01)), ISurfaceModel
{
    public ModelDescription Description { get; } = new()
    {
        Id = "modern/tube",
        Title = "Round tube in developed laminar flow",
        Source = $"Settings read with Microsoft.Extensions.Options {typeof(Options).Assembly.GetName().Version}",
        Ranges = [ValidRange.Reynolds(0, 2300), ValidRange.Prandtl(0.1, 100)],
        ExpectedError = new(0, 0, "exact"),
    };

    public override IReadOnlyList<ValidRange> Ranges => [ValidRange.Reynolds(1000 / 3.0, 2000 / 3.0), ValidRange.Prandtl(2, 5)];

    public Surface Bind(Arguments arguments)
    {
        Bound(logger);
        if (options.Value.MarginFile is { } file)
        {
            options.Value.Margin = double.Parse(File.ReadAllText(file), CultureInfo.InvariantCulture);
        }

        return this;
    }

    public override Factors Evaluate(double re, double pr)
    {
        if (re > 2000)
        {
            MayBeTurbulent(logger, re);
        }

        return Factors.FromNusselt(options.Value.Margin * 16 / re, 3.657, re, pr);
    }

    [LoggerMessage(LogLevel.Information, "A tube is bound")]
    private static partial void Bound(ILogger logger);

    [LoggerMessage(LogLevel.Warning, "The flow may be turbulent at Re {Re}")]
    private static partial void MayBeTurbulent(ILogger logger, double re);
}
