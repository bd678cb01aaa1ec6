namespace HxPlugins.Hosting.Thermal.Solvers;

/// <summary>What the heat balances need to know of one stream at each point of a mesh.</summary>
internal sealed class StreamField(int size)
{
    /// <summary>In K.</summary>
    public double[] Temperature { get; } = new double[size];

    /// <summary>1 / (mass flow x cp): the change of temperature for each watt that the stream has exchanged.</summary>
    public double[] InverseCapacity { get; } = new double[size];

    /// <summary>From the stream to the middle of the wall, in K/W, if the whole core were like the point.</summary>
    public double[] Resistance { get; } = new double[size];

    /// <summary>Makes it a stream with constant properties that has exchanged no heat yet.</summary>
    public void Fill(double temperature, double capacity, double resistance)
    {
        Array.Fill(Temperature, temperature);
        Array.Fill(InverseCapacity, 1 / capacity);
        Array.Fill(Resistance, resistance);
    }
}
