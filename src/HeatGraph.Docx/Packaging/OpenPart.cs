using System.IO.Compression;
using System.Text;
using System.Xml.Linq;

namespace HeatGraph.Docx.Packaging;

/// <summary>An XML part to which a document may add something before the end tag.</summary>
internal sealed class OpenPart
{
    private readonly string name;
    private readonly byte[] head;
    private readonly byte[] tail;
    private readonly PackedPart unchanged;

    public OpenPart(string name, string head, string tail)
    {
        this.name = name;
        this.head = Encoding.UTF8.GetBytes(SafeXml.Declaration + head);
        this.tail = Encoding.UTF8.GetBytes(tail);
        unchanged = PackedPart.Of(name, CompressionLevel.Optimal, this.head, tail: this.tail);
    }

    /// <summary>Opens a flat list. Its namespace becomes the default, so that additions need no prefix.</summary>
    public static OpenPart OfList(string name, XElement list)
    {
        var entries = list.Elements().Select(entry => new XElement(entry.Name, entry.Attributes().Where(a => !a.IsNamespaceDeclaration)));
        var (head, tail) = SafeXml.SplitAtEnd(new XElement(list.Name, entries));
        return new OpenPart(name, head, tail);
    }

    public PackedPart Close(ReadOnlySpan<byte> addition = default) =>
        addition.IsEmpty ? unchanged : PackedPart.Of(name, CompressionLevel.Fastest, head, addition, tail);
}
