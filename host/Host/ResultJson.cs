using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace HxPlugins.Hosting;

/// <summary>Writes a result for System.Text.Json. Its getters throw for an error, so a serializer cannot be left to call them.</summary>
internal sealed class ResultJson<T> : JsonConverter<T>
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => throw ResultValues.OneWay();

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => JsonSerializer.Serialize(
        writer, ResultValues.Of(value!, name => options.PropertyNamingPolicy?.ConvertName(name) ?? name), options);
}

/// <summary>The same for Newtonsoft.Json.</summary>
internal sealed class ResultNewtonsoftJson : Newtonsoft.Json.JsonConverter
{
    public override bool CanConvert(Type objectType) => true;

    public override object ReadJson(
        Newtonsoft.Json.JsonReader reader, Type objectType, object? existingValue, Newtonsoft.Json.JsonSerializer serializer) =>
        throw ResultValues.OneWay();

    public override void WriteJson(Newtonsoft.Json.JsonWriter writer, object? value, Newtonsoft.Json.JsonSerializer serializer) =>
        serializer.Serialize(writer, ResultValues.Of(value!, name => name));
}

/// <summary>What a result has to show.</summary>
internal static class ResultValues
{
    /// <summary>Its public properties by name. One that an error lacks, or that JSON cannot hold, is null.</summary>
    public static Dictionary<string, object?> Of(object result, Func<string, string> spell) => result.GetType()
        .GetProperties(BindingFlags.Public | BindingFlags.Instance)
        .Where(property => property.PropertyType != typeof(Exchanger))
        .ToDictionary(property => spell(property.Name), property => ValueOf(property, result) switch
        {
            double number when !double.IsFinite(number) => null,
            IEnumerable<Issue> issues => issues.Select(issue => Of(issue, spell)).ToArray(),
            SideResult side => Of(side, spell),
            var value => value,
        });

    /// <summary>"Ok: " and the values, or "Error: " and the cause.</summary>
    public static string Describe(Status status, string? message, Func<FormattableString> values) =>
        status == Status.Error ? $"{status}: {message}" : $"{status}: {Invariant(values())}{(message is null ? "" : "; ")}{message}";

    public static NotSupportedException OneWay() => new("A result can be written as JSON, but not read. Read it into a type of your own.");

    private static object? ValueOf(PropertyInfo property, object result)
    {
        try
        {
            return property.GetValue(result);
        }
        catch (TargetInvocationException e) when (e.InnerException is SurfaceException)
        {
            return null;
        }
    }
}
