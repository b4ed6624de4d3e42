using System.Reflection;

namespace HeatGraph.Messages;

/// <summary>What a property stands for, such as a key of a file or a tag of a template. It is worded by the entry "Type.Property".</summary>
public sealed record Meaning : IParameter
{
    private Meaning(string code) => Value = code;

    public string Value { get; }

    /// <summary>Null if the catalogue has no entry for it.</summary>
    public static Meaning? Of(PropertyInfo property)
    {
        var code = $"{property.DeclaringType!.Name}.{property.Name}";
        return Catalogue.Entries.ContainsKey(code) ? new(code) : null;
    }

    public string For(Reader reader) => Catalogue.Entries[Value].For(reader);
}
