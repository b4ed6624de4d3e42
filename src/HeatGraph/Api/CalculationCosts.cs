using System.Reflection;
using HotChocolate.Configuration;
using HotChocolate.CostAnalysis.Types;
using HotChocolate.Language;
using HotChocolate.Types.Descriptors.Configurations;

namespace HeatGraph.Api;

/// <summary>Weighs fields by their work, so that thousands of calculations are refused before the first. A plain field weighs 10 or less.</summary>
internal sealed class CalculationCosts : TypeInterceptor
{
    /// <summary>One bill, one statement, or sorting one list. It is the usual weight of a field that takes a <see cref="Budget"/>.</summary>
    public const int Calculation = 100;

    /// <summary>A network's prices worked out anew, or a glance at every network.</summary>
    public const int Network = 500;

    /// <summary>Any list at the root: it looks at every network, or has statements of its own.</summary>
    public const int Search = 2000;

    /// <summary>A page of calculations or statements, whatever is asked of them.</summary>
    public const int Page = Limits.PageSize * Calculation;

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
                Weigh(field, weight);
            }
        }
    }

    /// <summary>Relay's two fields are added late, and have no method.</summary>
    public override void OnBeforeCompleteType(ITypeCompletionContext completionContext, TypeSystemConfiguration configuration)
    {
        if (configuration is ObjectTypeConfiguration { Name: OperationTypeNames.Query } root)
        {
            Weigh(root.Fields.Single(field => field.Name == "node"), Calculation);
            Weigh(root.Fields.Single(field => field.Name == "nodes"), Page);
        }
    }

    private static int? WeightOf(MethodInfo method, bool isRoot, ObjectFieldConfiguration field)
    {
        var isPaged = field.Arguments.Any(argument => argument.Name == "after");
        if (isRoot && isPaged)
        {
            return Search;
        }

        // Below the root, fields share their statements through a loader.
        var hasStatement = isRoot && method.ReturnType.IsAssignableTo(typeof(Task));
        var calculates = method.GetParameters().Any(parameter => parameter.ParameterType == typeof(Budget));
        return isPaged || hasStatement || calculates ? Calculation : null;
    }

    private static void Weigh(ObjectFieldConfiguration field, int weight)
    {
        foreach (var usual in field.Directives.Where(directive => directive.Value is CostDirective).ToList())
        {
            field.Directives.Remove(usual);
        }

        field.Directives.Add(new(new DirectiveNode("cost", new ArgumentNode("weight", $"{weight}"))));
    }
}
