using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Api.Breakdowns;
using HeatGraph.Api.Documents;
using HeatGraph.Api.Findings;
using HeatGraph.Api.Networks;
using HeatGraph.Api.Tariffs;
using HeatGraph.Disclosures;
using HeatGraph.Operations;
using HeatGraph.Operations.Contracts;
using HeatGraph.Operations.Documents;
using HeatGraph.Operations.Lists;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Outlook;
using HeatGraph.Pricing.Tariffs;
using HeatGraph.Storage;
using HeatGraph.Storage.Rows;
using HotChocolate.Execution.Configuration;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;
using Microsoft.Extensions.DependencyInjection;

namespace HeatGraph.Api.Contracts;

/// <summary>A supply contract for one connection (Wärmeliefervertrag). Its customer, the portal, legal and admins may read it.</summary>
[GraphQLName("Contract"), Node]
public sealed class ContractNode(Contract contract)
{
    private ContractOutlook? outlook;

    /// <summary>Keeps a client's cache from taking what a dry run shows for what is stored. No number starts with it.</summary>
    private const string PreviewMark = " ";

    public string Id => IdPrefix + contract.Number;

    /// <summary>The contract number, as text, so that leading zeros stay.</summary>
    public string Number => contract.Number;

    /// <summary>Who is supplied.</summary>
    public CustomerNode Customer => new(contract.Customer);

    /// <summary>From the first day of supply to the last.</summary>
    public DateRange Validity => contract.Validity;

    /// <summary>Where the heat is delivered (Lieferstelle).</summary>
    public Address? SupplyAddress => contract.SupplyAddress;

    /// <summary>The user category whose average customer it is compared with, such as "Einfamilienhaus".</summary>
    public string? Category => contract.Category;

    /// <summary>Its tariff and terms over time, oldest first, without gaps.</summary>
    public IEnumerable<ContractPeriod> Periods =>
        contract.Validity.SplitAt(contract.Terms.Select(terms => terms.From)).Select(days => new ContractPeriod(contract, days));

    /// <summary>Prices agreed with this customer alone, which take the place of the tariff's.</summary>
    public IReadOnlyList<AgreedPrice> AgreedPrices => contract.AgreedPrices;

    /// <summary>The figures measured for periods, such as the peak load, by attribute and then oldest first.</summary>
    public IReadOnlyList<Measurement> Measurements => contract.Measurements;

    /// <summary>Its meters, past and present. A contract that names none has one heat meter without a number.</summary>
    public IEnumerable<MeterNode> Meters => contract.Meters.Select(meter => new MeterNode(contract.Number, meter) { IdPrefix = IdPrefix });

    private string IdPrefix { get; init; } = "";

    internal Contract Contract => contract;

    internal static ContractNode PreviewOf(Contract contract) => new(contract) { IdPrefix = PreviewMark };

    [NodeResolver]
    public static async Task<ContractNode?> GetAsync(string id, ContractRegister register, Caller caller, CancellationToken cancellation) =>
        await register.FindAsync(id, caller, cancellation) is { } found ? new(found) : null;

    /// <summary>The network that supplies it.</summary>
    public NetworkNode GetNetwork(Store store) => new(store.Book.Network(contract.Network));

    /// <summary>The advance payments received (Abschläge), newest first.</summary>
    [UsePaging(ConnectionName = "Instalment")]
    public Connection<Instalment> GetInstalments(IResolverContext context) =>
        context.Page(contract.Instalments, paid => new(paid.Reference ?? "", Number: -paid.PaidOn.DayNumber), paid => paid);

    /// <summary>
    /// What it costs over a period of up to ten years. Where that cannot be calculated, the error says what is missing:
    /// MISSING_READING, MISSING_TERM, PRICE_UNAVAILABLE or PRICE_ON_REQUEST.
    /// </summary>
    public BreakdownNode? GetBreakdown(DateOnly from, DateOnly to, ContractRegister register, Budget budget) =>
        new(register.BreakdownOf(contract, budget.Spend(from, to)), isOfContract: true);

    /// <summary>What is doubtful in its readings, terms, prices and instalments, the gravest first.</summary>
    [AllowStaff]
    public Task<IReadOnlyList<Finding>?> GetFindingsAsync(ContractFindingsLoader findings, CancellationToken cancellation) =>
        findings.LoadAsync(contract, cancellation);

    /// <summary>Where to GET its readings and monthly consumption as CSV, with the caller's token (FFVAV § 5 Abs. 4).</summary>
    public string? GetConsumptionCsvUrl(DateOnly from, DateOnly to, Links links) => links.Consumption(Number, DateRange.Checked(from, to));

    /// <summary>Its documents that the caller may see, newest first.</summary>
    /// <param name="kind">Only this kind.</param>
    [UsePaging(ConnectionName = "Document")]
    public async Task<Connection<DocumentNode>> GetDocumentsAsync(
        DocumentKind? kind, ContractDocumentsLoader documents, Caller caller, IResolverContext context)
    {
        var rows = (await documents.LoadRequiredAsync((caller, Number), context.RequestAborted)).Where(row => kind is null || row.Kind == kind);
        IAsyncEnumerable<DocumentRow> Before(string? id) =>
            rows.Where(row => id is null || string.CompareOrdinal(row.Id, id) < 0).ToAsyncEnumerable();
        return await context.Keyset().PageAsync(Before, row => row.Id).ToConnectionAsync(row => new DocumentNode(row));
    }

    /// <summary>What today's law demands of its billing information for the period, and whether data and active template meet it.</summary>
    [AllowStaff]
    public async Task<ComplianceReport?> GetBillingComplianceAsync(
        DateOnly from, DateOnly to, DocumentIssuer documents, Budget budget, CancellationToken cancellation) =>
        await documents.CheckAsync(new DocumentOrder.BillingInformation(Number, budget.Spend(from, to)), cancellation);

    /// <summary>What today's law demands of its monthly information, and whether data and active template meet it.</summary>
    /// <param name="month">The month that it informs of.</param>
    [AllowStaff]
    public async Task<ComplianceReport?> GetMonthlyComplianceAsync(
        CalendarMonth month, DocumentIssuer documents, Budget budget, CancellationToken cancellation)
    {
        budget.Spend(month.Days.From.Month);
        return await documents.CheckAsync(new DocumentOrder.MonthlyInformation(Number, month.Days), cancellation);
    }

    /// <summary>What today's law demands of its notice of one day's price change, and whether data and active template meet it.</summary>
    /// <param name="on">The first day of the new prices.</param>
    [AllowStaff]
    public async Task<ComplianceReport?> GetNoticeComplianceAsync(
        DateOnly on, DocumentIssuer documents, Budget budget, CancellationToken cancellation)
    {
        budget.Spend(36);
        return await documents.CheckAsync(new DocumentOrder.ContractNotice(Number, DateRange.Checked(on)), cancellation);
    }

    /// <summary>One for all its fields, so that they share their work and see the same prices.</summary>
    internal ContractOutlook OutlookIn(ContractRegister register) =>
        LazyInitializer.EnsureInitialized(ref outlook, () => register.OutlookOf(contract));
}

/// <summary>A contract's tariff and terms from one change to the next.</summary>
public sealed class ContractPeriod(Contract contract, DateRange days)
{
    /// <summary>The days on which they hold.</summary>
    public DateRange Validity => days;

    /// <summary>What the tariff charges on or chooses by.</summary>
    public Terms Terms => contract.TermsOn(days.From).Terms;

    /// <summary>The tariff that applies.</summary>
    public TariffNode GetTariff(Store store) => new(store.Book.Network(contract.Network).Tariff(contract.TermsOn(days.From).Tariff));
}

/// <summary>Someone who is supplied with heat (Kunde). They themselves, the portal, legal and admins may read it.</summary>
[GraphQLName("Customer"), Node]
public sealed class CustomerNode(Customer customer)
{
    public string Id => customer.Number;

    /// <summary>The customer number, as text, so that leading zeros stay. A customer's token carries it.</summary>
    public string Number => customer.Number;

    /// <summary>The name, as a letter is addressed.</summary>
    public string Name => customer.Name;

    /// <summary>Where letters go; null to use each contract's supply address.</summary>
    public Address? Address => customer.Address;

    /// <summary>Where mails go.</summary>
    public string? Email => customer.Email;

    /// <summary>How they get their documents.</summary>
    public DeliveryChannel Channel => customer.Channel ?? DeliveryChannel.Post;

    [NodeResolver]
    public static async Task<CustomerNode?> GetAsync(string id, ContractRegister register, Caller caller, CancellationToken cancellation) =>
        await register.FindCustomerAsync(id, caller, cancellation) is { } found ? new(found) : null;

    /// <summary>GET it, with the caller's token, for a ZIP of all that is held on them (GDPR Art. 15).</summary>
    [AllowStaff]
    public string? GetDataUrl(Links links) => links.Dossier(Number);

    /// <summary>Their contracts, in the order of their numbers.</summary>
    [UsePaging(ConnectionName = "Contract")]
    public Task<Connection<ContractNode>> GetContractsAsync(IResolverContext context) =>
        context.DataLoader<CustomerContractsLoader>().LoadRequiredAsync((Number, context.Keyset()), context.RequestAborted)
            .ToConnectionAsync(contract => new ContractNode(contract));
}

/// <summary>A page of a customer's contracts. Whoever may see a customer may see those.</summary>
internal sealed class CustomerContractsLoader(ContractRegister register, IBatchScheduler scheduler, DataLoaderOptions options)
    : BatchDataLoader<(string Customer, Keyset Keyset), Page<Contract>>(scheduler, options)
{
    protected override async Task<IReadOnlyDictionary<(string Customer, Keyset Keyset), Page<Contract>>> LoadBatchAsync(
        IReadOnlyList<(string Customer, Keyset Keyset)> keys, CancellationToken cancellationToken) =>
        await register.PagesOfAsync(keys, cancellationToken);
}

internal static class ContractTypes
{
    public static IRequestExecutorBuilder AddContractTypes(this IRequestExecutorBuilder schema) => schema
        .Expose<AgreedPrice>(type => type.Field(price => price.Component).Name("componentKey"))
        .AddDataLoader<CustomerContractsLoader>()
        .AddDataLoader<ReplacedReadingsLoader>();
}
