using System.Collections;
using System.Text.Json.Nodes;

namespace HeatGraph.Import.Yaml;

/// <summary>Writes entries as JSON for programs to edit. Every single value is a string, and no block is shortened to one of its keys.</summary>
internal sealed class EntryJson(Func<Type, ScalarKind?> scalarKindOf)
{
    public JsonNode Of(object value)
    {
        if (scalarKindOf(value.GetType()) is { } kind)
        {
            return kind.Format(value);
        }

        return value switch
        {
            IList list => new JsonArray([.. list.Cast<object>().Select(Of)]),
            IDictionary pairs => Block(pairs.Keys.Cast<object>().Select(key => ((string)Of(key)!, pairs[key]!))),
            _ => Block(EntryKey.GivenIn(value).Select(pair => (pair.Key.Name, pair.Value))),
        };
    }

    private JsonObject Block(IEnumerable<(string Key, object Value)> pairs) =>
        new(pairs.Select(pair => KeyValuePair.Create(pair.Key, (JsonNode?)Of(pair.Value))));
}
