using System.Collections.Concurrent;
using HeatGraph.Disclosures;

namespace HeatGraph.Operations.Pdfs;

/// <summary>A checked PDF, or why there is none.</summary>
internal sealed record Converted(byte[]? Pdf, int Pages, IReadOnlyList<Problem> Problems);

/// <summary>Turns Word files into PDFs, many with one start of LibreOffice, and checks each.</summary>
internal sealed class PdfConverter(LibreOffice office)
{
    /// <summary>The fonts that a test page has shown. What was lacking is looked for anew each time, since it may have been installed.</summary>
    private readonly ConcurrentDictionary<string, bool> present = [];
    private volatile bool drawsFormulas;

    public bool IsInstalled => office.IsInstalled;

    /// <exception cref="RefusalException">Unless LibreOffice is there, draws formulas and has these fonts.</exception>
    public async Task RequireAsync(IEnumerable<string> fonts, CancellationToken cancellation)
    {
        var untried = fonts.Where(font => !TestPage.IsForSigns(font) && !present.ContainsKey(font)).Distinct().ToList();
        if (untried.Count > 0 || !drawsFormulas)
        {
            await TryAsync(untried, cancellation);
        }
    }

    /// <returns>One for each file, in their order.</returns>
    /// <exception cref="RefusalException">Where LibreOffice converts nothing at all.</exception>
    public async Task<List<Converted>> ConvertAsync(IReadOnlyList<byte[]> files, DocumentMode mode, CancellationToken cancellation)
    {
        var results = new Converted[files.Count];
        var open = await ConvertSomeAsync([.. Enumerable.Range(0, files.Count)]);

        // LibreOffice stops at a file that makes it crash or hang. Only a try on its own shows whether the file is to blame.
        while (files.Count > 1 && open is [var suspect, .. var rest])
        {
            if ((await ConvertSomeAsync([suspect])).Count > 0)
            {
                await TryAsync([], cancellation);
            }

            open = rest.Count == 0 ? [] : await ConvertSomeAsync(rest);
        }

        return [.. results];

        // Returns those for which nothing was written.
        async Task<List<int>> ConvertSomeAsync(List<int> some)
        {
            var conversion = await office.ConvertAsync(some.ConvertAll(i => files[i]), cancellation);
            foreach (var (i, pdf) in some.Zip(conversion.Pdfs))
            {
                results[i] = pdf is null ? new(null, 0, [new(ErrorCode.PdfUnavailable, conversion.Otherwise)]) : Checked(pdf, files[i], mode);
            }

            return [.. some.Where((_, position) => conversion.Pdfs[position] is null)];
        }
    }

    /// <summary>A draft is there to show what its template cuts off, so only a final must have every figure.</summary>
    private static Converted Checked(byte[] pdf, byte[] docx, DocumentMode mode)
    {
        var read = PdfText.Read(pdf);
        var fault = read switch
        {
            null => new Message("PDF_DAMAGED"),
            _ when mode == DocumentMode.Final && read.FirstLostFrom(docx) is { } figure => new Message("PDF_LACKS_FIGURE", new { figure }),
            _ => null,
        };
        return fault is null ? new(pdf, read!.Pages, []) : new(null, 0, [new(ErrorCode.PdfUnavailable, fault)]);
    }

    private async Task TryAsync(List<string> fonts, CancellationToken cancellation)
    {
        var page = new TestPage(fonts);
        var docx = page.ToDocx();
        var conversion = await office.ConvertAsync([docx], cancellation);
        if (conversion.Pdfs is not [{ } pdf] || PdfText.Read(pdf) is null)
        {
            throw new RefusalException(ErrorCode.PdfUnavailable, conversion.Otherwise);
        }

        RefusalException.ThrowIfAny(page.LacksShownBy(pdf).Select(lack => new Problem(ErrorCode.PdfUnavailable, lack)));
        fonts.ForEach(font => present[font] = true);
        drawsFormulas = true;
    }
}
