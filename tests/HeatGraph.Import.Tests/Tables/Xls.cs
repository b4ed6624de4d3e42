using System.Text;

namespace HeatGraph.Import.Tests.Tables;

/// <summary>Builds a workbook of Excel 97: one sheet of strings, doubles and days, in the smallest container that holds it.</summary>
internal static class Xls
{
    private const int Sector = 512;
    private const int StreamSectors = 8;
    private const int EndOfChain = -2;

    public static InputFile Of(object[][] rows)
    {
        byte[] Globals(int length) => Bytes(
            Begin(0x05), Style(format: 0), Style(format: 14), Record(0x85, length, (short)0, new byte[] { 1, 0, (byte)'A' }), Record(0x0A));
        var cells = rows.SelectMany((row, line) => row.Select((cell, column) => Cell(cell, (short)line, (short)column)));
        var stream = Bytes([Globals(Globals(0).Length), Begin(0x10), .. cells, Record(0x0A)]);

        // The header, the table that chains the sectors, the directory, and the stream.
        var header = Bytes(
            Convert.FromHexString("D0CF11E0A1B11AE1"), new byte[16], Convert.FromHexString("3E000300FEFF09000600000000000000"),
            0, 1, 1, 0, Sector * StreamSectors, EndOfChain, 0, EndOfChain, 0, 0);
        var chains = Bytes([-3, EndOfChain, .. Enumerable.Range(3, StreamSectors - 1).Cast<object>(), EndOfChain]);
        var directory = Bytes(Entry("Root Entry", 5, child: 1, EndOfChain, 0), Entry("Workbook", 2, child: -1, 2, Sector * StreamSectors));
        return new("book.xls", Bytes(
            Padded(header, Sector, 0xFF), Padded(chains, Sector, 0xFF), Padded(directory, Sector), Padded(stream, Sector * StreamSectors)));
    }

    private static byte[] Begin(short kind) => Record(0x809, (short)0x600, kind, new byte[12]);

    private static byte[] Style(short format) => Record(0xE0, (short)0, format, new byte[16]);

    private static byte[] Cell(object cell, short line, short column) => cell switch
    {
        string text => Record(0x204, line, column, (short)0, (short)text.Length, new byte[] { 1 }, Encoding.Unicode.GetBytes(text)),
        DateTime day => Record(0x203, line, column, (short)1, day.ToOADate()),
        _ => Record(0x203, line, column, (short)0, cell),
    };

    private static byte[] Record(short type, params object[] parts) => Bytes(type, (short)Bytes(parts).Length, Bytes(parts));

    private static byte[] Entry(string name, byte type, int child, int start, int size) => Bytes(
        Padded(Encoding.Unicode.GetBytes(name), 64), (short)((name.Length + 1) * 2), new byte[] { type, 1 },
            -1, -1, child, new byte[36], start, size, 0);

    private static byte[] Padded(byte[] bytes, int length, byte filler = 0) => [.. bytes, .. Enumerable.Repeat(filler, length - bytes.Length)];

    private static byte[] Bytes(params object[] parts) =>
    [
        .. parts.SelectMany(part => part switch
        {
            short number => BitConverter.GetBytes(number),
            int number => BitConverter.GetBytes(number),
            double number => BitConverter.GetBytes(number),
            _ => (byte[])part,
        }),
    ];
}
