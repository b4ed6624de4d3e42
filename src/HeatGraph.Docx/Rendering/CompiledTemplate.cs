using HeatGraph.Docx.Model;
using HeatGraph.Docx.Packaging;

namespace HeatGraph.Docx.Rendering;

internal sealed class CompiledTemplate
{
    public required Field Model { get; init; }

    /// <summary>In the order of writing: notes come before the main text, which adds to them.</summary>
    public required TextPart[] TextParts { get; init; }

    public required PackedPart[] FixedParts { get; init; }

    public required OpenPart ContentTypes { get; init; }

    public required string PropertiesName { get; init; }

    public required string ChartPrefix { get; init; }

    public required string PicturePrefix { get; init; }

    public required IReadOnlyList<Omission> NeverShown { get; init; }

    public required IReadOnlyList<string> Fonts { get; init; }

    public required IReadOnlyList<TemplateProblem> Warnings { get; init; }

    /// <summary>By tag, why a value cannot be read where it stands.</summary>
    public required IReadOnlyDictionary<string, Message> Obstacles { get; init; }

    public RenderedDocument Render(object model, DocumentInfo info)
    {
        using var state = new RenderState(model, TextParts, ChartPrefix)
        {
            Today = DateOnly.FromDateTime(info.Created.Date),
            Pictures = new(PicturePrefix),
        };
        foreach (var (part, output) in TextParts.Zip(state.Outputs))
        {
            state.Output = output;
            state.Run(part.Steps);
        }

        var omissions = state.Shown.MissingFrom(Model, model)
            .ConvertAll(omission => omission with { Cause = omission.Cause ?? Obstacles.GetValueOrDefault(omission.Tag) });
        return new RenderedDocument(ZipWriter.Write(Pack(state, info)), omissions);
    }

    private List<PackedPart> Pack(RenderState state, DocumentInfo info)
    {
        using var types = new XmlBuffer();
        state.Pictures.WriteContentTypes(types);
        foreach (var (name, _) in state.Charts)
        {
            types.Raw("<Override PartName=\"/"u8).Text(name).Raw("\" ContentType=\""u8).Text(ChartWriter.ContentType).Raw("\"/>"u8);
        }

        List<PackedPart> parts = [ContentTypes.Close(types.Written), .. FixedParts, CoreProperties.Pack(PropertiesName, info)];
        foreach (var output in state.Outputs)
        {
            output.PackInto(parts);
        }

        parts.AddRange(state.Charts.Select(chart => ChartWriter.Pack(chart.Name, chart.Chart)));
        parts.AddRange(state.Pictures.Pack());
        return state.Colours is { } scheme ? parts.ConvertAll(part => Recolouring.Apply(scheme, part)) : parts;
    }
}
