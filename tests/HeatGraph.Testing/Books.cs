using System.Globalization;
using System.Text;
using HeatGraph.Import;
using HeatGraph.Pricing;

namespace HeatGraph.Testing;

/// <summary>Price books made from files, as a user makes them.</summary>
public static class Books
{
    public const string Dillenburg = "dillenburg-osterwieschen";
    public const string Luebeck = "luebeck-gruendungsviertel";
    public const string Emmendingen = "emmendingen-schwarzloch";
    public const string Weilerswist = "weilerswist-heinrich-rosen-allee";
    public const string Musterstadt = "musterstadt";

    public static IReadOnlyList<InputFile> ExampleFiles { get; } = FilesAt(Repository.PathOf("examples"));

    public static PriceBook Examples { get; } = PriceBook.Empty.Import([.. ExampleFiles]);

    /// <summary>A file or folder of Cases/: small inputs on which prices and documents are easily wrong.</summary>
    public static string CasePath(string name) => Repository.PathOf($"tests/HeatGraph.Testing/Cases/{name}");

    public static InputFile[] CaseFiles(params string[] names) => [.. names.Select(CasePath).SelectMany(FilesAt)];

    public static InputFile Text(string name, string content) => new(name, Encoding.UTF8.GetBytes(content));

    public static PriceBook From(string yaml) => PriceBook.Empty.Import(Text("test.yaml", yaml));

    public static PriceBook Import(this PriceBook book, params InputFile[] files)
    {
        var content = Importer.Read(files, book);
        RefusalException.ThrowIfAny(content.Problems);
        return book.With(content.Networks, content.Indices);
    }

    public static DateOnly Day(string iso) => DateOnly.ParseExact(iso, "O", CultureInfo.InvariantCulture);

    public static DateRange Period(string from, string to) => new(Day(from), Day(to));

    private static InputFile[] FilesAt(string path) =>
    [
        .. (Directory.Exists(path) ? Directory.GetFiles(path) : [path]).Order(StringComparer.Ordinal)
            .Select(file => new InputFile(Path.GetFileName(file), File.ReadAllBytes(file))),
    ];
}
