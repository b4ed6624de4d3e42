using System.Reflection;
using System.Text.RegularExpressions;
using HotChocolate.Configuration;
using HotChocolate.Types.Descriptors.Configurations;

namespace HeatGraph.Api;

/// <summary>Makes the schema read well: recurring members are described once here, and plain fields come before those with arguments.</summary>
internal sealed partial class Presentation : TypeInterceptor
{
    private static readonly Dictionary<string, string> Recurring = new()
    {
        ["id"] = "The global id, which the field node takes.",
        ["first"] = $"How many items the page has: {Limits.DefaultPageSize} by default, {Limits.PageSize} at most.",
        ["after"] = "The endCursor of the page before, asked for with the same filter and order.",
        ["last"] = "In place of first: how many items the page has, counted from the end.",
        ["before"] = "The startCursor of the page after, asked for with the same filter and order.",
        ["from"] = "The first day of the period.",
        ["to"] = "The last day of the period, which counts.",
    };

    public override void OnBeforeCompleteType(ITypeCompletionContext completionContext, TypeSystemConfiguration configuration)
    {
        IEnumerable<TypeSystemConfiguration> members = configuration switch
        {
            ObjectTypeConfiguration type => [.. type.Fields, .. type.Fields.SelectMany(field => field.Arguments)],
            InterfaceTypeConfiguration type => type.Fields,
            InputObjectTypeConfiguration type => type.Fields,
            EnumTypeConfiguration type => type.Values,
            _ => [],
        };
        foreach (var member in members.Append(configuration))
        {
            var text = member switch
            {
                ArgumentConfiguration { Name: "first" or "after" or "last" or "before" } and not InputFieldConfiguration => null,
                ArgumentConfiguration { Name: "input", Parameter: ParameterInfo input } =>
                    completionContext.DescriptorContext.Naming.GetTypeDescription(input.ParameterType, TypeKind.InputObject),
                _ => member.Description,
            };
            member.Description = text is null ? Recurring.GetValueOrDefault(member.Name) : LineBreak().Replace(text, " ");
        }

        if (configuration is ObjectTypeConfiguration { Name: not OperationTypeNames.Query } output && !completionContext.IsIntrospectionType)
        {
            Reorder(output.Fields, RankOf);
        }
        else if (configuration is InputObjectTypeConfiguration input)
        {
            // What the mutation is about comes first, though a base type declares it.
            Reorder(input.Fields, field => field.Name is "contract" or "network" && field.Property?.DeclaringType != input.RuntimeType ? 0 : 1);
        }
    }

    private static int RankOf(ObjectFieldConfiguration field) => field switch
    {
        { Name: "id" } => 0,
        { Arguments.Count: > 0 } => 3,
        { Member: PropertyInfo } => 1,
        _ => 2,
    };

    private static void Reorder<T>(IList<T> fields, Func<T, int> rank)
    {
        var ordered = fields.OrderBy(rank).ToList();
        fields.Clear();
        ordered.ForEach(fields.Add);
    }

    [GeneratedRegex(@"\s*\n\s*")]
    private static partial Regex LineBreak();
}
