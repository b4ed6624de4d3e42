using System.IO.Compression;
using System.Text;
using System.Xml.Linq;

namespace HeatGraph.Testing;

/// <summary>Reads and edits Word files as XML.</summary>
public static class WordFiles
{
    private const string Main = "word/document.xml";

    public static string TextOf(byte[] docx)
    {
        using var package = new ZipArchive(new MemoryStream(docx));
        return XDocument.Load(package.GetEntry(Main)!.Open()).Root!.Value;
    }

    /// <summary>A Word file with one more paragraph at its start.</summary>
    public static byte[] WithParagraph(byte[] docx, string text) =>
        Edited(docx, xml => xml.Replace("<w:body>", $"<w:body><w:p><w:r><w:t>{text}</w:t></w:r></w:p>"));

    public static byte[] Edited(byte[] docx, Func<string, string> edit, string part = Main)
    {
        using var bytes = new MemoryStream();
        bytes.Write(docx);
        using (var package = new ZipArchive(bytes, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var stream = package.GetEntry(part)!.Open();
            var xml = edit(new StreamReader(stream).ReadToEnd());
            stream.SetLength(0);
            stream.Write(Encoding.UTF8.GetBytes(xml));
        }

        return bytes.ToArray();
    }
}
