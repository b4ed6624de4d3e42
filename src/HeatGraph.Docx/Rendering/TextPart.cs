using HeatGraph.Docx.Packaging;

namespace HeatGraph.Docx.Rendering;

/// <summary>The compiled main text, a header, a footer, or the footnotes or endnotes.</summary>
internal sealed record TextPart(string Name, OpenPart Shell, Step[] Steps, OpenPart Relationships, bool HasRelationships, string IdPrefix);

/// <summary>What one document adds to a text part.</summary>
internal sealed class PartOutput(TextPart part) : IDisposable
{
    private readonly XmlBuffer relationships = new();
    private int relationshipCount;

    public XmlBuffer Xml { get; } = new();

    public int NoteCount { get; set; }

    /// <summary>A relative path, as Word writes them and every reader therefore understands.</summary>
    public string PathTo(string other) => string.Concat(Enumerable.Repeat("../", part.Name.AsSpan().Count('/'))) + other;

    /// <summary>Adds a relationship, and writes the attribute that refers to it into the open start tag.</summary>
    public void Relate(ReadOnlySpan<byte> kind, string target, bool external, string attribute = "id")
    {
        var id = part.IdPrefix + ++relationshipCount;
        Xml.Raw(" xmlns:r=\""u8).Text(Relationship.OfficeNamespace).Raw("\" r:"u8).Text(attribute).Raw("=\""u8).Text(id).Raw("\""u8);
        relationships.Raw("<Relationship Id=\""u8).Text(id).Raw("\" Type=\""u8).Text(Relationship.OfficeNamespace).Raw("/"u8).Raw(kind)
            .Raw("\" Target=\""u8).Text(target).Raw(external ? "\" TargetMode=\"External\"/>"u8 : "\"/>"u8);
    }

    public void PackInto(List<PackedPart> parts)
    {
        parts.Add(part.Shell.Close(Xml.Written));
        if (part.HasRelationships || relationshipCount > 0)
        {
            parts.Add(part.Relationships.Close(relationships.Written));
        }
    }

    public void Dispose()
    {
        Xml.Dispose();
        relationships.Dispose();
    }
}
