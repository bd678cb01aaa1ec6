using System.Globalization;
using System.Text;
using HxPlugins.Hosting.Results;

namespace HxPlugins.Host.Tests.Results;

public class ShortestDecimalTests
{
    [Fact]
    public void Random_doubles_read_as_the_runtime_writes_them()
    {
        var random = new Random(5);
        for (int i = 0; i < 400_000; i++)
        {
            double value = Math.Pow(10, (random.NextDouble() * 28) - 11);
            Check(value);
            Check(double.Parse(value.ToString($"G{1 + (i % 16)}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));
        }
    }

    [Fact]
    public void So_do_powers_of_two_and_ten_and_their_neighbours()
    {
        IEnumerable<double> twos = Enumerable.Range(-40, 100).Select(power => Math.ScaleB(1, power));
        IEnumerable<double> tens = Enumerable.Range(-12, 30).Select(power => double.Parse($"1e{power}", CultureInfo.InvariantCulture));
        foreach (double value in twos.Concat(tens).Concat([0, -1.5, 1e300, double.Epsilon, -1.2345678901234567e-300]))
        {
            Assert.All([value, Math.BitIncrement(value), Math.BitDecrement(value), 3 * value], Check);
        }
    }

    private static void Check(double value)
    {
        Span<byte> text = stackalloc byte[ShortestDecimal.Room];
        string ours =
            Encoding.ASCII.GetString(text[..ShortestDecimal.Write(value, text)]), theirs = value.ToString(CultureInfo.InvariantCulture);

        // The runtime's own text for 2^-25 is a digit short, and reads back as the next double down. Python's repr agrees with ours.
        Assert.Equal(value == Math.ScaleB(1, -25) ? "2.9802322387695312E-08" : theirs, ours);
        Assert.Equal(value, double.Parse(ours, CultureInfo.InvariantCulture));
    }
}
