using HeatGraph.Pricing;

namespace HeatGraph.Import;

/// <summary>Bounds on what is read, each well above real use. docs/imports.md lists them.</summary>
public static class ImportLimits
{
    public const int FileBytes = 256 << 20;
    public const int UnpackedBytes = 512 << 20;
    public const int ArchiveEntries = 1000;
    public const int Rows = 5_000_000;
    public const int Columns = 5000;
    public const int RowCharacters = 1 << 20;
    public const int NetworkFileBytes = 8 << 20;
    public const int YamlNesting = 32;

    /// <summary>Counted with every alias written out, which is what keeps a few aliases from growing into billions of values.</summary>
    public const int YamlValues = 500_000;

    /// <summary>Reading stops here; the rest are most likely the same mistake again.</summary>
    public const int Problems = 200;

    internal static void CheckTable(int rows, int columns, Place table)
    {
        if (rows > Rows || columns > Columns)
        {
            var tooLarge = new Message("TABLE_TOO_LARGE", new { rows = Parameter.Grouped(Rows), columns = Parameter.Grouped(Columns) });
            throw new RefusalException(ErrorCode.LimitExceeded, tooLarge, table with { Line = rows });
        }
    }
}
