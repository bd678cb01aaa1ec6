namespace HxPlugins.Hosting.Thermal.Cores;

/// <summary>One place in a core, with the films of one pair of bulk temperatures. It stands for a share of the whole.</summary>
internal sealed class Station(Core core)
{
    private const int MostSteps = 500;

    // A wall that has not settled by then is swinging about its place, and moves by shorter steps.
    private const int UndampedSteps = 30;

    // Each wall's distance from its bulk, as a share of the most that it could be. They carry over as the next first guess.
    private double hotShare;
    private double coldShare;
    private double wallResistance = core.Geometry.WallResistance;

    public LocalFilm Hot { get; } = new(core.Hot);

    public LocalFilm Cold { get; } = new(core.Cold);

    /// <summary>What the whole core's conductance would be if it were all like this station.</summary>
    public double UA => core.Geometry.UA ?? 1 / (Hot.Resistance + Cold.Resistance + wallResistance);

    /// <summary>Each wall's distance from its bulk, as a share of the difference between the streams, with the films as they are.</summary>
    public (double Hot, double Cold) WallShares =>
        core.Geometry.UA is null && UA is var ua ? (Hot.WallMinusBulkFor(ua), Cold.WallMinusBulkFor(ua)) : (0, 0);

    /// <summary>Its share of the core's area.</summary>
    public double Share { get; set; } = 1;

    /// <summary>Of the hotter side, in a core that can condense.</summary>
    public WetSpot Wet { get; set; }

    /// <inheritdoc cref="Wet"/>
    public double HumidityRatio { get; set; }

    public CorePosition Position { get; set; } = new(0.5, 0.5);

    /// <summary>A fresh station, which stands for the whole core until it is given a share.</summary>
    public static Station Of(Core core) => core.Take(shape: 0, static (core, _) => new Station(core)).Reset(core);

    /// <summary>Makes it as good as new, in another rating.</summary>
    public Station Reset(Core next)
    {
        (core, hotShare, coldShare, wallResistance) = (next, 0, 0, next.Geometry.WallResistance);
        (Share, Position, Wet, HumidityRatio) = (1, new CorePosition(0.5, 0.5), default, 0);
        Hot.Reset(next.Hot);
        Cold.Reset(next.Cold);
        return this;
    }

    public static void Scale(Station[] stations, double weight)
    {
        foreach (Station station in stations)
        {
            station.Share *= weight;
        }
    }

    /// <summary>The mean of one side's friction over a core, in Pa/m.</summary>
    public static double MeanGradient(Station[] stations, bool isHot)
    {
        double sum = 0;
        foreach (Station station in stations)
        {
            sum += station.Share * station.FilmOf(isHot).Gradient;
        }

        return sum;
    }

    public LocalFilm FilmOf(bool isHot) => isHot ? Hot : Cold;

    /// <summary>From one stream to the middle of the wall. Where only UA is known, the wall is taken to be halfway.</summary>
    public double ResistanceOf(bool isHot) => (0.5 / core.Geometry.UA) ?? FilmOf(isHot).Resistance + (wallResistance / 2);

    /// <summary>Finds both films, with each wall some kelvin from its bulk and towards the other stream.</summary>
    public void MoveTo(double hot, double cold, double hotWall, double coldWall)
    {
        Hot.MoveTo(hot);
        Cold.MoveTo(cold);
        if (core.Geometry.UA is null)
        {
            Hot.SetWall(-hotWall);
            Cold.SetWall(coldWall);
            FitWalls();
        }
    }

    /// <summary>Finds what depends on both films: the metal's conductivity, and the h of a laminar duct.</summary>
    public void FitWalls()
    {
        if (core.Geometry.WallMetal is { ConductivitySlope: not 0 } metal)
        {
            double middle = (Hot.Temperature + Hot.WallMinusBulk + Cold.Temperature + Cold.WallMinusBulk) / 2;
            wallResistance = core.Geometry.WallResistance * metal.Conductivity / metal.ConductivityAt(middle);
        }

        // A laminar h depends on its share of the resistance, but so weakly that a few rounds settle both to about 1e-5.
        for (int round = 0; round < 4 && (Hot.DependsOnHeating || Cold.DependsOnHeating); round++)
        {
            double ua = UA;
            Hot.FitWall(ua, core.DecayAlong(isHot: true));
            Cold.FitWall(ua, core.DecayAlong(isHot: false));
        }
    }

    /// <summary>Finds both films and UA.</summary>
    /// <param name="hot">The hot bulk temperature.</param>
    /// <param name="cold">The cold one.</param>
    /// <param name="drive">Given UA: the mean difference that drives the heat, and the share of it to which the walls must settle.</param>
    /// <exception cref="SurfaceException">A model or a fluid has no value, or the walls do not settle.</exception>
    public void Solve(double hot, double cold, Func<double, (double Difference, double Tolerance)> drive)
    {
        Hot.MoveTo(hot);
        Cold.MoveTo(cold);
        if (core.Geometry.UA is not null)
        {
            return;
        }

        double driving = hotShare + coldShare > 0 ? drive(UA).Difference : 0;
        for (int step = 0; step < MostSteps; step++)
        {
            (double hotWas, double coldWas) = (hotShare * driving, coldShare * driving);
            Hot.SetWall(-hotWas);
            Cold.SetWall(coldWas);
            FitWalls();
            double ua = UA, stride = step < UndampedSteps ? 1 : 0.3;
            (double difference, double tolerance) = drive(ua);
            hotShare = double.Lerp(hotShare, Hot.WallMinusBulkFor(ua), stride);
            coldShare = double.Lerp(coldShare, Cold.WallMinusBulkFor(ua), stride);
            driving = double.Lerp(driving, difference, stride);
            if (!(Math.Abs((hotShare * driving) - hotWas) + Math.Abs((coldShare * driving) - coldWas) > tolerance * driving))
            {
                return;
            }
        }

        throw new IssueException(
            IssueCode.NotConverged,
            "the wall temperature does not settle, because the viscosity changes too sharply near it. Check the fluid.");
    }
}
