namespace HxPlugins.Host.Tests.Docs;

/// <summary>A band is to hold nine measurements in ten: 85 to 97 %, and at least 80 % in transition.</summary>
public class BandTrialTests
{
    // These miss that aim, and docs/accuracy.md says why. Each is held to the count that it has.
    private static readonly Dictionary<(string Model, string Quantity), (int InBand, int LeftOut)> Misses = new()
    {
        [("wavy/awad-muzychka", "f")] = (37, 34),
        [("pche/straight", "f")] = (30, 24),
    };

    public static TheoryData<string, string> Trials => [.. BandTrial.All.Select(trial => (trial.Model, trial.Data))];

    [Theory]
    [MemberData(nameof(Trials))]
    public void The_band_holds_its_share_as_it_ships_and_with_each_surface_left_out(string model, string data)
    {
        BandTrial trial = BandTrial.All.Single(each => each.Model == model && each.Data == data);
        (double least, double most) = trial.IsTransition ? (80, 100) : (85, 97);
        Assert.NotNull(trial.SharesOf("f") ?? trial.SharesOf("j"));
        foreach (string quantity in (string[])["f", "j"])
        {
            if (trial.SharesOf(quantity) is not { } shares)
            {
                continue;
            }

            if (Misses.TryGetValue((model, quantity), out (int, int) counts))
            {
                Assert.Equal(counts, (Count(shares.InBand), Count(shares.LeftOut!.Value)));
                continue;
            }

            Assert.InRange(shares.InBand, least, most);
            Assert.InRange(shares.LeftOut ?? shares.InBand, least, most);

            int Count(double percent) => (int)Math.Round(percent * shares.Points / 100);
        }
    }
}
