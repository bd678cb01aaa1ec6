namespace HxPlugins.Hosting.Thermal.Patterns;

/// <summary>A place in a core, as each stream comes to it.</summary>
internal readonly record struct CorePosition(CorePosition.OnPath Hot, CorePosition.OnPath Cold)
{
    /// <summary>A place in a core of one pass.</summary>
    public CorePosition(double alongHot, double alongCold)
        : this(new OnPath(0, alongHot), new OnPath(0, alongCold))
    {
    }

    public OnPath Of(bool isHot) => isHot ? Hot : Cold;

    /// <summary>A place on one stream's path.</summary>
    /// <param name="Pass">From 0, in the order in which the stream meets them.</param>
    /// <param name="Along">From 0 where it enters that pass to 1 where it leaves.</param>
    public readonly record struct OnPath(int Pass, double Along)
    {
        /// <summary>Of the whole path.</summary>
        public double Share(int passes) => (Pass + Along) / passes;
    }
}
