using System.CommandLine;
using HeatGraph.Access;
using HeatGraph.Disclosures;
using HeatGraph.Import;
using HeatGraph.Operations.Documents;

namespace HeatGraph.Commands;

/// <summary>The commands that issue one document. It is archived, as through the API, and written to a file.</summary>
internal static class DocumentCommands
{
    public static Command Sheet() => new Command("sheet", "Writes a network's price and information sheet.")
    {
        Arguments.Network, Arguments.Year, Arguments.From, Arguments.To, Arguments.Examples,
    }.Issues(call => new DocumentOrder.PriceSheet(call.Get(Arguments.Network), call.Period()));

    public static Command Billing() => new Command("billing", "Writes a contract's billing information.")
    {
        Arguments.Contract, Arguments.Year, Arguments.From, Arguments.To,
    }.Issues(call => new DocumentOrder.BillingInformation(call.Get(Arguments.Contract), call.Period()));

    public static Command Monthly() => new Command("monthly", "Writes a contract's monthly information.")
    {
        Arguments.Contract, Arguments.Month,
    }.Issues(call => new DocumentOrder.MonthlyInformation(call.Get(Arguments.Contract), call.Get(Arguments.Month).Days));

    public static Command Notice()
    {
        var on = Arguments.Day("--on", "The first day of the new prices.");
        var contract = new Option<string>("--contract") { Description = "For one contract, by number.", HelpName = "NUMBER" };
        var tariff = new Option<string>("--tariff") { Description = "For a whole tariff.", HelpName = "NETWORK/TARIFF" };
        return new Command("notice", "Writes the notice of a price change.") { on, contract, tariff }.Issues(call =>
        {
            var keys = call.Get(tariff)?.Split('/', 2);
            var order = call.Get(on) is { } day ? DocumentOrder.Notice(day, call.Get(contract), keys?[0], keys?.ElementAtOrDefault(1)) : null;
            return order ?? throw new RefusalException(ErrorCode.Invalid, new Message("COMMAND_NOTICE_UNCLEAR"));
        });
    }

    public static DocumentMode Mode(this Invocation call) => call.Get(Arguments.Draft) ? DocumentMode.Draft : DocumentMode.Final;

    private static Command Issues(this Command command, Func<Invocation, DocumentOrder> orderOf)
    {
        var target = Arguments.Out("The Word file to write, or a .pdf where LibreOffice is installed.");
        var template = new Option<FileInfo>("--template") { Description = "A template file to use in place of the active one.", HelpName = "FILE" }
            .AcceptExistingOnly();
        var specimen = new Option<bool>("--specimen") { Description = "Make a draft that looks as the final document would, marked MUSTER." };
        foreach (var option in new Option[] { target, Arguments.Draft, specimen, template, Arguments.IdempotencyKey })
        {
            command.Add(option);
        }

        return command.Does(async call =>
        {
            var (order, path) = (orderOf(call), call.Get(target)!);
            var file = call.Get(template) is { } given
                ? new InputFile(given.Name, await File.ReadAllBytesAsync(given.FullName, call.Cancellation))
                : null;
            var isPdf = Path.GetExtension(path).Equals(".pdf", StringComparison.OrdinalIgnoreCase);
            await call.LoadExamplesIfAskedAsync();
            if (isPdf)
            {
                // First, so that nothing is archived where no PDF can be made.
                var chosen = await call.Installation.Documents.TemplateForAsync(order, file, call.Cancellation);
                await call.Installation.Pdfs.RequireAsync(chosen, call.Get(specimen) ? DocumentMode.Draft : call.Mode(), call.Cancellation);
            }

            try
            {
                var choice = new TemplateChoice(File: file) { IsSpecimen = call.Get(specimen) };
                await Invocation.WriteFileAsync(path, output => IssueAsync(call, order, choice, isPdf, output));
            }
            catch (RefusalException refusal) when (refusal.Problems[0].Code == ErrorCode.NotCompliant)
            {
                call.Report(refusal.Problems);
                call.Remark(new Message("DOCUMENT_NOT_WRITTEN"));
                return 1;
            }

            call.Say(new Message("FILE_WRITTEN", new { path }));
            return 0;
        });
    }

    private static async Task IssueAsync(Invocation call, DocumentOrder order, TemplateChoice template, bool isPdf, Stream output)
    {
        var mode = template.IsSpecimen ? DocumentMode.Draft : call.Mode();
        var (document, warnings) = await call.Installation.Documents.IssueAsync(order, mode, template, call.Writer, call.Cancellation);
        var (_, archived) = await call.Installation.Archive.OpenAsync(document.Id, Caller.Operator, call.Cancellation);
        var content = isPdf ? await call.Installation.Pdfs.OpenAsync(document, call.Cancellation) : archived.Docx;
        await output.WriteAsync(content, call.Cancellation);
        call.Warn(warnings);
    }
}
