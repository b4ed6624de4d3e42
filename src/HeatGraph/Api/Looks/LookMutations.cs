using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Operations.Looks;
using HeatGraph.Storage;

namespace HeatGraph.Api.Looks;

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class LookMutations
{
    /// <summary>Changes the look of new documents and of the public pages. Warnings say where a colour is darkened to be readable.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static async Task<LookPayload> SetLookAsync(SetLookInput input, LookRegister looks, Caller caller, CancellationToken cancellation)
    {
        var change = new LookChange
        {
            Colour = input.Colour,
            AccentColour = input.AccentColour,
            RemovesLogo = input.RemoveLogo,
            LogoAltText = input.LogoAltText,
            FooterLines = input.FooterLines,
            ImprintUrl = input.ImprintUrl,
            PrivacyUrl = input.PrivacyUrl,
            AccessibilityUrl = input.AccessibilityUrl,
        };
        var logo = input.Logo is null ? null : await input.Logo.ReadAllAsync(cancellation);
        return PayloadOf(await looks.SetAsync(RequestOf(input, caller), change, logo, cancellation), input);
    }

    /// <summary>Gives up a network's own look for that of all networks, or the look of all networks for the built-in one.</summary>
    [Writes(Role.Clerk, Role.Legal)]
    public static async Task<LookPayload> ResetLookAsync(ResetLookInput input, LookRegister looks, Caller caller, CancellationToken cancellation) =>
        PayloadOf(await looks.ResetAsync(RequestOf(input, caller), cancellation), input);

    private static LookRequest RequestOf(LookInput input, Caller caller) =>
        new(input.Network, input.ExpectedVersion, input.DryRun, caller.Writing(input.IdempotencyKey));

    private static LookPayload PayloadOf(Outcome<StoredLook> done, LookInput input) =>
        new() { Look = new(done.Result, input.Network), Warnings = done.Warnings };
}

public abstract record LookInput : WriteInput
{
    /// <summary>The key of a network; without it, all networks that have no look of their own.</summary>
    public string? Network { get; init; }

    /// <summary>The version that was read. If the look has changed since, the error is CONFLICT.</summary>
    public int? ExpectedVersion { get; init; }

    /// <summary>Answers with the look as it would be, whose sample can be looked at, and stores nothing.</summary>
    [DefaultValue(false)]
    public bool DryRun { get; init; }
}

/// <summary>What is to differ from the look that holds there now. What is left out stays, and an empty text or list removes its part.</summary>
public sealed record SetLookInput : LookInput
{
    /// <summary>The main colour, such as #E30613.</summary>
    public string? Colour { get; init; }

    /// <summary>A second colour, for rules and charts.</summary>
    public string? AccentColour { get; init; }

    /// <summary>A PNG or JPEG of up to 5 MB, in a multipart request with the header "GraphQL-Preflight: 1".</summary>
    public IFile? Logo { get; init; }

    /// <summary>Does without a logo from now on.</summary>
    [DefaultValue(false)]
    public bool RemoveLogo { get; init; }

    /// <summary>What a screen reader says for the logo.</summary>
    public string? LogoAltText { get; init; }

    /// <summary>Up to four lines of up to 160 characters, such as the commercial register and the bank.</summary>
    public IReadOnlyList<string>? FooterLines { get; init; }

    /// <summary>The http or https address of the Impressum.</summary>
    public string? ImprintUrl { get; init; }

    /// <summary>The http or https address of the privacy notice.</summary>
    public string? PrivacyUrl { get; init; }

    /// <summary>The http or https address of the accessibility statement.</summary>
    public string? AccessibilityUrl { get; init; }
}

/// <summary>Which look to give up.</summary>
public sealed record ResetLookInput : LookInput;

/// <summary>The outcome of a change to the look.</summary>
public sealed record LookPayload : Payload
{
    /// <summary>The look that holds there now or, in a dry run, would.</summary>
    public LookNode? Look { get; init; }
}
