using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Api.Breakdowns;
using HeatGraph.Operations.Contracts;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HotChocolate.Resolvers;

namespace HeatGraph.Api.Contracts;

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class ContractMutations
{
    /// <summary>Starts a contract with one heat meter, and its customer if they are new.</summary>
    [Writes(Role.Clerk)]
    public static async Task<ContractPayload> CreateContractAsync(CreateContractInput input, ContractEditor editor, IResolverContext context)
    {
        var (contract, request) = (input.ToContract(), context.RequestFor(input, input.IdempotencyKey) with { IsDryRun = input.DryRun });
        var payload = await context.AnswerAsync(input.Number, editor.CreateAsync(contract, request, context.RequestAborted));
        return input.DryRun ? payload with { Preview = ContractNode.PreviewOf(contract) } : payload;
    }

    /// <summary>Sets a contract's last day of supply, as when the customer moves out.</summary>
    [Writes(Role.Clerk)]
    public static Task<ContractPayload> EndContractAsync(EndContractInput input, IResolverContext context) =>
        context.ChangeAsync(input, contract => contract.End(input.End));

    /// <summary>Takes a contract's end back, so that it runs on.</summary>
    [Writes(Role.Clerk)]
    public static Task<ContractPayload> ReopenContractAsync(ReopenContractInput input, IResolverContext context) =>
        context.ChangeAsync(input, contract => contract.End(null));

    /// <summary>Sets a contract's supply address or user category. Neither has a history.</summary>
    [Writes(Role.Clerk)]
    public static Task<ContractPayload> UpdateContractAsync(UpdateContractInput input, IResolverContext context) => context.ChangeAsync(
        input,
        contract => contract with { SupplyAddress = input.SupplyAddress ?? contract.SupplyAddress, Category = input.Category ?? contract.Category });

    /// <summary>Mends a contract's mistyped start or customer. When someone moves, end the contract and create another instead.</summary>
    [Writes(Role.Clerk)]
    public static Task<ContractPayload> CorrectContractAsync(CorrectContractInput input, IResolverContext context) => context.ChangeAsync(
        input, new ContractCorrection(input.Start, input.CustomerNumber, input.CustomerName, input.CustomerAddress).ApplyAsync);

    /// <summary>Sets a customer's name, addresses or channel, for all their contracts. Documents already issued stay as they are.</summary>
    [Writes(Role.Clerk)]
    public static async Task<CustomerPayload> UpdateCustomerAsync(UpdateCustomerInput input, ContractEditor editor, IResolverContext context)
    {
        var request = context.RequestFor(input) with { IsDryRun = input.DryRun };
        var updated = await editor.UpdateCustomerAsync(input.Customer, input.ApplyTo, request, context.RequestAborted);
        return new() { Customer = new(updated.Result), Warnings = updated.Warnings };
    }

    /// <summary>Records advance payments that were received; all or none. One that is already there is passed over.</summary>
    [Writes(Role.Clerk)]
    public static Task<ContractPayload> RecordInstalmentsAsync(RecordInstalmentsInput input, IResolverContext context) => context.ChangeAsync(
        input, contract =>
            contract.Receive(input.Instalments.Bounded("instalments").Select((paid, i) => (paid, (Place?)new Place(Field: $"instalments[{i}]")))));

    /// <summary>Takes back an instalment that was recorded by mistake.</summary>
    [Writes(Role.Clerk)]
    public static Task<ContractPayload> WithdrawInstalmentAsync(WithdrawInstalmentInput input, IResolverContext context) =>
        context.ChangeAsync(input, contract => contract.WithdrawInstalment(input.PaidOn, input.Reference));
}

/// <summary>A new contract, with its first terms.</summary>
/// <param name="Number">Its number: up to 64 characters, unique across networks.</param>
/// <param name="CustomerNumber">The customer's number. If it is known, name and address must be the stored ones.</param>
/// <param name="CustomerName">The customer's name, as a letter is addressed.</param>
/// <param name="CustomerAddress">Where letters go, if not to the supply address.</param>
/// <param name="Network">The key of the network.</param>
/// <param name="Tariff">The key of the tariff.</param>
/// <param name="Start">The first day of supply. The opening reading is on the day before.</param>
/// <param name="End">The last day of supply, if it is known.</param>
/// <param name="SupplyAddress">Where the heat is delivered (Lieferstelle).</param>
/// <param name="Category">The user category, such as "Einfamilienhaus", for the comparison with the average customer.</param>
/// <param name="Meter">The serial number of its heat meter.</param>
/// <param name="IsRemotelyReadable">Whether that meter can be read remotely; not by default.</param>
/// <param name="IdempotencyKey">Makes the write safe to repeat: a repeat changes nothing, and the same key with other content is refused.</param>
public sealed record CreateContractInput(
    string Number,
    string CustomerNumber,
    string CustomerName,
    Address? CustomerAddress,
    string Network,
    string Tariff,
    DateOnly Start,
    DateOnly? End,
    Address? SupplyAddress,
    string? Category,
    string? Meter,
    bool? IsRemotelyReadable,
    string? IdempotencyKey) : TermsInput
{
    /// <summary>Where the customer's mails go.</summary>
    public string? CustomerEmail { get; init; }

    /// <summary>How the customer gets their documents; by post, unless they have asked for something else.</summary>
    public DeliveryChannel? CustomerChannel { get; init; }

    /// <summary>Only answers with the errors, warnings and preview that the write would have, and stores nothing.</summary>
    [DefaultValue(false)]
    public bool DryRun { get; init; }

    internal Contract ToContract()
    {
        var customer = new Customer(CustomerNumber, CustomerName, CustomerAddress) { Email = CustomerEmail, Channel = CustomerChannel };
        var validity = DateRange.Checked(Start, End ?? DateRange.LastDay);
        var contract = new Contract(Number, customer, Network, validity, [new(Start, Tariff, Over(new()))])
        {
            SupplyAddress = SupplyAddress,
            Category = Category,
        };
        return contract.Replace(contract.Meters[0] with { Number = Meter, IsRemotelyReadable = IsRemotelyReadable == true });
    }
}

/// <summary>A contract's end.</summary>
/// <param name="End">The last day of supply. No reading, instalment or change of terms may lie after it.</param>
public sealed record EndContractInput(DateOnly End) : ContractWriteInput;

/// <summary>Which contract is to run on.</summary>
public sealed record ReopenContractInput : ContractWriteInput;

/// <summary>New details of a contract. What is left out stays.</summary>
/// <param name="SupplyAddress">Where the heat is delivered (Lieferstelle).</param>
/// <param name="Category">The user category, such as "Einfamilienhaus".</param>
public sealed record UpdateContractInput(Address? SupplyAddress, string? Category) : ContractWriteInput;

/// <summary>What a contract should have had from the start. What is left out stays.</summary>
/// <param name="Start">The first day of supply. The first terms, meters and agreed prices move with it. No reading may lie before its eve.</param>
/// <param name="CustomerNumber">The right customer, who may be new. The wrong one is withdrawn if they have no other contract.</param>
/// <param name="CustomerName">Their name, which is needed with the number. For a known customer it must be the stored one.</param>
/// <param name="CustomerAddress">Where their letters go, if not to the supply address.</param>
/// <param name="Reason">Why, for the audit log.</param>
public sealed record CorrectContractInput(DateOnly? Start, string? CustomerNumber, string? CustomerName, Address? CustomerAddress, string? Reason)
    : ContractWriteInput;

/// <summary>New details of a customer. What is left out stays.</summary>
/// <param name="Customer">The customer's number.</param>
/// <param name="Name">The name, as a letter is addressed.</param>
/// <param name="Address">Where letters go.</param>
public sealed record UpdateCustomerInput(string Customer, string? Name, Address? Address) : WriteInput
{
    /// <summary>Where mails go. An empty text takes the address away.</summary>
    public string? Email { get; init; }

    /// <summary>How they get their documents. MAIL and PORTAL need an e-mail address.</summary>
    public DeliveryChannel? Channel { get; init; }

    /// <summary>Only answers with the errors, warnings and customer that the write would have, and stores nothing.</summary>
    [DefaultValue(false)]
    public bool DryRun { get; init; }

    internal Customer ApplyTo(Customer known) => known with
    {
        Name = Name ?? known.Name,
        Address = Address ?? known.Address,
        Email = Email is "" ? null : Email ?? known.Email,
        Channel = Channel ?? known.Channel,
    };
}

/// <summary>Advance payments of one contract.</summary>
/// <param name="Instalments">The payments. Two of one day need different references.</param>
public sealed record RecordInstalmentsInput(IReadOnlyList<Instalment> Instalments) : ContractWriteInput;

/// <summary>Which instalment to take back.</summary>
/// <param name="PaidOn">The day that it counts for.</param>
/// <param name="Reference">Its reference, if it has one.</param>
public sealed record WithdrawInstalmentInput(DateOnly PaidOn, string? Reference) : ContractWriteInput;

/// <summary>The outcome of a change to a customer.</summary>
public sealed record CustomerPayload : Payload
{
    /// <summary>The customer after the change.</summary>
    public CustomerNode? Customer { get; init; }
}
