using System.Collections;
using System.Collections.Concurrent;
using System.ComponentModel;
using System.Reflection;
using System.Text.Json;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Yaml;

/// <summary>
/// A block of a file as it was written. Its properties are its keys. The reader, the writer, the JSON Schema and the
/// reference in docs/ all come from these classes, so they cannot disagree.
/// </summary>
internal abstract class Entry
{
    internal Place Place { get; set; } = new();

    internal Dictionary<string, Place> Places { get; } = [];

    /// <summary>A key of it was unknown or unreadable, which is reported. What then seems to be missing is not reported again.</summary>
    internal bool IsDamaged { get; set; }

    internal Place At(string property) => Places.GetValueOrDefault(property, Place);
}

/// <summary>Marks a key that must be given. A message quotes its description, which therefore stands in the catalogue.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class NeededAttribute : Attribute;

/// <summary>Marks the key whose value may stand alone for the whole block.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ShorthandAttribute : Attribute;

/// <summary>One key of a block.</summary>
internal sealed record EntryKey(PropertyInfo Property)
{
    private static readonly ConcurrentDictionary<Type, EntryKey[]> ByType = [];

    public string Name { get; } = JsonNamingPolicy.CamelCase.ConvertName(Property.Name);

    public Type Type { get; } = Nullable.GetUnderlyingType(Property.PropertyType) ?? Property.PropertyType;

    public bool IsNeeded { get; } = Property.IsDefined(typeof(NeededAttribute));

    public bool IsShorthand { get; } = Property.IsDefined(typeof(ShorthandAttribute));

    /// <summary>What a needed key stands for, worded to follow a colon.</summary>
    public Message? Meaning => Messages.Meaning.Of(Property);

    public string Description =>
        IsNeeded ? Capitalised(Meaning!.For(Reader.Default)) : Property.GetCustomAttribute<DescriptionAttribute>()!.Description;

    public static EntryKey[] Of(Type entry) => ByType.GetOrAdd(entry, type => [.. type.GetProperties().Select(property => new EntryKey(property))]);

    /// <summary>The keys of a block that are worth writing, with their values.</summary>
    public static List<(EntryKey Key, object Value)> GivenIn(object entry) =>
    [
        .. from key in Of(entry.GetType())
           let value = key.Property.GetValue(entry)
           where value is not null && (key.IsNeeded || value is not ICollection { Count: 0 })
           select (key, value),
    ];

    public static Type? ItemOf(Type type) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == typeof(List<>) ? type.GenericTypeArguments[0] : null;

    public static (Type Key, Type Value)? PairOf(Type type) => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(Dictionary<,>)
        ? (type.GenericTypeArguments[0], type.GenericTypeArguments[1])
        : null;

    private static string Capitalised(string text) => char.ToUpperInvariant(text[0]) + text[1..];
}
