namespace HxPlugins.Sections;

/// <summary>The stretch of a wall along one edge of the mesh, with a parameter of its own from 0 to 1.</summary>
internal sealed class WallPiece(Wall wall, double from, double to)
{
    public Wall Wall => wall;

    public Point Start { get; } = wall.At(from);

    public Point End { get; } = wall.At(to);

    public bool StartsWall => from == 0;

    /// <summary>Whether it is part of one side of a long, narrow gap.</summary>
    public bool IsAlongGap { get; set; }

    public double Chord => (End - Start).Length;

    /// <summary>How far its middle is from its chord.</summary>
    public double Bulge => At(0.5).DistanceToLine(Start, End);

    public Point At(double t) => wall.At(Parameter(t));

    public Point Tangent(double t) => (to - from) * wall.Tangent(Parameter(t));

    public WallPiece Before(double t) => new(wall, from, Parameter(t)) { IsAlongGap = IsAlongGap };

    public WallPiece After(double t) => new(wall, Parameter(t), to) { IsAlongGap = IsAlongGap };

    private double Parameter(double t) => from + (t * (to - from));
}
