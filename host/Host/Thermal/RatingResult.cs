using System.Diagnostics.CodeAnalysis;
using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using Newtonsoft.Json.Serialization;

namespace HxPlugins.Hosting.Thermal;

/// <summary>
/// What an exchanger does with its inlets. Asking an error for a value throws a <see cref="SurfaceException"/>, so that it cannot pass
/// for a number.
/// </summary>
[JsonConverter(typeof(ResultJson<RatingResult>))]
public sealed class RatingResult
{
    private readonly Performance? performance;
    private RatingBands? bands;

    internal RatingResult(Exchanger exchanger, Performance performance, Issue[] issues)
    {
        this.performance = performance;
        Exchanger = exchanger;
        Issues = issues;
    }

    internal RatingResult(Exchanger exchanger, Issue error)
    {
        Exchanger = exchanger;
        Issues = [error];
    }

    /// <summary>Whether there are values, and whether anything that was left out or extrapolated could matter.</summary>
    public Status Status => performance is null ? Status.Error : Issues.Count == 0 ? Status.Ok : Status.Extrapolated;

    /// <summary>Why the status is not <see cref="Status.Ok"/>. An error has exactly one.</summary>
    public IReadOnlyList<Issue> Issues { get; }

    /// <summary>The issues as one line of text; null if there are none.</summary>
    public string? Message => IssueList.Describe(Issues);

    /// <summary>The exchanger that was rated. After sizing it has the sizes that were found, and can be rated with other inlets.</summary>
    public Exchanger Exchanger { get; }

    /// <summary>In W, from the side called hot to the side called cold.</summary>
    public double Duty => Value.Duty;

    /// <summary>The greater change of temperature over the difference between the inlets.</summary>
    public double Effectiveness => Value.Effectiveness;

    /// <summary>UA over Cmin. It is infinite if a stream stands still.</summary>
    public double Ntu => Value.Ntu;

    /// <summary>The conductance of the whole core, in W/K.</summary>
    public double UA => Value.UA;

    /// <summary>The least difference between the streams, in K; null in crossflow.</summary>
    public double? Pinch => Value.Pinch;

    /// <summary>By heat transfer and by friction, in W/K.</summary>
    public double EntropyGeneration => Value.EntropyGeneration;

    /// <summary>The results of the side called hot.</summary>
    public SideResult Hot => Value.Hot;

    /// <summary>The results of the side called cold.</summary>
    public SideResult Cold => Value.Cold;

    /// <summary>Of the passages, the fins and the wall, without headers, in m3. It is null unless both sides have a surface.</summary>
    public double? Volume => Value.Core.Geometry.Volume;

    /// <summary>
    /// Of the fins and the wall, in kg. For a general core it is null unless both sides have a surface, and the exchanger has a
    /// <see cref="Exchanger.WallDensity"/> with a <see cref="Exchanger.WallThickness"/> or a <see cref="Exchanger.ConductionArea"/>.
    /// </summary>
    public double? Mass => Value.Core.Geometry.Mass;

    /// <summary>UA over the larger of the sides' areas, in W/(m2 K); null where they are not known.</summary>
    public double? U => Hot.Area is { } hot && Cold.Area is { } cold ? UA / Math.Max(hot, cold) : null;

    /// <summary>The log mean of the differences at the two ends, in K: as in counterflow, unless the streams run in parallel.</summary>
    /// <remarks>Where the streams all but meet at an end, it is the duty over UA.</remarks>
    public double Lmtd => Value.Lmtd;

    /// <summary>The part of the duty that changes humid air's temperature, in W. It and the next four need a humidity.</summary>
    /// <remarks>Without one they are null. If both streams are humid, they are of the one that is cooled.</remarks>
    public double? SensibleDuty => Value.Air?.SensibleDuty;

    /// <summary>The water that the air loses, in kg/s.</summary>
    public double? Condensate => Value.Air?.Condensate.Flow;

    /// <summary>The share of the air's surface that is wet.</summary>
    public double? WetFraction => Value.Air?.Condensate.WetFraction;

    /// <summary>Of the air once it is mixed, in kg for each kg of dry air.</summary>
    public double? OutletHumidityRatio => Value.Air?.Ratio;

    /// <summary>The same from 0 to 1, at the inlet's pressure.</summary>
    public double? OutletRelativeHumidity => Value.Air?.RelativeHumidity;

    /// <summary>What condenses or boils on a saturated side, in kg/s; null unless its fluid is given. Of two, the hot one's.</summary>
    public double? PhaseChangeFlow => Value.PhaseChangeFlow;

    /// <summary>The factor on both sides' h with which the surfaces meet the exchanger's nominal point; null without one.</summary>
    public double? HFactor => Value.Core.Geometry.Calibration?.HFactor;

    /// <summary>What a construction has assumed or not included, and is ordinary enough to need no flag.</summary>
    public IReadOnlyList<string> Notes => performance?.Core.Geometry.Notes ?? [];

    internal Hardware? Hardware => performance?.Core.Geometry.Hardware;

    internal Performance Value => performance ?? throw new SurfaceException(Message!);

    /// <summary>Gives <see cref="Duty"/> and the results of both sides, unless the result is an error. It does not throw.</summary>
    public bool TryGetValue(out double duty, [NotNullWhen(true)] out SideResult? hot, [NotNullWhen(true)] out SideResult? cold)
    {
        (duty, hot, cold) = (performance?.Duty ?? double.NaN, performance?.Hot, performance?.Cold);
        return performance is not null;
    }

    /// <summary>Gives how sure the duty, UA and the drops are. The first call solves the core three more times.</summary>
    /// <exception cref="SurfaceException">The result is an error.</exception>
    public RatingBands GetBands()
    {
        Performance value = Value;
        try
        {
            return bands ??= value.StandsFor?.BandsOf(this) ?? BandSearch.Of(this);
        }
        catch (SurfaceException e)
        {
            return bands = new RatingBands { Note = $"there is no band, since at one of its ends {e.Message}" };
        }
    }

    /// <summary>
    /// Gives the temperatures that the report draws, by solving the core again on a fine mesh. The points lie along a line where the
    /// streams do, and otherwise over each pass. They are in the order of <see cref="ProfilePoint.HotPath"/>.
    /// </summary>
    /// <exception cref="SurfaceException">The result is an error.</exception>
    public IReadOnlyList<ProfilePoint> GetProfile()
    {
        (CorePosition At, double Hot, double Cold)[] places = Temperatures();
        (int hotPasses, int coldPasses) = (1 + places.Max(place => place.At.Hot.Pass), 1 + places.Max(place => place.At.Cold.Pass));
        return
        [
            .. from place in places
               let point = new ProfilePoint(place.At.Hot.Share(hotPasses), place.At.Cold.Share(coldPasses), place.Hot, place.Cold)
               orderby point.HotPath, point.ColdPath
               select point,
        ];
    }

    /// <summary>The status, the main values and the message, for a log. It does not throw.</summary>
    public override string ToString() => ResultText.Describe(
        Status, Message, () => $"duty {Duty:G6} W, hotOut {Hot.OutletTemperature:G6} K, coldOut {Cold.OutletTemperature:G6} K");

    /// <summary>The places at which the core is solved for a picture. A rating uses as few as its duty needs, which may be one.</summary>
    /// <exception cref="SurfaceException">A model or a fluid has no value.</exception>
    internal Station[] FineStations()
    {
        const int PointsAlong = 60, PointsAcross = 16;
        Core core = Value.Core;
        return Rating.Solve(core, null, core.Pattern is AxialFlow ? PointsAlong : PointsAcross).Stations;
    }

    /// <summary>The same places, with the temperatures of the sides called hot and cold.</summary>
    /// <inheritdoc cref="FineStations"/>
    internal (CorePosition Position, double Hot, double Cold)[] Temperatures() =>
    [
        .. from station in FineStations()
           let temperatures = Value.Core.Turn(station.Hot.Temperature, station.Cold.Temperature)
           let at = Value.Core.Turn(station.Position.Hot, station.Position.Cold)
           select (new CorePosition(at.Hot, at.Cold), temperatures.Hot, temperatures.Cold),
    ];

    /// <summary>The same result with one more issue.</summary>
    internal RatingResult With(Issue? issue) => issue is null ? this : new(Exchanger, Value, [.. Issues, issue]);

    /// <summary>The values of a result that has them.</summary>
    internal sealed record Performance
    {
        public required double Duty { get; init; }

        public required double Effectiveness { get; init; }

        public required double UA { get; init; }

        public required double Ntu { get; init; }

        /// <summary>The hardware and the streams, from which all else can be found again.</summary>
        public required Core Core { get; init; }

        public required double? Pinch { get; init; }

        public required double Lmtd { get; init; }

        /// <summary>Null unless the core only stands in for an exchanger that is known by its nominal point.</summary>
        public required OffDesign? StandsFor { get; init; }

        public required AirResult? Air { get; init; }

        public required double? PhaseChangeFlow { get; init; }

        public required double EntropyGeneration { get; init; }

        public required SideResult Hot { get; init; }

        public required SideResult Cold { get; init; }
    }

    [OnError]
    internal void SkipMissingValue(StreamingContext _, ErrorContext error) =>
        error.Handled = Status == Status.Error && ResultText.IsNoValue(error.Error);
}
