using System.Reflection;
using HeatGraph.Access;
using HotChocolate.Resolvers;
using HotChocolate.Types.Descriptors;

namespace HeatGraph.Api.Access;

/// <summary>Restricts a field to some roles, and says so in its description. The admin is always among them.</summary>
internal class AllowAttribute(params Role[] roles) : ObjectFieldDescriptorAttribute
{
    /// <summary>How every restricted field's description ends.</summary>
    public const string Notice = "Needs the role";

    public IReadOnlyList<Role> Roles => roles;

    protected override void OnConfigure(IDescriptorContext context, IObjectFieldDescriptor descriptor, MemberInfo? member)
    {
        var names = string.Join(" or ", Caller.NamesOf(roles));
        descriptor.Extend().OnBeforeCreate(field => field.Description = $"{field.Description} {Notice} {names}.");
        descriptor.Use(next => resolver =>
        {
            Authorize(resolver);
            return next(resolver);
        });
    }

    protected virtual void Authorize(IResolverContext context) => RequestScope.Of(context).Caller.Require(roles);
}

/// <summary>Restricts a field to those who may read contracts. A customer then sees only their own.</summary>
internal sealed class AllowCustomersAttribute() : AllowAttribute(Role.Customer, Role.Portal, Role.Clerk, Role.Legal);

/// <summary>Restricts a field to those who work for the supplier.</summary>
internal sealed class AllowStaffAttribute() : AllowAttribute(Role.Clerk, Role.Legal);

/// <summary>Marks a mutation: it is restricted, and a refusal becomes the errors of its payload.</summary>
internal sealed class WritesAttribute(params Role[] roles) : AllowAttribute(roles)
{
    protected override void OnConfigure(IDescriptorContext context, IObjectFieldDescriptor descriptor, MemberInfo? member)
    {
        base.OnConfigure(context, descriptor, member);
        var payload = ((MethodInfo)member!).ReturnType.GenericTypeArguments[0];
        descriptor.Use(next => async resolver =>
        {
            try
            {
                await next(resolver);
            }
            catch (RefusalException refusal)
            {
                resolver.Result = (Payload)Activator.CreateInstance(payload)! with { Errors = refusal.Problems };
            }
        });
    }

    /// <summary>Asks for the roles of all the request's mutations. A later refusal would wipe out the answer to one that was stored.</summary>
    protected override void Authorize(IResolverContext context)
    {
        base.Authorize(context);
        foreach (var mutation in context.Operation.RootSelectionSet.Selections)
        {
            if (mutation.Field.ResolverMember?.GetCustomAttribute<WritesAttribute>() is { } other)
            {
                RequestScope.Of(context).Caller.Require(other.Roles);
            }
        }
    }
}
