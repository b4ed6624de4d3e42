using HeatGraph.Import.Contracts;

namespace HeatGraph.Import.Export;

/// <summary>One letter for the print shop.</summary>
/// <param name="Address">As the letter prints it, with postcode and town on the last line.</param>
public sealed record PostedLetter(string File, string Contract, string Name, string Address, int Pages, string Sha256)
{
    /// <summary>The merged file that has it too.</summary>
    public required string MergedFile { get; init; }

    /// <summary>Its first page there, from 1.</summary>
    public required int FirstPage { get; init; }
}

/// <summary>The list that a print shop checks its letters against.</summary>
public static class PostListCsv
{
    public static void Write(Stream output, IEnumerable<PostedLetter> letters)
    {
        using var csv = new ExcelCsv(
            output, "Datei", Headings.Contract, "Name", "Straße", "PLZ", "Ort", "Seiten", "Blätter", "SHA-256", "Sammeldatei", "Ab Seite");
        foreach (var letter in letters)
        {
            var lines = letter.Address.Split('\n');
            var (street, town) = (string.Join(", ", lines[..^1]), lines[^1].Split([' ', '\u00A0'], 2));
            csv.Write(
                letter.File, letter.Contract, letter.Name, street, town[0], town.ElementAtOrDefault(1),
                letter.Pages, (letter.Pages + 1) / 2, letter.Sha256, letter.MergedFile, letter.FirstPage);
        }
    }
}
