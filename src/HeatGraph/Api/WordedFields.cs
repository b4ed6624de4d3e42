using System.Reflection;
using HeatGraph.Operations;
using HotChocolate.Configuration;
using HotChocolate.Resolvers;
using HotChocolate.Types.Descriptors;
using HotChocolate.Types.Descriptors.Configurations;

namespace HeatGraph.Api;

/// <summary>Makes every field that explains something answer in the caller's language. Messages themselves stay out of the schema.</summary>
internal sealed class WordedFields : TypeInterceptor
{
    public override void OnBeforeRegisterDependencies(ITypeDiscoveryContext discoveryContext, TypeSystemConfiguration configuration)
    {
        if (configuration is not ObjectTypeConfiguration type)
        {
            return;
        }

        if (type.Fields.Any(field => Explanations.IsMainMessage(field.Member)))
        {
            AddCodeAndParameters(type, discoveryContext.TypeInspector);
        }

        foreach (var field in type.Fields.ToList())
        {
            if (Explanations.IsMessage(field.Member) || TakesReader(field.Member))
            {
                type.Fields.Remove(field);
            }
            else if (Explanations.WordingOf(field.Member) is { } word)
            {
                field.PureResolver = context => word(context.Parent<object>(), RequestScope.Of(context).Reader);
            }
        }
    }

    private static void AddCodeAndParameters(ObjectTypeConfiguration type, ITypeInspector types)
    {
        static Message? TextOf(IResolverContext context) => Explanations.TextOf(context.Parent<object>());
        type.Fields.Add(new(
            "messageCode",
            "Which message it is, such as \"PERIOD_REVERSED\". Codes are stable, and new ones may be added. Null in what release 0.1 stored.",
            types.GetTypeRef(typeof(StringType)),
            pureResolver: context => TextOf(context)?.Code));
        type.Fields.Add(new(
            "parameters",
            "The values that the message names.",
            types.GetTypeRef(typeof(NonNullType<ListType<NonNullType<ObjectType<MessageParameter>>>>)),
            pureResolver: context => Explanations.ParametersOf(TextOf(context), RequestScope.Of(context).Reader)));
    }

    private static bool TakesReader(MemberInfo? member) =>
        member is MethodInfo method && method.GetParameters().Any(parameter => parameter.ParameterType == typeof(Reader));
}
