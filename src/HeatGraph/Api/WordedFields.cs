using System.Reflection;
using HeatGraph.Operations;
using HotChocolate.Configuration;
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

    private static bool TakesReader(MemberInfo? member) =>
        member is MethodInfo method && method.GetParameters().Any(parameter => parameter.ParameterType == typeof(Reader));
}
