using System.CommandLine;
using HeatGraph.Operations.Looks;
using HeatGraph.Storage;

namespace HeatGraph.Commands;

internal static class LookCommand
{
    private static readonly Option<string> Network = Text("--network", "KEY", "For one network, in place of all that have no look of their own.");
    private static readonly Option<string> Colour = Text("--colour", "HEX", "The main colour, such as E30613.");
    private static readonly Option<string> Accent = Text("--accent", "HEX", "A second colour, for rules and charts.");
    private static readonly Option<string> AltText = Text("--logo-alt", "TEXT", "What a screen reader says for the logo.");
    private static readonly Option<string> Imprint = Text("--imprint", "URL", "The address of the Impressum.");
    private static readonly Option<string> Privacy = Text("--privacy", "URL", "The address of the privacy notice.");
    private static readonly Option<string> Accessibility = Text("--accessibility", "URL", "The address of the accessibility statement.");
    private static readonly Option<string> Contract = Text("--contract", "NUMBER", "Makes the sample this contract's letter for last month.");
    private static readonly Option<string> Sample = Arguments.Out("Writes a sample price sheet, as a Word file or a .pdf.", isRequired: false);
    private static readonly Option<bool> NoLogo = new("--no-logo") { Description = "Removes the logo." };
    private static readonly Option<bool> DryRun = new("--dry-run") { Description = "Show the look as it would be, and store nothing." };

    private static readonly Option<FileInfo> Logo =
        new Option<FileInfo>("--logo") { Description = "A PNG or JPEG.", HelpName = "FILE" }.AcceptExistingOnly();

    private static readonly Option<string[]> Footer =
        new("--footer") { Description = "A footer line. Repeat it for up to four.", HelpName = "TEXT" };

    public static Command Create() => new("look", "The logo, colours, footer lines and legal links of documents and public pages.")
    {
        new Command("show", "Shows the look that holds.") { Network, Sample, Contract }
            .Does(async call => await TellAsync(call, new(await call.Installation.Looks.GetAsync(call.Get(Network), call.Cancellation), []))),
        new Command("set", "Changes what is named, and keeps the rest. An empty text removes its part.")
        {
            Network, Colour, Accent, Logo, NoLogo, AltText, Footer, Imprint, Privacy, Accessibility,
            DryRun, Sample, Contract, Arguments.IdempotencyKey,
        }.Does(SetAsync),
        new Command("reset", "Goes back to the look of all networks, or to the built-in one.") { Network, DryRun, Arguments.IdempotencyKey }
            .Does(async call => await TellAsync(call, await call.Installation.Looks.ResetAsync(RequestOf(call), call.Cancellation))),
    };

    private static async Task<int> SetAsync(Invocation call)
    {
        var change = new LookChange
        {
            Colour = call.Get(Colour),
            AccentColour = call.Get(Accent),
            RemovesLogo = call.Get(NoLogo),
            LogoAltText = call.Get(AltText),
            FooterLines = call.Get(Footer) is [_, ..] lines ? lines : null,
            ImprintUrl = call.Get(Imprint),
            PrivacyUrl = call.Get(Privacy),
            AccessibilityUrl = call.Get(Accessibility),
        };
        var logo = call.Get(Logo) is { } file ? await File.ReadAllBytesAsync(file.FullName, call.Cancellation) : null;
        return await TellAsync(call, await call.Installation.Looks.SetAsync(RequestOf(call), change, logo, call.Cancellation));
    }

    private static async Task<int> TellAsync(Invocation call, Outcome<StoredLook> outcome)
    {
        var (look, row) = (outcome.Result, outcome.Result.Row);
        if (call.Get(DryRun))
        {
            call.Say(new Message("SUMMARY_DRY_RUN"));
        }

        call.Say(row switch
        {
            { ChangedAt: null } => new Message("LOOK_IS_BUILT_IN"),
            { NetworkKey: "" } => new Message("LOOK_OF_ALL"),
            _ => new Message("LOOK_OF_NETWORK", new { network = row.NetworkKey }),
        });

        // Under the names of the options that set them.
        (Option Option, string? Value)[] parts =
        [
            (Colour, row.Colour),
            (Accent, row.AccentColour),
            (Logo, look.Logo is { } logo ? $"{logo.WidthMm:0} × {logo.HeightMm:0} mm" : null),
            (AltText, look.Logo is null ? null : look.LogoAltText),
            .. look.FooterLines.Select(line => ((Option)Footer, (string?)line)),
            (Imprint, row.ImprintUrl),
            (Privacy, row.PrivacyUrl),
            (Accessibility, row.AccessibilityUrl),
        ];
        call.Say(parts.Where(part => part.Value is not null).Select(part => $"  {part.Option.Name,-16}{part.Value}"));
        call.Warn(outcome.Warnings);
        if (call.Get(Sample) is { } path)
        {
            await WriteSampleAsync(call, look, path);
        }

        return 0;
    }

    private static async Task WriteSampleAsync(Invocation call, StoredLook look, string path)
    {
        var isPdf = Path.GetExtension(path).Equals(".pdf", StringComparison.OrdinalIgnoreCase);
        var content = await call.Installation.LookSamples.RenderAsync(look, call.Get(Network), call.Get(Contract), isPdf, call.Cancellation);
        await Invocation.WriteFileAsync(path, output => output.WriteAsync(content, call.Cancellation).AsTask());
        call.Say(new Message("FILE_WRITTEN", new { path }));
    }

    private static LookRequest RequestOf(Invocation call) => new(call.Get(Network), ExpectedVersion: null, call.Get(DryRun), call.Writer);

    private static Option<string> Text(string name, string value, string description) => new(name) { Description = description, HelpName = value };
}
