using System.Diagnostics.CodeAnalysis;
using HeatGraph.Docx.Compiling;
using HeatGraph.Docx.Model;
using HeatGraph.Docx.Rendering;

namespace HeatGraph.Docx;

/// <summary>A Word template, checked against a model and ready to fill. Immutable, so threads may share it.</summary>
public sealed class DocxTemplate<TModel>
{
    private readonly CompiledTemplate compiled;

    private DocxTemplate(CompiledTemplate compiled) => this.compiled = compiled;

    /// <summary>The mandatory tags that stand nowhere in the template where a reader would see them.</summary>
    public IReadOnlyList<Omission> NeverShown => compiled.NeverShown;

    /// <summary>What is doubtful in it, and what was changed in a way that its editor should know of.</summary>
    public IReadOnlyList<TemplateProblem> Warnings => compiled.Warnings;

    /// <summary>The font families that its text is set in, by name, but for embedded ones and those of bullets and equations.</summary>
    public IReadOnlyList<string> Fonts => compiled.Fonts;

    /// <exception cref="TemplateException">The template is refused.</exception>
    [SuppressMessage("Design", "CA1000", Justification = "The model cannot be inferred, so the caller names it either way.")]
    public static DocxTemplate<TModel> Compile(ReadOnlyMemory<byte> docx) => Compile(docx, new TemplateRules());

    /// <exception cref="TemplateException">The template is refused.</exception>
    [SuppressMessage("Design", "CA1000", Justification = "The model cannot be inferred, so the caller names it either way.")]
    public static DocxTemplate<TModel> Compile(ReadOnlyMemory<byte> docx, TemplateRules rules) =>
        new(TemplateCompiler.Compile(docx, ModelShape<TModel>.Root, rules));

    /// <summary>The same model and info always give the same bytes.</summary>
    /// <exception cref="TemplateException">With this model, the template's loops pass the limits on a document's size.</exception>
    public RenderedDocument Render(TModel model, DocumentInfo info)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(info);
        return compiled.Render(model, info);
    }
}
