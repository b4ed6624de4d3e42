using System.IO.Compression;
using HeatGraph.Import.Tables;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Files;

/// <summary>Opens the zips and workbooks of one import, which share one limit on their unpacked size.</summary>
internal sealed class Unpacker
{
    private long unpacked;

    public static bool IsZip(InputFile file) => file.Content.Span is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..];

    public static bool IsWorkbook(InputFile file) =>
        IsZip(file) && Inspect(file, zip => zip.GetEntry("xl/workbook.xml") ?? zip.GetEntry("xl/workbook.bin")) is not null;

    /// <summary>The files in a zip, each named after both.</summary>
    public List<InputFile> Files(InputFile file) => Inspect(file, zip =>
    {
        if ((zip.GetEntry("[Content_Types].xml") ?? zip.GetEntry("mimetype")) is not null)
        {
            throw new RefusalException(ErrorCode.Invalid, "This office document is not an Excel workbook. Save its table as xlsx or CSV.");
        }

        Admit(zip);
        List<InputFile> files = [.. zip.Entries.Where(IsUsersOwn).Select(entry => new InputFile($"{file.Name}/{entry.FullName}", Extract(entry)))];
        return files.Count > 0 ? files : throw new RefusalException(ErrorCode.Invalid, "The zip is empty. Download or pack it again.");
    });

    public List<Table> Sheets(InputFile file)
    {
        Inspect(file, Admit);
        return Workbook.Read(file);
    }

    /// <summary>File managers leave hidden files of their own in a zip.</summary>
    private static bool IsUsersOwn(ZipArchiveEntry entry) => entry.Name is not ("" or ['.', ..] or "Thumbs.db" or "desktop.ini");

    private static byte[] Extract(ZipArchiveEntry entry)
    {
        var content = new byte[entry.Length];
        using var stream = entry.Open();
        stream.ReadExactly(content);
        return Crc32.Of(content) == entry.Crc32 ? content : throw new InvalidDataException();
    }

    private static T Inspect<T>(InputFile file, Func<ZipArchive, T> read)
    {
        try
        {
            using var zip = new ZipArchive(file.Open());
            return read(zip);
        }
        catch (Exception damage) when (damage is InvalidDataException or IOException or ArgumentException or NotSupportedException)
        {
            throw new RefusalException(ErrorCode.Invalid, "The file is damaged, cut short or locked with a password. Download or save it again.");
        }
    }

    /// <summary>The sizes that a zip declares can be trusted, since an entry's stream ends at its declared length.</summary>
    private long Admit(ZipArchive zip)
    {
        if (zip.Entries.Count > ImportLimits.ArchiveEntries)
        {
            throw new RefusalException(ErrorCode.LimitExceeded, $"A zip holds {ImportLimits.ArchiveEntries:N0} files at most. Split it.");
        }

        var total = unpacked + zip.Entries.Sum(entry => (long)Math.Min((ulong)entry.Length, int.MaxValue));
        return total <= ImportLimits.UnpackedBytes ? unpacked = total : throw new RefusalException(
            ErrorCode.LimitExceeded, $"One import unpacks {ImportLimits.UnpackedBytes >> 20} MB at most. Import less at a time.");
    }
}
