using System.CommandLine;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Changes;
using HeatGraph.Operations.Lists;
using HeatGraph.Storage.Changes;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Commands;

/// <summary>Looks at changes to the data, and takes them back.</summary>
internal static class ChangeCommands
{
    private const int SubjectsInLine = 3;
    private const int MostSubjects = 50;
    private const int LongestValue = 200;

    public static Command Changes()
    {
        var id = new Argument<long?>("ID") { Description = "One change, to see it with before and after.", Arity = ArgumentArity.ZeroOrOne };
        var subject = new Option<string>("--subject") { Description = "Only those to this, such as contract/M-0001 or index/egix." };
        var actor = new Option<string>("--actor") { Description = "Only those by this token subject, or cli:USER." };
        var action = new Option<string>("--action") { Description = "Only those of this kind, such as importFiles." };
        var last = new Option<ushort>("--last") { Description = "How many to list.", HelpName = "COUNT", DefaultValueFactory = _ => 20 };
        return new Command("changes", "Lists the changes to the data, newest first, with the ids that undo takes.")
        {
            id, subject, actor, action, Arguments.From, Arguments.To, last, Arguments.Json,
        }.Does(async call =>
        {
            if (call.Get(id) is { } one)
            {
                await ShowAsync(call, one, call.Get(subject));
                return 0;
            }

            await ListAsync(call, call.Get(last), new()
            {
                OnlyData = true,
                Subject = call.Get(subject),
                Actor = call.Get(actor),
                Action = call.Get(action),
                Since = call.Get(Arguments.From) is { } from ? StartOf(DateRange.Checked(from)) : null,
                Before = call.Get(Arguments.To) is { } to ? StartOf(DateRange.Checked(to).AddDays(1)) : null,
            });
            return 0;
        });
    }

    public static Command Undo()
    {
        var id = new Argument<long?>("ID")
        {
            Description = "The change, as the command changes lists it. By default it is the latest, even if that is an undo.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        return new Command("undo", "Takes back an import or another change to the data, whole. Issued documents stay, and become out of date.")
        {
            id, Arguments.DryRun, Arguments.Reason, Arguments.Json, Arguments.IdempotencyKey,
        }.Does(async call =>
        {
            var request = call.RequestFor(ChangeUndo.Action, new { Change = call.Get(id), Reason = call.Get(Arguments.Reason) });
            var (report, warnings) = await call.Installation.Changes.UndoAsync(call.Get(id), request, call.Cancellation);
            if (call.Get(Arguments.Json))
            {
                call.SayInJson(new { report.Undone, report.Undo, report.PriceMoves, Warnings = warnings });
                return 0;
            }

            call.Say(report.Undo is { } undo ? new Message("UNDO_DONE", new { undo }) : new Message("UNDO_DRY_RUN"));
            var undone = await call.Installation.AuditLog.GetAsync(report.Undone, call.Cancellation);
            call.Output.WriteLine($"  {await LineOfAsync(call, undone with { UndoneBy = null })}");
            call.Say(new ImportSummary(call.Reader).LinesOf(report.PriceMoves, warnings));
            return 0;
        });
    }

    private static async Task ListAsync(Invocation call, int count, AuditFilter filter)
    {
        var page = await call.Installation.AuditLog.ListAsync(filter, Keyset.First(count, call.Cancellation));
        if (call.Get(Arguments.Json))
        {
            call.SayInJson(new { Changes = page.Items.Select(AsJson), TotalCount = page.Total });
            return;
        }

        foreach (var change in page.Items)
        {
            call.Output.WriteLine(await LineOfAsync(call, change));
        }

        call.Remark(new Message("CHANGES_LISTED", new { listed = page.Items.Count(), total = page.Total }));
    }

    private static async Task ShowAsync(Invocation call, long id, string? subject)
    {
        var log = call.Installation.AuditLog;
        var change = await log.GetAsync(id, call.Cancellation);
        var edits = await log.EditsAsync(id, subject, Keyset.First(MostSubjects, call.Cancellation));
        if (call.Get(Arguments.Json))
        {
            var listed = edits.Items.Select(edit =>
                new { edit.Subject, Parts = edit.Fields().Select(part => new { Path = part.Name, part.Before, part.After }) });
            call.SayInJson(new { Change = AsJson(change), Edits = listed, TotalCount = edits.Total });
            return;
        }

        call.Say([await LineOfAsync(call, change), $"  {change.Row.Details}", .. edits.Items.SelectMany(LinesOf)]);
        if (edits.HasNext)
        {
            call.Remark(new Message("CHANGE_HAS_MORE_SUBJECTS", new { count = edits.Total - MostSubjects }));
        }
    }

    /// <summary>Midnight in Germany, which is an hour or two before that of UTC.</summary>
    private static DateTimeOffset StartOf(DateOnly day)
    {
        var inSummer = new DateTimeOffset(day, TimeOnly.MinValue, TimeSpan.FromHours(2));
        return German.Today(inSummer) == day ? inSummer : inSummer.AddHours(1);
    }

    private static IEnumerable<string> LinesOf(EditRow edit) =>
        edit.Fields().Select(part => $"  {$"{edit.Subject} {part.Name}".Trim()}: {Shortened(part.Before)} -> {Shortened(part.After)}");

    private static string Shortened(string? json) => json is { Length: > LongestValue } ? $"{json[..LongestValue]}…" : json ?? "–";

    private static object AsJson(LoggedChange change)
    {
        var row = change.Row;
        return new { row.Id, row.At, row.Actor, row.Action, row.Subject, row.Details, row.Undoes, change.UndoneBy };
    }

    private static async Task<string> LineOfAsync(Invocation call, LoggedChange change)
    {
        var row = change.Row;
        var edits = await call.Installation.AuditLog.EditsAsync(row.Id, subject: null, Keyset.First(SubjectsInLine, call.Cancellation));
        Message?[] notes =
        [
            edits.HasNext ? new Message("AND_MORE", new { count = edits.Total - SubjectsInLine }) : null,
            row.Undoes is { } undone ? new Message("CHANGE_UNDOES", new { change = undone }) : null,
            change.UndoneBy is { } undo ? new Message("CHANGE_UNDONE_BY", new { undo }) : null,
            row.Edits is null ? new Message("CHANGE_WITHOUT_RECORD") : null,
        ];
        var subjects = string.Join(", ", edits.Items.Select(edit => edit.Subject).DefaultIfEmpty(row.Subject));
        var what = string.Join(' ', notes.OfType<Message>().Select(note => note.For(call.Reader)).Prepend(subjects));
        return $"{row.Id}  {row.When().For(call.Reader)}  {row.Actor}  {row.Action}  {what}";
    }
}
