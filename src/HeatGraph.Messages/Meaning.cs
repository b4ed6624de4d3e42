using System.Reflection;

namespace HeatGraph.Messages;

/// <summary>Describes the properties that people meet, such as the keys of a file and the tags of a template.</summary>
public static class Meaning
{
    /// <summary>The entry "Type.Property"; null if the catalogue has none.</summary>
    public static Message? Of(PropertyInfo property)
    {
        var code = $"{property.DeclaringType!.Name}.{property.Name}";
        return Catalogue.Entries.ContainsKey(code) ? new(code) : null;
    }
}
