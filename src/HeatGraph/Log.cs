using Microsoft.Extensions.Logging;

namespace HeatGraph;

/// <summary>What is logged, and how. Requests, their variables and their addresses never are: they may hold personal data.</summary>
internal static partial class Log
{
    public static ILoggingBuilder AddLogs(this ILoggingBuilder logs, Settings settings, Action<ILoggingBuilder>? instead = null)
    {
        const string Timestamp = "yyyy-MM-ddTHH:mm:ss.fffZ";
        logs.SetMinimumLevel(settings.LogLevel)
            .AddFilter("Microsoft", LogLevel.Warning)
            .AddFilter("Quartz", LogLevel.Warning)
            // Hosting.Diagnostics would log each request's address, and Extensions.Hosting a failed start, which the command explains.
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

    /// <summary>Type and stack only: an exception's message may quote a customer's data.</summary>
    public static void Fault(ILogger log, Exception fault) => Fault(log, fault.GetType().FullName, fault.StackTrace);

    [LoggerMessage(LogLevel.Information, "Listening on {Urls}")]
    public static partial void Listening(ILogger log, ICollection<string> urls);

    [LoggerMessage(LogLevel.Warning, "{Warning}")]
    public static partial void SettingWithoutEffect(ILogger log, Message warning);

    [LoggerMessage(LogLevel.Information, "Stopped")]
    public static partial void Stopped(ILogger log);

    [LoggerMessage(LogLevel.Warning, "Will try again: {Reason}")]
    public static partial void Waiting(ILogger log, string reason);

    [LoggerMessage(LogLevel.Warning, "{Notice}")]
    public static partial void Notice(ILogger log, Message notice);

    [LoggerMessage(LogLevel.Information, "Working again")]
    public static partial void Recovered(ILogger log);

    [LoggerMessage(LogLevel.Error, "Unexpected {FaultType}\n{Stack}")]
    private static partial void Fault(ILogger log, string? faultType, string? stack);
}
