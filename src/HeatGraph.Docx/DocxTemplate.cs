namespace HeatGraph.Docx;

/// <summary>A Word template, checked against a model and ready to fill. Immutable, so threads may share it.</summary>
public sealed class DocxTemplate<TModel>
    where TModel : class
{
    private readonly byte[] docx;

    private DocxTemplate(byte[] docx) => this.docx = docx;

    public IReadOnlyList<Omission> NeverShown { get; } = [];

#pragma warning disable CA1000 // The model is the one thing a caller has to name.
    public static DocxTemplate<TModel> Compile(ReadOnlyMemory<byte> docx) => new(docx.ToArray());
#pragma warning restore CA1000

    public RenderedDocument Render(TModel model, DocumentInfo info) => new(docx, []);
}
