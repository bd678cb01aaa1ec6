namespace HxPlugins.Sections;

/// <summary>Closed loops of walls: the outer one anticlockwise, then any holes clockwise. Outlines with equal walls are equal.</summary>
internal sealed class Outline(Wall[][] loops) : IEquatable<Outline>
{
    public Wall[][] Loops { get; } = loops;

    public bool IsCurved => Walls().Any(wall => wall.IsCurved);

    public static SurfaceException OutOfScale() =>
        new("The section is too small or too large to have an area. Check its dimensions and their units.");

    public static Wall[] Through(params ReadOnlySpan<Point> vertices)
    {
        var walls = new Wall[vertices.Length];
        for (int i = 0; i < walls.Length; i++)
        {
            walls[i] = Wall.Line(vertices[i], vertices[(i + 1) % walls.Length]);
        }

        return walls;
    }

    public double Area()
    {
        Point pole = Loops[0][0].At(0);
        return Walls().Sum(wall => wall.SweptArea(pole));
    }

    public double Perimeter() => Walls().Sum(wall => wall.IsMirror ? 0 : wall.Length());

    public SectionSize Size() => new(Area(), Perimeter(), Walls().Sum(wall => wall.IsHeated ? wall.Length() : 0));

    /// <summary>The same shape with one wall adiabatic.</summary>
    public Outline Insulating(Wall wall) =>
        new(Array.ConvertAll(Loops, loop => Array.ConvertAll(loop, each => each == wall ? each with { IsAdiabatic = true } : each)));

    /// <summary>The angle in the fluid wherever two walls meet.</summary>
    public IEnumerable<double> Corners() =>
        Loops.SelectMany(loop => loop.Select((wall, i) => wall.CornerWith(loop[(i + 1) % loop.Length])));

    /// <summary>The same shape at about unit size, rounded so that every size of it gives the same outline.</summary>
    public Outline Normalised()
    {
        Point first = Loops[0][0].At(0);
        double size = Loops[0].Max(wall => Math.Max((wall.At(0) - first).Length, (wall.At(0.5) - first).Length));
        return new Outline(Array.ConvertAll(Loops, loop => Array.ConvertAll(loop, wall => wall.InUnitsOf(size))));
    }

    public bool Equals(Outline? other) => other is not null && Walls().SequenceEqual(other.Walls());

    public override bool Equals(object? obj) => Equals(obj as Outline);

    public override int GetHashCode()
    {
        int hash = 0;
        foreach (Wall wall in Walls())
        {
            hash = unchecked((31 * hash) + wall.GetHashCode());
        }

        return hash;
    }

    private IEnumerable<Wall> Walls() => Loops.SelectMany(loop => loop);
}
