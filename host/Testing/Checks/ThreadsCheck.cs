using System.Diagnostics;
using HxPlugins.Hosting.Binding;

namespace HxPlugins.Testing.Checks;

/// <summary>
/// Results do not depend on what else the model is doing: several threads share one surface while another binds and evaluates
/// other geometries. A race can hide from this, but a failure is always real.
/// </summary>
internal static class ThreadsCheck
{
    private const int Readers = 3;
    private const string Remedy = "Keep no mutable state in the model, its surfaces or static fields, or guard it with a lock.";

    private static readonly TimeSpan Duration = TimeSpan.FromMilliseconds(100);

    public static Outcome Run(Specimen specimen)
    {
        // Binding the example anew undoes whatever the earlier checks left in shared state.
        _ = specimen.BindAgain();
        EvaluatedPoint[] samples = specimen.Scatter(16);
        Surface shared = specimen.BindAgain();
        Specimen[] others = [.. specimen.Variants.Take(2).DefaultIfEmpty(specimen)];
        Func<string?>[] jobs =
        [
            .. Enumerable.Range(0, Readers).Select(reader => ReaderOf(specimen, shared, [.. samples.Skip(5 * reader), .. samples])),
            () => Disturb(others),
        ];

        using var together = new Barrier(jobs.Length);
        Task<string?>[] threads =
            [.. jobs.Select(job => Task.Factory.StartNew(() => Repeat(job, together), TaskCreationOptions.LongRunning))];
        return Outcome.FirstOf(Task.WhenAll(threads).Result.Append(Read(specimen, shared, samples)));
    }

    private static Func<string?> ReaderOf(Specimen specimen, Surface shared, EvaluatedPoint[] at) => () => Read(specimen, shared, at);

    private static string? Repeat(Func<string?> job, Barrier together)
    {
        together.SignalAndWait();
        var clock = Stopwatch.StartNew();
        try
        {
            string? problem;
            do
            {
                problem = job();
            }
            while (problem is null && clock.Elapsed < Duration);
            return problem;
        }
        catch (Exception e)
        {
            return $"on several threads it {Faults.Threw(e).TrimEnd('.')}. {Remedy}";
        }
    }

    private static string? Read(Specimen specimen, Surface shared, EvaluatedPoint[] samples)
    {
        foreach (EvaluatedPoint sample in samples)
        {
            Factors result = shared.Evaluate(sample.Re, sample.Pr);
            if (!Specimen.Same(sample.Factors, result))
            {
                return $"{specimen.Place(sample.Re, sample.Pr)}, it gave {Specimen.Show(sample.Factors)} alone, "
                    + $"but {Specimen.Show(result)} beside other threads. {Remedy}";
            }
        }

        return SpanCheck.Evaluate(shared, samples).Zip(SpanCheck.Evaluate(shared, samples), Specimen.Same).All(same => same)
            ? null
            : $"beside other threads, the same span gave different results twice running. {Remedy}";
    }

    private static string? Disturb(Specimen[] others)
    {
        foreach (Specimen other in others)
        {
            _ = other.BindAgain();
            _ = other.Bound.Evaluate(other.Re.Middle, other.TypicalPr);
        }

        return null;
    }
}
