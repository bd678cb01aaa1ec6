namespace HxPlugins.Hosting;

/// <summary>Input that cannot be used. The message says where it is, what is wrong and what to do, and is fit to show to a user.</summary>
public sealed class InputException : Exception
{
    internal InputException(string message)
        : base(message)
    {
    }

    internal InputException(Place place, string problem)
        : base($"{place}: {problem}")
    {
    }
}
