namespace HxPlugins;

/// <summary>A model has no value for a geometry or a point. Users see the message as it is, so say what is wrong and what to do.</summary>
/// <param name="message">The cause and the remedy.</param>
/// <param name="innerException">The fault behind it, if any.</param>
public class SurfaceException(string message, Exception? innerException = null) : Exception(message, innerException);
