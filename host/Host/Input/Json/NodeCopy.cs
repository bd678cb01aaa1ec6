using Newtonsoft.Json.Linq;

namespace HxPlugins.Hosting.Input.Json;

/// <summary>Turns what was read back into plain JSON, without its comments.</summary>
internal static class NodeCopy
{
    /// <summary>A copy, with each text rewritten. The items of a list count as having its key.</summary>
    public static JToken ToJson(Node node, Func<string?, string, string> rewrite, string? key = null) => node switch
    {
        { IsObject: true } => new JObject(node.Children.Select(member => new JProperty(member.Key!, ToJson(member, rewrite, member.Key)))),
        { IsList: true } => new JArray(node.Children.Select(item => ToJson(item, rewrite, key))),
        { Text: { } text } => rewrite(key, text),
        { Number: { } number } => double.IsInteger(number) && Math.Abs(number) < 1e15 ? new JValue((long)number) : new JValue(number),
        _ => JToken.Parse(node.Kind),
    };
}
