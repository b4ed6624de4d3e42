using System.Text.RegularExpressions;
using HeatGraph.Import.Text;

namespace HeatGraph.Import.Files;

/// <summary>What the start of a file says about its kind.</summary>
internal static partial class FileKinds
{
    private const int Sample = 64 << 10;

    /// <summary>The container of .xls files, in which Excel also keeps a workbook that has a password.</summary>
    public static bool IsOldOrLockedWorkbook(InputFile file) => file.Content.Span is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static bool IsNetworkFile(InputFile file) => NetworkFileKey().IsMatch(Start(file));

    /// <summary>For a file that is no known table: whether the reader of network files has the more helpful things to say about it.</summary>
    public static bool MayBeNetworkFile(InputFile file) =>
        Path.GetExtension(file.Name).ToLowerInvariant() is ".yaml" or ".yml" or ".json" || Start(file).AsSpan().TrimStart() is ['{', ..];

    /// <summary>What a server sent in place of the file that was asked for; null if it is no such reply.</summary>
    public static Message? ErrorReply(InputFile file)
    {
        var start = Start(file);
        if (WebPage().IsMatch(start))
        {
            return new Message("FILE_IS_WEB_PAGE");
        }

        return GenesisStatus().Match(start) is { Success: true } status
            ? new Message("FILE_IS_GENESIS_REPLY", new { said = status.Groups["said"].Value })
            : null;
    }

    /// <summary>A JSON object on each line, as wmbusmeters writes them.</summary>
    public static bool IsTelegramLog(InputFile file) => Telegram().IsMatch(Start(file));

    private static string Start(InputFile file) => TextDecoder.Decode(file.Content.Span[..Math.Min(file.Content.Length, Sample)]);

    [GeneratedRegex("""(^|[\r\n{])[ \t]*["']?(network|indices)["']?[ \t]*:[ \t]*([\r\n{\[#&]|\z)""", RegexOptions.NonBacktracking)]
    private static partial Regex NetworkFileKey();

    [GeneratedRegex(@"^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body)\b", RegexOptions.IgnoreCase | RegexOptions.NonBacktracking)]
    private static partial Regex WebPage();

    [GeneratedRegex("""^\s*\{[\s\S]*"Code"\s*:\s*[0-9]+\s*,\s*"Content"\s*:\s*"(?<said>[^"]{1,300})""", RegexOptions.NonBacktracking)]
    private static partial Regex GenesisStatus();

    [GeneratedRegex("""(?m)^\s*\{.*("media"\s*:.*"id"|"id"\s*:.*"media")\s*:""", RegexOptions.NonBacktracking)]
    private static partial Regex Telegram();
}
