using HxPlugins.Hosting.Results;

namespace HxPlugins.Hosting;

/// <summary>How a job's results are computed and written.</summary>
public sealed class JobOptions
{
    /// <summary>CSV by default.</summary>
    public ResultFormat Format { get; init; }

    /// <summary>One for each core by default. The results are the same bytes for any number.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Receives the share of the rows written so far, from 0 to 1, on a worker thread.</summary>
    public IProgress<double>? Progress { get; init; }

    internal Shard Shard { get; init; } = Shard.Whole;
}
