using System.Buffers.Binary;
using HeatGraph.Pricing;
using HeatGraph.Testing;
using static HeatGraph.Import.Tests.Tables.Given;

namespace HeatGraph.Import.Tests.Tables;

public class RefusedFileTests
{
    [Theory]
    [InlineData("Einkauf;Menge\nBrot;2\n", "no known kind")]
    [InlineData("\n", "empty")]
    [InlineData("PK\u0003\u0004 cut short", "damaged")]
    public void An_unknown_file_is_refused_by_name(string text, string says) => Assert.Matches($"^a.csv: .*{says}", $"{Problem(() => Read(text))}");

    [Fact]
    public void A_file_in_two_encodings_is_refused_at_the_line() =>
        Assert.Equal(new("a.csv", 3), Problem(() => Applied([new("a.csv", (byte[])[.. Csv(OneContract)[0].Content.Span, 0xE4, 0x3B])])).Place);

    [Fact]
    public void A_network_file_is_known_by_its_content() =>
        Assert.Equal("x", Assert.Single(Read("""{"indices": [{"key": "x", "name": "X", "series": [{"frequency": "monthly"}]}]}""").Indices).Key);

    [Fact]
    public void Problems_of_all_kinds_of_file_come_together() => Assert.Equal(
        [new("a.csv", 2, 2), new("b.csv", 2, 2), new("c.csv")],
        Problems(() => Importer.Read(Csv("Vertrag;Datum;kWh\n1;bald;5", "Monat;gas\n2021-01;viel\n2021-02;5", "?"), Book)).Select(p => p.Place));

    [Fact]
    public void Reading_stops_when_the_problems_are_too_many()
    {
        var problems = Read("Vertrag;Datum;kWh\n" + string.Concat(Enumerable.Repeat("1;bald;5\n", 1000))).Problems;
        Assert.Equal((ImportLimits.Problems + 1, ErrorCode.LimitExceeded), (problems.Count, problems[^1].Code));
    }

    [Fact]
    public void A_long_read_reports_progress()
    {
        List<string> heard = [];
        Importer.Read(Csv("Vertrag;Datum;kWh\n" + string.Concat(Enumerable.Repeat("1;1.1.25;5\n", 100_000))), Book, progress: heard.Add);
        Assert.Equal(["Read 100,000 rows of a.csv."], heard);
    }

    [Theory]
    [InlineData(';', ImportLimits.Columns)]
    [InlineData('x', ImportLimits.RowCharacters * 2)]
    public void A_row_beyond_the_limits_is_refused(char filler, int count) =>
        Assert.Equal(ErrorCode.LimitExceeded, Problem(() => Contract(OneContract + new string(filler, count))).Code);

    [Fact]
    public void A_zip_is_refused_by_the_size_that_it_declares()
    {
        var bytes = Zip("big.zip", Csv(OneContract)).Content.ToArray();
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(bytes.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24), ImportLimits.UnpackedBytes + 1);
        Assert.Equal(ErrorCode.LimitExceeded, Problem(() => Importer.Read([new("big.zip", bytes)], Book)).Code);
    }

    [Fact]
    public void A_changed_digit_in_a_zip_is_noticed()
    {
        var bytes = Zip("a.zip", Csv(OneContract)).Content.ToArray();
        bytes[bytes.AsSpan().IndexOf("12,5"u8)]++;
        Assert.Contains("damaged", Problem(() => Importer.Read([new("a.zip", bytes)], Book)).Message);
    }

    [Fact]
    public void Mangled_files_are_read_or_refused_and_never_crash()
    {
        InputFile[] originals =
        [
            .. Csv(OneContract, IndexTableTests.Wide, WeatherTableTests.DegreeDays, "Jahr;Monat;gas;Status\n2021;1;5,5;p\n;2;6;e"),
            Books.Text("flat.csv", IndexTableTests.NewFlat + "1;2021;A;B;WZ08-D;C;Q;Q;QUART2;Q;1,9;2020=100;TAR001;T;p"),
            Xlsx.Of(("Liste", [["Vertrag", "Datum", "kWh"], [(1.0, "00000"), (46022.0, "dd\\.mm\\.yyyy"), Xlsx.Error]])),
            Zip("a.zip", Csv(OneContract)),
        ];
        var random = new Random(1);
        var alphabet = ";;;\n\n\"',.-/0019=(_e \0"u8.ToArray();
        Assert.All(Enumerable.Range(0, 3000), round =>
        {
            var bytes = originals[round % originals.Length].Content.ToArray();
            for (var changes = random.Next(1, 6); changes > 0; changes--)
            {
                bytes[random.Next(bytes.Length)] = alphabet[random.Next(alphabet.Length)];
            }

            var thrown = Record.Exception(() => Applied([new("mangled", bytes)]));
            Assert.True(thrown is null or RefusalException, $"{thrown}");
        });
    }
}
