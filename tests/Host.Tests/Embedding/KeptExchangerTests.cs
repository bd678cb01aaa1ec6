using System.Collections;
using System.Reflection;
using HxPlugins.Hosting.Thermal;
using HxPlugins.Hosting.Thermal.Cores;

namespace HxPlugins.Host.Tests.Embedding;

/// <summary>An exchanger that is rated again and again uses its arrays again, which must change no result.</summary>
public sealed class KeptExchangerTests
{
    public static TheoryData<string> Examples => TypedJobTests.Examples;

    [Theory]
    [MemberData(nameof(Examples))]
    public void A_rating_allocates_at_most_2_kB(string example)
    {
        (Exchanger kept, Inlet hot, Inlet cold) = Sized(example);
        Assert.SkipWhen(kept.Rate(hot, cold).Status != Status.Ok, "Flags are made of text.");

        Assert.InRange(Allocations.PerRun(() => kept.Rate(hot, cold)), 0, 2000);
    }

    /// <summary>Each is held to the first rating of a new exchanger, bit for bit. The flows also stop, turn and swap their roles.</summary>
    [Theory]
    [MemberData(nameof(Examples))]
    public void No_rating_depends_on_those_before_it_or_beside_it(string example)
    {
        (Exchanger kept, Inlet hot, Inlet cold) = Sized(example);
        var random = new Random(28);
        (Inlet Hot, Inlet Cold)[] inlets = [.. Enumerable.Range(0, 12).Select(i => (Varied(hot, cold, i), Varied(cold, hot, i + 2)))];
        Parallel.ForEach([.. inlets, .. inlets], new ParallelOptions { MaxDegreeOfParallelism = 3 }, pair =>
            Assert.Equal(Values((kept with { }).Rate(pair.Hot, pair.Cold)), Values(kept.Rate(pair.Hot, pair.Cold))));

        Inlet Varied(Inlet inlet, Inlet other, int i)
        {
            double factor = (i % 7) switch { 3 => 0, 5 => -1, _ => 0.2 + random.NextDouble() };
            return inlet.IsSaturated ? inlet : inlet with
            {
                MassFlow = factor * inlet.MassFlow,
                FaceVelocity = factor * inlet.FaceVelocity,
                Temperature =
                    i % 6 == 4 && !other.IsSaturated ? double.Lerp(inlet.Temperature, other.Temperature, 1.05) : inlet.Temperature,
            };
        }

        static object? Values(RatingResult rated) =>
            rated.Status == Status.Error ? rated.Message : (rated.Duty, rated.Hot, rated.Cold, rated.Condensate, rated.Message);
    }

    [Theory]
    [InlineData("water-coil.json")]
    [InlineData("data-sheet-point.json")]
    public void A_result_holds_no_station(string example)
    {
        (Exchanger kept, Inlet hot, Inlet cold) = Sized(example);
        RatingResult once = (kept with { }).Rate(hot, cold);
        RatingResult[] results = [kept.Rate(hot, cold), kept.Rate(hot, cold), kept.Rate(hot, cold)];
        once.GetBands();

        Assert.DoesNotContain(Reached(once, _ => true), part => part is Station);
        Assert.DoesNotContain(Reached(results, part => part is not CoreGeometry), part => part is Station);
        Assert.Contains(Reached(kept, _ => true), part => part is Station);
    }

    private static ExchangerCase Sized(string example)
    {
        ExchangerCase given = Loaded.Host.ReadExchangers(JobInput.FromFile(Repository.PathOf($"examples/{example}"))).First();
        return given with { Exchanger = given.Rate().Exchanger };
    }

    /// <summary>What an object holds, through the host's own types for rating.</summary>
    private static HashSet<object> Reached(object root, Func<object, bool> isFollowed)
    {
        (var seen, var open) = (new HashSet<object>(ReferenceEqualityComparer.Instance), new Stack<object?>([root]));
        while (open.TryPop(out object? next))
        {
            if (next is null || !isFollowed(next) || !seen.Add(next))
            {
                continue;
            }

            IEnumerable<object?> parts = next is IList list ? list.Cast<object?>()
                : next.GetType().Namespace?.Contains(".Thermal", StringComparison.Ordinal) != true ? []
                : next.GetType().GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).Select(
                    field => field.GetValue(next));
            parts.ToList().ForEach(open.Push);
        }

        return seen;
    }
}
