using Microsoft.Extensions.Logging;

namespace HeatGraph.Hosting;

/// <summary>What is logged, and how. Requests, their variables and their addresses never are: they may hold personal data.</summary>
internal static partial class Log
{
    public static ILoggingBuilder AddLogs(this ILoggingBuilder logs, Settings settings, Action<ILoggingBuilder>? instead = null)
    {
        const string Timestamp = "yyyy-MM-ddTHH:mm:ss.fffZ";
        logs.SetMinimumLevel(settings.LogLevel)
            .AddFilter("Microsoft", LogLevel.Warning)
            .AddFilter("Quartz", LogLevel.Warning)
            // The first would log each request's address, the second what the command already says plainly.
            .AddFilter("Microsoft.AspNetCore.Hosting.Diagnostics", LogLevel.None)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical);
        if (instead is not null)
        {
            instead(logs);
            return logs;
        }

        // Standard output is for what a command answers.
        logs.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        return settings.LogFormat == LogFormat.Json
            ? logs.AddJsonConsole(json => (json.TimestampFormat, json.UseUtcTimestamp) = (Timestamp, true))
            : logs.AddSimpleConsole(text => (text.TimestampFormat, text.UseUtcTimestamp, text.SingleLine) = (Timestamp + " ", true, true));
    }

    [LoggerMessage(LogLevel.Information, "Listening on {Urls}")]
    public static partial void Listening(ILogger log, ICollection<string> urls);

    [LoggerMessage(LogLevel.Information, "Stopped")]
    public static partial void Stopped(ILogger log);

    [LoggerMessage(LogLevel.Warning, "Will try again: {Reason}")]
    public static partial void Waiting(ILogger log, string reason);

    [LoggerMessage(LogLevel.Information, "Working again")]
    public static partial void Recovered(ILogger log);
}
