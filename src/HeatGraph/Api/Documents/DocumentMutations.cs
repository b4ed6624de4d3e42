using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Disclosures;
using HeatGraph.Operations;
using HeatGraph.Operations.Documents;
using HeatGraph.Storage;
using HeatGraph.Storage.Rows;
using HotChocolate.Resolvers;

namespace HeatGraph.Api.Documents;

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class DocumentMutations
{
    /// <summary>Makes and archives a network's price and information sheet (AVBFernwärmeV § 1a). A final one is public from then on.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static Task<DocumentPayload> GeneratePriceSheetAsync(GeneratePriceSheetInput input, Budget budget, IResolverContext context) =>
        IssueAsync(new DocumentOrder.PriceSheet(input.Network, budget.Spend(input.From, input.To)), input, context);

    /// <summary>Makes and archives a contract's billing information (FFVAV § 5), for a year, a month or any other period.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static Task<DocumentPayload> GenerateBillingInformationAsync(
        GenerateBillingInformationInput input, Budget budget, IResolverContext context) =>
        IssueAsync(new DocumentOrder.BillingInformation(input.Contract, budget.Spend(input.From, input.To)), input, context);

    /// <summary>Makes and archives the short letter on a contract's month (FFVAV § 4 Abs. 4). It settles nothing.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static Task<DocumentPayload> GenerateMonthlyInformationAsync(
        GenerateMonthlyInformationInput input, Budget budget, IResolverContext context)
    {
        // The letter also calculates the year so far.
        budget.Spend(input.Month.Days.From.Month);
        return IssueAsync(new DocumentOrder.MonthlyInformation(input.Contract, input.Month.Days), input, context);
    }

    /// <summary>Makes and archives the notice of a price change (AVBFernwärmeV § 24 Abs. 4), for a tariff or for one contract.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static Task<DocumentPayload> GeneratePriceChangeNoticeAsync(GeneratePriceChangeNoticeInput input, IResolverContext context)
    {
        if (DocumentOrder.Notice(input.On, input.Contract, input.Network, input.Tariff) is not { } order)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("NOTICE_SUBJECT_UNCLEAR"));
        }

        return IssueAsync(order, input, context);
    }

    /// <summary>Issues a final document anew from today's data. The new one links to it, and says so where its figures differ.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static async Task<DocumentPayload> CorrectDocumentAsync(
        CorrectDocumentInput input, DocumentIssuer issuer, Caller caller, CancellationToken cancellation)
    {
        if (input.From is null != input.To is null)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("ONLY_BILLS_CHANGE_PERIOD"), new(Field: input.From is null ? "from" : "to"));
        }

        var period = input is { From: { } from, To: { } to } ? DateRange.Checked(from, to) : (DateRange?)null;
        return PayloadOf(await issuer.CorrectAsync(input.Document, period, input.Mode, caller.Writing(input.IdempotencyKey), cancellation));
    }

    private static async Task<DocumentPayload> IssueAsync(DocumentOrder order, GenerateInput input, IResolverContext context)
    {
        var by = RequestScope.Of(context).Caller.Writing(input.IdempotencyKey);
        var template = new TemplateChoice(input.TemplateVersion) { IsSpecimen = input.Specimen };
        var issued = await context.Service<DocumentIssuer>().IssueAsync(order, input.Mode, template, by, context.RequestAborted);
        return PayloadOf(issued);
    }

    private static DocumentPayload PayloadOf(Outcome<DocumentRow> issued) => new() { Document = new(issued.Result), Warnings = issued.Warnings };
}

public abstract record GenerateInput : WriteInput
{
    /// <summary>FINAL is refused with one NOT_COMPLIANT error for each cause. DRAFT shows the gaps instead.</summary>
    public required DocumentMode Mode { get; init; }

    /// <summary>Previews an uploaded template in place of the active one. For drafts only.</summary>
    public int? TemplateVersion { get; init; }

    /// <summary>Makes the draft look as the final document would, marked MUSTER on every page. For drafts only.</summary>
    [DefaultValue(false)]
    public bool Specimen { get; init; }
}

/// <summary>Which price sheet to make, for a period of up to ten years.</summary>
/// <param name="Network">The key of the network.</param>
public sealed record GeneratePriceSheetInput(string Network, DateOnly From, DateOnly To) : GenerateInput;

/// <summary>Which billing information to make. Days before moving in and after moving out are left out.</summary>
/// <param name="Contract">The contract's number.</param>
public sealed record GenerateBillingInformationInput(string Contract, DateOnly From, DateOnly To) : GenerateInput;

/// <summary>Which monthly information to make. Days before moving in and after moving out are left out.</summary>
/// <param name="Contract">The contract's number.</param>
/// <param name="Month">The month that it informs of.</param>
public sealed record GenerateMonthlyInformationInput(string Contract, CalendarMonth Month) : GenerateInput;

/// <summary>Which notice to make: give either contract, or network and tariff.</summary>
/// <param name="Contract">The contract's number.</param>
/// <param name="Network">The key of the network.</param>
/// <param name="Tariff">The key of the tariff.</param>
/// <param name="On">The first day of the new prices.</param>
public sealed record GeneratePriceChangeNoticeInput(string? Contract, string? Network, string? Tariff, DateOnly On) : GenerateInput;

/// <summary>Which document to correct.</summary>
/// <param name="Document">The id of a final document that nothing has replaced.</param>
/// <param name="Mode">DRAFT previews the correction, and replaces nothing.</param>
/// <param name="From">For billing information that is to cover other days, the first of them.</param>
/// <param name="To">The last of them.</param>
public sealed record CorrectDocumentInput([property: ID("Document")] string Document, DocumentMode Mode, DateOnly? From, DateOnly? To) : WriteInput;

/// <summary>The outcome of generating a document.</summary>
public sealed record DocumentPayload : Payload
{
    /// <summary>The archived document.</summary>
    public DocumentNode? Document { get; init; }
}
