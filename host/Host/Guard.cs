using System.Runtime.CompilerServices;

namespace HxPlugins.Hosting;

/// <summary>Checks of a public argument, for where a statement does not fit.</summary>
internal static class Guard
{
    public static T NotNull<T>(T value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value ?? throw new ArgumentNullException(name);

    public static T NoNulls<T>(T items, [CallerArgumentExpression(nameof(items))] string name = "")
        where T : IEnumerable<object> => NotNull(items, name).Contains(null) ? throw new ArgumentNullException(name) : items;
}
