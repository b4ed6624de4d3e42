using HotChocolate.Configuration;
using HotChocolate.Language;
using HotChocolate.Types.Descriptors.Configurations;

namespace HeatGraph.Api;

/// <summary>Lets every paged list be sorted the other way round, so that no order needs a twin.</summary>
internal sealed class ReversibleLists : TypeInterceptor
{
    public const string Argument = "reverse";

    public override void OnBeforeRegisterDependencies(ITypeDiscoveryContext discoveryContext, TypeSystemConfiguration configuration)
    {
        if (configuration is not ObjectTypeConfiguration type)
        {
            return;
        }

        foreach (var list in type.Fields.Where(field => field.Arguments.Any(argument => argument.Name == "after")))
        {
            list.Arguments.Add(new(
                Argument,
                "Turns the order round. Items that lack what is sorted by stay last.",
                discoveryContext.TypeInspector.GetTypeRef(typeof(NonNullType<BooleanType>)),
                BooleanValueNode.False));
        }
    }
}
