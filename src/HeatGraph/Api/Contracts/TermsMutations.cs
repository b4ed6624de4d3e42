using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Api.Breakdowns;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Tariffs;
using HotChocolate.Resolvers;

namespace HeatGraph.Api.Contracts;

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class TermsMutations
{
    /// <summary>Changes a contract's terms from a day after their last change, such as its capacity (AVBFernwärmeV § 3).</summary>
    [Writes(Role.Clerk)]
    public static Task<ContractPayload> ChangeTermsAsync(ChangeTermsInput input, IResolverContext context) =>
        context.ChangeAsync(input, contract => contract.ChangeTerms(input.From, before => With(before, null, input.Terms)));

    /// <summary>Moves a contract to another tariff of its network, from a day after the last change of terms.</summary>
    [Writes(Role.Clerk)]
    public static Task<ContractPayload> ChangeTariffAsync(ChangeTariffInput input, IResolverContext context) =>
        context.ChangeAsync(input, contract => contract.ChangeTerms(input.From, before => With(before, input.Tariff, input.Terms)));

    /// <summary>Mends a tariff or terms that were entered wrongly, for the days that they hold. Later terms stay as they are.</summary>
    [Writes(Role.Clerk)]
    public static Task<ContractPayload> CorrectTermsAsync(CorrectTermsInput input, IResolverContext context) =>
        context.ChangeAsync(input, contract => contract.CorrectTerms(input.From, before => With(before, input.Tariff, input.Terms)));

    /// <summary>Takes back a change of terms or tariff, so that those before it carry on.</summary>
    [Writes(Role.Clerk)]
    public static Task<ContractPayload> WithdrawTermsAsync(WithdrawTermsInput input, IResolverContext context) =>
        context.ChangeAsync(input, contract => contract.WithdrawTerms(input.From));

    /// <summary>Agrees a price for one contract (Sonderpreis). It replaces the component's table and multiplier, even "on request".</summary>
    [Writes(Role.Clerk)]
    public static Task<ContractPayload> AgreePriceAsync(AgreePriceInput input, IResolverContext context) => context.ChangeAsync(input, contract =>
    {
        var days = DateRange.Checked(input.From, input.To ?? DateRange.LastDay);
        return contract.Agree(new(input.Component, days, input.Net, input.Unit) { IsBasePrice = input.IsBasePrice == true });
    });

    /// <summary>Ends an agreed price, so that the tariff's applies again.</summary>
    [Writes(Role.Clerk)]
    public static Task<ContractPayload> EndAgreedPriceAsync(EndAgreedPriceInput input, IResolverContext context) =>
        context.ChangeAsync(input, contract => contract.EndAgreedPrice(input.Component, input.From));

    private static ContractTerms With(ContractTerms before, string? tariff, TermsInput? terms) =>
        before with { Tariff = tariff ?? before.Tariff, Terms = terms?.Over(before.Terms) ?? before.Terms };
}

/// <summary>New terms from a day on.</summary>
/// <param name="From">The first day of the new terms.</param>
/// <param name="Terms">The terms that change. The others carry on.</param>
public sealed record ChangeTermsInput(DateOnly From, TermsInput Terms) : ContractWriteInput;

/// <summary>A new tariff from a day on.</summary>
/// <param name="From">The first day under the new tariff.</param>
/// <param name="Tariff">Its key.</param>
/// <param name="Terms">The terms that change with it. The others carry on.</param>
public sealed record ChangeTariffInput(DateOnly From, string Tariff, TermsInput? Terms) : ContractWriteInput;

/// <summary>The correction of stored terms. What is left out stays.</summary>
/// <param name="From">The day on which the wrong terms start.</param>
/// <param name="Tariff">The right tariff's key.</param>
/// <param name="Terms">The right terms.</param>
public sealed record CorrectTermsInput(DateOnly From, string? Tariff, TermsInput? Terms) : ContractWriteInput;

/// <summary>Which change of terms to take back.</summary>
/// <param name="From">The day on which they start. It cannot be the contract's first.</param>
public sealed record WithdrawTermsInput(DateOnly From) : ContractWriteInput;

/// <summary>A price for one contract.</summary>
/// <param name="Component">The key of the component.</param>
/// <param name="From">The first day of the price.</param>
/// <param name="To">Its last day, if it has one.</param>
/// <param name="Net">The price without VAT, in the unit given beside it.</param>
/// <param name="Unit">Its unit, which must be of the component's kind.</param>
public sealed record AgreePriceInput(string Component, DateOnly From, DateOnly? To, decimal Net, PriceUnit Unit) : ContractWriteInput
{
    /// <summary>Whether it takes the place of the tariff's base price, and so moves with the clause. By default it stays as it is.</summary>
    public bool? IsBasePrice { get; init; }
}

/// <summary>Which agreed price to end.</summary>
/// <param name="Component">The key of the component.</param>
/// <param name="From">The first day on which the tariff's price applies again. The agreed price's own first day takes it back whole.</param>
public sealed record EndAgreedPriceInput(string Component, DateOnly From) : ContractWriteInput;
