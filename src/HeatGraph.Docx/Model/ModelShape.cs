using System.ComponentModel;
using System.Linq.Expressions;
using System.Reflection;
using System.Text.Json;

namespace HeatGraph.Docx.Model;

internal static class ModelShape<TModel>
{
    private static readonly Lazy<Field> Shape = new(() => ModelShape.Of(typeof(TModel)));

    public static Field Root => Shape.Value;
}

/// <summary>Turns a record type into a tree of fields. This is the only place that uses reflection.</summary>
internal static class ModelShape
{
    public static Field Of(Type model) => Describe(model, name: "", tag: "", property: null, enclosing: []);

    private static Field Describe(Type type, string name, string tag, PropertyInfo? property, Type[] enclosing)
    {
        if (enclosing.Contains(type))
        {
            throw new NotSupportedException($"'{tag}' makes {type.Name} contain itself, so its tags would never end.");
        }

        if (KindOf(type) is not { } kind)
        {
            throw new NotSupportedException($"'{tag}' is a {type.Name}, which has no tag. Format it as text.");
        }

        var item = kind is TagKind.List ? Describe(type.GenericTypeArguments[0], name, tag, property: null, enclosing) : null;
        var members = kind is TagKind.Group ? MembersOf(type, tag, [.. enclosing, type]) : [];
        var requirement = Find<MandatoryAttribute>(property)?.Requirement;
        var ownDescription = Find<DescriptionAttribute>(property)?.Description;
        var meaning = property is not null && ownDescription is null ? Meaning.Of(property) : null;
        return new Field
        {
            Name = name,
            Tag = tag,
            Kind = kind,
            Description = ownDescription ?? meaning?.ToString() ?? "",
            DescriptionText = meaning,
            Requirement = requirement,
            SignedBy = Find<SignedByAttribute>(property),
            Read = property is null ? owner => owner : Accessor(property),
            Members = members,
            Item = item,
            LeadsToMandatory = requirement is not null || item?.LeadsToMandatory is true || members.Any(member => member.LeadsToMandatory),
        };
    }

    private static Field[] MembersOf(Type record, string tag, Type[] enclosing)
    {
        var properties = record.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property.CanRead && property.GetIndexParameters().Length == 0).ToList();
        Field[] members =
        [
            .. from property in properties
               let name = JsonNamingPolicy.CamelCase.ConvertName(property.Name)
               select Describe(property.PropertyType, name, tag.Length == 0 ? name : $"{tag}.{name}", property, enclosing),
        ];
        foreach (var (property, member) in properties.Zip(members))
        {
            member.Includes = [.. Find<IncludesAttribute>(property)?.Tags.Select(path => Follow(members, path)) ?? []];
        }

        return members;
    }

    private static Field Follow(Field[] members, string path)
    {
        var steps = path.Split('.', 2);
        var field = members.Single(member => member.Name.Equals(steps[0], StringComparison.OrdinalIgnoreCase));
        return steps is [_, var rest] ? Follow(field.Members, rest) : field;
    }

    private static TagKind? KindOf(Type type) => type switch
    {
        _ when type == typeof(string) || type == typeof(Phrase) => TagKind.Text,
        _ when type == typeof(bool) => TagKind.Condition,
        _ when type == typeof(Equation) => TagKind.Equation,
        _ when type == typeof(BarChart) => TagKind.Chart,
        _ when type == typeof(Picture) => TagKind.Picture,
        _ when type == typeof(ColourScheme) => TagKind.Colours,
        { GenericTypeArguments: [{ IsClass: true }] } when type.GetGenericTypeDefinition() == typeof(IReadOnlyList<>) => TagKind.List,
        { IsClass: true, IsArray: false } when type.Namespace?.Split('.')[0] != nameof(System) => TagKind.Group,
        _ => null,
    };

    // On a positional record, an attribute without "property:" lands on the constructor's parameter.
    private static T? Find<T>(PropertyInfo? property)
        where T : Attribute =>
        property?.GetCustomAttribute<T>() ?? property?.DeclaringType?.GetConstructors()
            .SelectMany(constructor => constructor.GetParameters())
            .FirstOrDefault(parameter => parameter.Name == property.Name)?.GetCustomAttribute<T>();

    private static Func<object, object?> Accessor(PropertyInfo property)
    {
        var owner = Expression.Parameter(typeof(object));
        var value = Expression.Property(Expression.Convert(owner, property.DeclaringType!), property);
        return Expression.Lambda<Func<object, object?>>(Expression.Convert(value, typeof(object)), owner).Compile();
    }
}
