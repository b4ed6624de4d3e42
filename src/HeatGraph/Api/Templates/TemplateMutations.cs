using HeatGraph.Access;
using HeatGraph.Api.Access;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Templates;

namespace HeatGraph.Api.Templates;

[ExtendObjectType(OperationTypeNames.Mutation)]
internal static class TemplateMutations
{
    /// <summary>Checks and stores a template, without activating it. Unknown tags and unbalanced blocks are errors, each with its place.</summary>
    [Writes(Role.Legal)]
    public static async Task<TemplatePayload> UploadTemplateAsync(
        UploadTemplateInput input, TemplateLibrary templates, Caller caller, CancellationToken cancellation)
    {
        var file = new Import.InputFile(input.File.Name, await input.File.ReadAllAsync(cancellation));
        var uploaded = await templates.UploadAsync(input.Kind, file, caller.Writing(input.IdempotencyKey), cancellation);
        return await PayloadOfAsync(input.Kind, uploaded.Version, templates, cancellation);
    }

    /// <summary>Makes a template the one that documents are made with, for all networks or for one.</summary>
    [Writes(Role.Legal)]
    public static async Task<TemplatePayload> ActivateTemplateAsync(
        ActivateTemplateInput input, TemplateLibrary templates, Caller caller, CancellationToken cancellation)
    {
        var version = await templates.ActivateAsync(input.Kind, input.Version, input.Network, caller.Writing(input.IdempotencyKey), cancellation);
        return await PayloadOfAsync(input.Kind, version, templates, cancellation);
    }

    /// <summary>Takes back the last activation, so that the template before it is active again.</summary>
    [Writes(Role.Legal)]
    public static async Task<TemplatePayload> RollBackTemplateAsync(
        RollBackTemplateInput input, TemplateLibrary templates, Caller caller, CancellationToken cancellation)
    {
        var version = await templates.RollBackAsync(input.Kind, input.Network, caller.Writing(input.IdempotencyKey), cancellation);
        return await PayloadOfAsync(input.Kind, version, templates, cancellation);
    }

    private static async Task<TemplatePayload> PayloadOfAsync(
        DocumentKind kind, int? version, TemplateLibrary templates, CancellationToken cancellation) => new()
        {
            Template = await TemplateNode.FindAsync(kind, version, templates, cancellation),
            Warnings = await templates.WarningsAsync(kind, version, cancellation),
        };
}

/// <summary>A template to store.</summary>
/// <param name="Kind">The kind of document that it is for.</param>
/// <param name="File">The .docx or .dotx file, in a multipart request with the header "GraphQL-Preflight: 1".</param>
public sealed record UploadTemplateInput(DocumentKind Kind, IFile File) : WriteInput;

/// <summary>Which template to activate, and where.</summary>
/// <param name="Kind">The kind of document.</param>
/// <param name="Version">The template's version; without it, the built-in template.</param>
/// <param name="Network">The key of a network; without it, all networks that have none of their own.</param>
public sealed record ActivateTemplateInput(DocumentKind Kind, int? Version, string? Network) : WriteInput;

/// <summary>Which activation to take back.</summary>
/// <param name="Kind">The kind of document.</param>
/// <param name="Network">The key of the network that it was for; without it, the one for all networks.</param>
public sealed record RollBackTemplateInput(DocumentKind Kind, string? Network) : WriteInput;

/// <summary>The outcome of a change to templates.</summary>
public sealed record TemplatePayload : Payload
{
    /// <summary>The template that was uploaded, or that is now active.</summary>
    public TemplateNode? Template { get; init; }
}
