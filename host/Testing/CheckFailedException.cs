namespace HxPlugins.Testing;

/// <summary>Ends a check from deep inside it. The message is the finding's.</summary>
internal sealed class CheckFailedException(string message) : Exception(message);
