using HeatGraph.Disclosures;
using HeatGraph.Operations.Pdfs;
using Microsoft.Extensions.Caching.Memory;

namespace HeatGraph.Operations.Templates;

/// <summary>Warns of the fonts that an editor has brought into a template and that LibreOffice lacks, long before a run needs them.</summary>
internal sealed class FontCheck(PdfConverter converter) : IDisposable
{
    /// <summary>Asking takes a start of LibreOffice, but the font may be installed meanwhile.</summary>
    private static readonly TimeSpan Remembered = TimeSpan.FromMinutes(5);

    private readonly MemoryCache answers = new(new MemoryCacheOptions());

    public async Task<IReadOnlyList<Problem>> WarningsAsync(DocumentTemplate template, CancellationToken cancellation)
    {
        var fonts = template.Fonts.Except(DocumentTemplate.BuiltIn(template.Kind).Fonts).ToList();
        if (fonts.Count == 0 || !converter.IsInstalled)
        {
            return [];
        }

        var key = string.Join('\n', fonts);
        return answers.Get<List<Problem>>(key) ?? answers.Set(key, await AskAsync(fonts, cancellation), Remembered);
    }

    public void Dispose() => answers.Dispose();

    private async Task<List<Problem>> AskAsync(List<string> fonts, CancellationToken cancellation)
    {
        try
        {
            await converter.RequireAsync(fonts, cancellation);
            return [];
        }
        catch (RefusalException refusal)
        {
            // Whatever else ails the converter is no fault of the template.
            return [.. refusal.Problems.Select(problem => problem.Text).OfType<Message>().Where(IsAboutFont).Select(AsWarning)];
        }
    }

    private static bool IsAboutFont(Message lack) => lack.Parameters.ContainsKey("font");

    private static Problem AsWarning(Message lack)
    {
        var missing = new Message("TEMPLATE_FONT_MISSING", new { font = lack.Parameters["font"] });
        var hasTwin = lack.Parameters.TryGetValue("twin", out var twin);
        return new(ErrorCode.PdfUnavailable, hasTwin ? new Message("TEMPLATE_FONT_HAS_TWIN", new { missing, twin }) : missing);
    }
}
