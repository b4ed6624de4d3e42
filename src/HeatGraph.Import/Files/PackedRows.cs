using HeatGraph.Import.Tables;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Files;

/// <summary>A sheet's rows as bytes. They can be read again without parsing the workbook, in a fifth of the memory that objects take.</summary>
internal sealed class PackedRows
{
    private readonly byte[] packed;

    /// <param name="room">The most bytes to hold. Cells share their texts in a workbook, so a small file can stand for a huge table.</param>
    public PackedRows(IEnumerable<Row> rows, long room)
    {
        using var buffer = new MemoryStream();
        using var writer = new BinaryWriter(buffer);
        foreach (var row in rows)
        {
            writer.Write7BitEncodedInt(row.Line);
            writer.Write7BitEncodedInt(row.Width);
            foreach (var cell in row.Cells)
            {
                writer.Write(cell.Text);
                writer.Write((byte)cell.Kind);
                if (buffer.Length > room)
                {
                    var megabytes = ImportLimits.UnpackedBytes >> 20;
                    throw new RefusalException(ErrorCode.LimitExceeded, new Message("WORKBOOK_TOO_LARGE", new { megabytes }));
                }
            }
        }

        packed = buffer.ToArray();
    }

    public int Bytes => packed.Length;

    public IEnumerable<Row> Unpack(CancellationToken cancellation)
    {
        using var reader = new BinaryReader(new MemoryStream(packed));
        while (reader.BaseStream.Position < packed.Length)
        {
            cancellation.ThrowIfCancellationRequested();
            var row = new Row(reader.Read7BitEncodedInt(), new Cell[reader.Read7BitEncodedInt()]);
            for (var i = 0; i < row.Width; i++)
            {
                row.Cells[i] = new(reader.ReadString(), (CellKind)reader.ReadByte());
            }

            yield return row;
        }
    }
}
