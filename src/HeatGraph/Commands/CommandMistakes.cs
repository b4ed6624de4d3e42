using System.CommandLine;
using System.CommandLine.Parsing;

namespace HeatGraph.Commands;

/// <summary>Why a command did not do its work, in the reader's language.</summary>
internal static class CommandMistakes
{
    public static IEnumerable<string> LinesOf(Exception failure, Reader reader)
    {
        if (failure is RefusalException refusal)
        {
            return refusal.Problems.Select(problem => problem.For(reader));
        }

        var message = failure switch
        {
            OperationCanceledException => new Message("COMMAND_STOPPED"),
            IOException or UnauthorizedAccessException => new Message("COMMAND_FILE_FAILURE", new { cause = failure.Message }),
            _ => new Message("COMMAND_FAULT", new { type = failure.GetType().Name, cause = failure.Message }),
        };
        return [message.For(reader)];
    }

    /// <summary>The parser's own words are English only, so each of its errors is told by what it is about.</summary>
    public static IEnumerable<Problem> Of(ParseResult arguments)
    {
        var mistakes = arguments.UnmatchedTokens.Count > 0
            ? [new Message("COMMAND_WORDS_UNKNOWN", new { words = arguments.UnmatchedTokens })]
            : arguments.Errors.Select(error => Of(error.SymbolResult));
        return mistakes.Select(mistake => new Problem(ErrorCode.Invalid, mistake));
    }

    private static Message Of(SymbolResult? symbol)
    {
        var name = symbol switch
        {
            OptionResult option => option.Option.Name,
            ArgumentResult { Parent: OptionResult option } => option.Option.Name,
            ArgumentResult argument => argument.Argument.Name,
            _ => null,
        };
        if (name is null)
        {
            return new Message("COMMAND_INCOMPLETE");
        }

        return symbol!.Tokens.Count == 0
            ? new Message("COMMAND_VALUE_MISSING", new { name })
            : new Message("COMMAND_VALUE_UNFIT", new { name, value = symbol.Tokens.Select(token => token.Value) });
    }
}
