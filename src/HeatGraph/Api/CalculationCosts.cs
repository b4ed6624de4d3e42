using System.Reflection;
using HotChocolate.Configuration;
using HotChocolate.CostAnalysis.Types;
using HotChocolate.Language;
using HotChocolate.Types.Descriptors.Configurations;

namespace HeatGraph.Api;

/// <summary>Weighs fields by their work, so that thousands of calculations are refused before the first. A plain field weighs 10 or less.</summary>
internal sealed class CalculationCosts : TypeInterceptor
{
    /// <summary>One bill or less. Every field that takes a <see cref="Budget"/> weighs this, unless it says otherwise.</summary>
    public const int Calculation = 100;

    /// <summary>A network's prices, worked out anew.</summary>
    public const int Network = 500;

    /// <summary>Any list at the root: it looks at every network, or has statements of its own.</summary>
    public const int Search = 2000;

    public override void OnBeforeRegisterDependencies(ITypeDiscoveryContext discoveryContext, TypeSystemConfiguration configuration)
    {
        if (configuration is not ObjectTypeConfiguration type)
        {
            return;
        }

        foreach (var field in type.Fields)
        {
            if ((field.ResolverMember ?? field.Member) is MethodInfo method && !method.IsDefined(typeof(CostAttribute))
                && WeightOf(method, isRoot: type.Name == OperationTypeNames.Query, field) is { } weight)
            {
                field.Directives.Add(new(new DirectiveNode("cost", new ArgumentNode("weight", $"{weight}"))));
            }
        }
    }

    private static int? WeightOf(MethodInfo method, bool isRoot, ObjectFieldConfiguration field)
    {
        if (isRoot && field.Arguments.Any(argument => argument.Name == "after"))
        {
            return Search;
        }

        return method.GetParameters().Any(parameter => parameter.ParameterType == typeof(Budget)) ? Calculation : null;
    }
}
