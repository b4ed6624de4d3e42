using System.CommandLine;
using System.Text.Json;
using HeatGraph.Access;
using HeatGraph.Disclosures;
using HeatGraph.Operations;
using HeatGraph.Operations.Changes;
using HeatGraph.Operations.Imports;
using HeatGraph.Storage;

namespace HeatGraph.Commands;

/// <summary>One run of a command: its arguments, its installation and where it writes.</summary>
internal sealed class Invocation(ParseResult arguments, Installation installation, CancellationToken cancellation)
{
    public Installation Installation => installation;

    public Store Store => installation.Store;

    public CancellationToken Cancellation => cancellation;

    public TextWriter Output => arguments.InvocationConfiguration.Output;

    /// <summary>For progress and remarks, so that standard output can be piped.</summary>
    public TextWriter Error => arguments.InvocationConfiguration.Error;

    public Writer Writer => Caller.Operator.Writing(Get(Arguments.IdempotencyKey));

    public Reader Reader => Arguments.ReaderOf(arguments);

    public DateOnly Today => German.Today(installation.Clock.GetUtcNow());

    public T? Get<T>(Option<T> option) => arguments.GetValue(option);

    public T Get<T>(Argument<T> argument) => arguments.GetValue(argument)!;

    public ChangeRequest RequestFor(string action, object details) => new(Writer, action, details) { IsDryRun = Get(Arguments.DryRun) };

    /// <summary>Writes a line of the command's answer.</summary>
    public void Say(Message message) => Output.WriteLine(message.For(Reader));

    public void Say(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            Output.WriteLine(line);
        }
    }

    /// <summary>Writes indented lines under a heading, or nothing where there are none.</summary>
    public void SayList(Message heading, IEnumerable<Message> lines)
    {
        foreach (var (i, line) in lines.Index())
        {
            if (i == 0)
            {
                Say(heading);
            }

            Output.WriteLine($"  {line.For(Reader)}");
        }
    }

    /// <summary>Writes a line beside the answer.</summary>
    public void Remark(Message message) => Error.WriteLine(message.For(Reader));

    /// <summary>Writes problems beside the answer, one on each line.</summary>
    public void Report(IEnumerable<Problem> problems)
    {
        foreach (var problem in problems)
        {
            Error.WriteLine(problem.For(Reader));
        }
    }

    /// <summary>Writes warnings beside the answer, each marked as one.</summary>
    public void Warn(IEnumerable<Problem> warnings)
    {
        foreach (var warning in warnings)
        {
            Remark(new Message("WARNING_LINE", new { warning = warning.For(Reader) }));
        }
    }

    public void SayInJson(object answer) => Output.WriteLine(JsonSerializer.Serialize(answer, ScriptJson.For(Reader.Language)));

    public Task LoadExamplesIfAskedAsync() =>
        Get(Arguments.Examples) ? FileImport.LoadExamplesOnceAsync(installation.Changes, cancellation) : Task.CompletedTask;

    /// <summary>Writes a file that appears only when it is whole.</summary>
    public static async Task WriteFileAsync(string path, Func<Stream, Task> write)
    {
        var partial = $"{path}.{Write.NewId()}.partial";
        try
        {
            await using (var file = File.Create(partial))
            {
                await write(file);
            }

            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }
}

internal static class Invocations
{
    /// <summary>Sets what a command does once its store is open.</summary>
    public static Command Does(this Command command, Func<Invocation, Task<int>> action)
    {
        command.SetAction(async (arguments, cancellation) =>
        {
            using var installation = Installation.At(arguments.GetValue(Arguments.Data)!);
            var invocation = new Invocation(arguments, installation, cancellation);
            new SettingSources(installation.Folder).Warnings(installation.Settings).ForEach(invocation.Remark);
            installation.Store.Noticed += invocation.Remark;
            await installation.Store.OpenAsync(cancellation);
            return await action(invocation);
        });
        return command;
    }
}
