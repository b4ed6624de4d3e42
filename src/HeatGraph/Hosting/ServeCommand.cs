using System.CommandLine;
using HeatGraph.Access;
using HeatGraph.Commands;
using HeatGraph.Operations;
using HeatGraph.Operations.Imports;
using Microsoft.Extensions.Hosting;

namespace HeatGraph.Hosting;

internal static class ServeCommand
{
    public static Command Create()
    {
        var urls = new Option<string>("--urls") { Description = $"Where to listen; {new Settings().Urls} by default.", HelpName = "URL" };
        var command = new Command("serve", "Serves the GraphQL API, the downloads and the pages.") { Arguments.Examples, urls };
        command.SetAction(async (arguments, cancellation) =>
        {
            var folder = Path.GetFullPath(arguments.GetValue(Arguments.Data)!);
            var settings = Settings.Load(folder);
            using var installation = new Installation(
                folder, settings with { Urls = arguments.GetValue(urls) ?? settings.Urls }, TimeProvider.System);
            var withExamples = arguments.GetValue(Arguments.Examples);
            var opening = Task.Run(() => OpenAsync(installation, withExamples, cancellation), cancellation);
            await using var server = await Server.StartAsync(installation, opening, cancellation: cancellation);
            new SettingSources(folder).Warnings(settings).ForEach(warning => Log.SettingWithoutEffect(server.Logger, warning));
            Log.Listening(server.Logger, server.Urls);
            Greet(arguments, installation, server.Urls.First(), withExamples);
            await server.WaitForShutdownAsync(cancellation);
            Log.Stopped(server.Logger);
        });
        return command;
    }

    private static async Task OpenAsync(Installation installation, bool withExamples, CancellationToken cancellation)
    {
        await installation.Store.OpenAsync(cancellation);
        if (withExamples)
        {
            await FileImport.LoadExamplesOnceAsync(installation.Changes, cancellation);
        }
    }

    private static void Greet(ParseResult arguments, Installation installation, string url, bool withExamples)
    {
        var settings = installation.Settings;
        var root = settings.PublicUrl?.AbsoluteUri.TrimEnd('/') ?? url;

        // Only where nobody else can reach the server. A browser never sends what follows the #.
        var isTrial = withExamples && settings is { AcceptOwnTokens: true, PublicUrl: null, TrustedProxies: "" } && settings.ListensOnLoopback();
        var signIn = isTrial ? $"#token={installation.Tokens.Issue(Role.Admin, Environment.UserName, null, TimeSpan.FromHours(12))}" : "";
        var running = new Message("SERVER_RUNNING", new { folder = installation.Folder }).For(Arguments.ReaderOf(arguments));
        arguments.InvocationConfiguration.Output.WriteLine($"""
            {running}

              GraphQL IDE   {root}/graphql/
              Public pages  {root}/
              Workbench     {root}/workbench{signIn}

            """);
    }
}
