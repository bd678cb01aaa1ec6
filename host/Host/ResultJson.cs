using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace HxPlugins.Hosting;

/// <summary>Writes a result's properties as System.Text.Json would, but leaves out those that an error throws for.</summary>
internal sealed class ResultJson<T> : JsonConverter<T>
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException("A result can be written as JSON, but not read. Read it into a type of your own.");

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        // A limit or an NTU may be infinite.
        var lenient = new JsonSerializerOptions(options);
        lenient.NumberHandling |= JsonNumberHandling.AllowNamedFloatingPointLiterals;
        writer.WriteStartObject();
        foreach (PropertyInfo property in typeof(T).GetProperties(BindingFlags.Public | BindingFlags.Instance))
        {
            if (ElementOf(property, value, lenient) is { } element
                && (element.ValueKind != JsonValueKind.Null || options.DefaultIgnoreCondition == JsonIgnoreCondition.Never))
            {
                writer.WritePropertyName(options.PropertyNamingPolicy?.ConvertName(property.Name) ?? property.Name);
                element.WriteTo(writer);
            }
        }

        writer.WriteEndObject();
    }

    private static JsonElement? ElementOf(PropertyInfo property, T result, JsonSerializerOptions options)
    {
        try
        {
            return JsonSerializer.SerializeToElement(property.GetValue(result), options);
        }
        catch (Exception e) when (ResultText.IsNoValue(e))
        {
            return null;
        }
    }
}
