using System.IO.Compression;
using System.IO.Hashing;
using HeatGraph.Import.Tables;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Files;

/// <summary>Opens the zips and workbooks of one import, which share one limit on their unpacked size.</summary>
internal sealed class Unpacker(CancellationToken cancellation)
{
    private long unpacked;

    public static bool IsZip(InputFile file) => file.Content.Span is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..];

    public static bool IsWorkbook(InputFile file) => IsZip(file) ? Inspect(file, HoldsSheets) : FileKinds.IsOldOrLockedWorkbook(file);

    /// <summary>The files in a zip, each named after both.</summary>
    public List<InputFile> Files(InputFile file) => Inspect(file, zip =>
    {
        if ((zip.GetEntry("[Content_Types].xml") ?? zip.GetEntry("mimetype")) is not null)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("FILE_NOT_A_WORKBOOK"));
        }

        CountAgainstLimits(zip);
        List<InputFile> files = [.. zip.Entries.Where(IsUsersOwn).Select(entry => new InputFile($"{file.Name}/{entry.FullName}", Extract(entry)))];
        if (files.Count == 0)
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("ZIP_EMPTY"));
        }

        return files;
    });

    public List<Table> Sheets(InputFile file)
    {
        if (IsZip(file))
        {
            Inspect(file, CountAgainstLimits);
        }

        return Workbook.Read(file, cancellation);
    }

    private static bool HoldsSheets(ZipArchive zip) => (zip.GetEntry("xl/workbook.xml") ?? zip.GetEntry("xl/workbook.bin")) is not null
        || (zip.GetEntry("mimetype") is { Length: < 100 } type && Extract(type).AsSpan().EndsWith("opendocument.spreadsheet"u8));

    /// <summary>File managers leave hidden files of their own in a zip.</summary>
    private static bool IsUsersOwn(ZipArchiveEntry entry) => entry.Name is not ("" or ['.', ..] or "Thumbs.db" or "desktop.ini");

    private static byte[] Extract(ZipArchiveEntry entry)
    {
        var content = new byte[entry.Length];
        using var stream = entry.Open();
        stream.ReadExactly(content);

        // ZipArchive does not verify the checksum, so a damaged download could pass as other figures.
        if (Crc32.HashToUInt32(content) != entry.Crc32)
        {
            throw new InvalidDataException();
        }

        return content;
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
            throw new RefusalException(ErrorCode.Invalid, new Message("ZIP_DAMAGED"));
        }
    }

    /// <summary>The sizes that a zip declares can be trusted, since an entry's stream ends at its declared length.</summary>
    private long CountAgainstLimits(ZipArchive zip)
    {
        if (zip.Entries.Count > ImportLimits.ArchiveEntries)
        {
            var most = Parameter.Grouped(ImportLimits.ArchiveEntries);
            throw new RefusalException(ErrorCode.LimitExceeded, new Message("ZIP_TOO_MANY_FILES", new { most }));
        }

        var total = unpacked + zip.Entries.Sum(entry => entry.Length is >= 0 and < int.MaxValue ? entry.Length : int.MaxValue);
        if (total > ImportLimits.UnpackedBytes)
        {
            var megabytes = ImportLimits.UnpackedBytes >> 20;
            throw new RefusalException(ErrorCode.LimitExceeded, new Message("ZIP_TOO_LARGE", new { megabytes }));
        }

        return unpacked = total;
    }
}
