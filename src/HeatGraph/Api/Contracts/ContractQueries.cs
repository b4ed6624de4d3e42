using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Operations.Contracts;
using HotChocolate.Language;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Api.Contracts;

[ExtendObjectType(OperationTypeNames.Query)]
internal static class ContractQueries
{
    private const int SearchMonths = Limits.Months / 20;

    /// <summary>One contract; null if there is none, or if it is another customer's.</summary>
    /// <param name="number">The contract number, such as "M-0001".</param>
    [AllowCustomers]
    public static async Task<ContractNode?> GetContractAsync(string number, ContractRegister register, Caller caller, IResolverContext context) =>
        await register.FindAsync(number, caller, context.RequestAborted, BilledPeriodIn(context)) is { } found ? new(found) : null;

    /// <summary>The contracts that the caller may see. A page with its breakdowns takes the same few statements whatever its size.</summary>
    /// <param name="filter">What they must match.</param>
    /// <param name="orderBy">What they are sorted by. A cursor holds only within one order.</param>
    [AllowCustomers, UsePaging(ConnectionName = "Contract")]
    public static Task<Connection<ContractNode>> GetContractsAsync(
        ContractFilter? filter, ContractRegister register, Caller caller, IResolverContext context, ContractOrder orderBy = ContractOrder.Number)
    {
        filter ??= new(Customer: null, Network: null, ActiveOn: null);
        PayForSearch(filter != new ContractFilter(filter.Customer, filter.Network, filter.ActiveOn), context);
        return register.ListAsync(filter, orderBy, caller, context.Keyset()).ToConnectionAsync(contract => new ContractNode(contract));
    }

    /// <summary>One customer; null if there is none, or if it is another customer.</summary>
    /// <param name="number">The customer number, such as "K-0001".</param>
    [AllowCustomers]
    public static Task<CustomerNode?> GetCustomerAsync(string number, ContractRegister register, Caller caller, CancellationToken cancellation) =>
        CustomerNode.GetAsync(number, register, caller, cancellation);

    /// <summary>The customers that the caller may see.</summary>
    /// <param name="filter">What they must match.</param>
    /// <param name="orderBy">What they are sorted by. A cursor holds only within one order.</param>
    [AllowCustomers, UsePaging(ConnectionName = "Customer")]
    public static Task<Connection<CustomerNode>> GetCustomersAsync(
        CustomerFilter? filter, ContractRegister register, Caller caller, IResolverContext context, CustomerOrder orderBy = CustomerOrder.Number)
    {
        PayForSearch(filter?.Text is not null, context);
        return register.CustomersAsync(filter ?? new(Text: null), orderBy, caller, context.Keyset())
            .ToConnectionAsync(customer => new CustomerNode(customer));
    }

    /// <summary>Looks ahead at the days of the breakdowns that are selected, to load fewer readings. A wrong guess only costs time.</summary>
    private static DateRange? BilledPeriodIn(IResolverContext context)
    {
        List<DateOnly> days = [];
        foreach (var field in context.GetSelections((ObjectType)context.Selection.Type.NamedType()))
        {
            foreach (var argument in field.Field.Name == "breakdown" ? field.Arguments.ArgumentValues : [])
            {
                var given = argument.ValueLiteral is VariableNode variable
                    ? context.Variables.GetValue<IValueNode>(variable.Name.Value)
                    : argument.ValueLiteral;
                if (given is StringValueNode text && DateOnly.TryParseExact(text.Value, "O", out var day))
                {
                    days.Add(DateRange.Since(DateRange.FirstDay).Nearest(day));
                }
            }
        }

        return days.Count == 0 ? null : new DateRange(days.Min(), days.Max());
    }

    /// <summary>A search may go through every row, however small its page.</summary>
    private static void PayForSearch(bool searches, IResolverContext context) => RequestScope.Of(context).Budget.Spend(searches ? SearchMonths : 0);
}
