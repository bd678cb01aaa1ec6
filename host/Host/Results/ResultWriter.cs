namespace HxPlugins.Hosting.Results;

/// <summary>Writes a table in one format.</summary>
internal abstract class ResultWriter
{
    public virtual void Begin()
    {
    }

    /// <summary>Does the work on a block that needs no order. It is called on many threads at once.</summary>
    public virtual void Prepare(RowBlock block)
    {
    }

    /// <summary>Called for one block at a time, in order.</summary>
    public abstract void Write(RowBlock block);

    public abstract void End();
}
