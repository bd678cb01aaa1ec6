namespace HxPlugins.Benchmarks.Harness;

/// <summary>Times the product beside a peer. Every class that implements this is run.</summary>
internal interface IBenchmark
{
    IEnumerable<Figure> Run(Bench bench);
}
