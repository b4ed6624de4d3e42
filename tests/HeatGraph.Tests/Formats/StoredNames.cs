using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace HeatGraph.Tests.Formats;

/// <summary>Lists what the JSON of a type can hold: a line for each name with its kind of value, and one for each enum value.</summary>
internal sealed class StoredNames(JsonSerializerOptions options)
{
    /// <summary>Those that it has met so far.</summary>
    public HashSet<Type> Enums { get; } = [];

    public IEnumerable<string> Of(string path, Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type.IsEnum)
        {
            Enums.Add(type);
            return Enum.GetValues(type).Cast<object>().Select(member => $"{path} = {JsonSerializer.Serialize(member, options)}");
        }

        var shape = options.GetTypeInfo(type);
        var isMade = shape.Kind != JsonTypeInfoKind.Object || shape.PolymorphismOptions is not null || type.IsValueType
            || shape.CreateObject is not null || shape.ConstructorAttributeProvider is not null;
        Assert.True(isMade, $"{path} can be stored, and not read again. Mark a constructor of {type.Name} with [JsonConstructor].");
        return shape.Kind switch
        {
            JsonTypeInfoKind.Enumerable or JsonTypeInfoKind.Dictionary => Of($"{path}[]", shape.ElementType!),
            JsonTypeInfoKind.Object when shape.PolymorphismOptions is { } kinds => kinds.DerivedTypes.SelectMany(kind =>
                Of($"{path}({kinds.TypeDiscriminatorPropertyName}={kind.TypeDiscriminator})", kind.DerivedType)),
            JsonTypeInfoKind.Object => shape.Properties.Where(property => property.Get is not null)
                .SelectMany(property => Of($"{path}.{property.Name}", property.PropertyType)),
            _ => [$"{path}: {type.Name}"],
        };
    }
}
