using System.Text;
using HeatGraph.Disclosures.Looks;
using HeatGraph.Operations.Looks;
using Microsoft.AspNetCore.Http;

namespace HeatGraph.Pages;

/// <summary>A look's colours and logo. Each address names its content, so every replica answers alike, whichever look it knows of.</summary>
internal static class LookAssets
{
    public static IResult StyleSheet(string colour, string accent, HttpResponse response)
    {
        var palette = Palette.Of(Colour.TryParse(colour), Colour.TryParse(accent));
        var css = $$"""
            :root {
              --accent: {{palette.Text}};
              --light: {{palette.Tint}};
              --rule: {{palette.Hairline}};
              --trim: {{palette.Accent}};
              --chart: {{palette.Chart}};
            }
            """;
        return Revalidated.Result(response, Encoding.UTF8.GetBytes(css), "text/css; charset=utf-8");
    }

    public static async Task<IResult> LogoAsync(string sha256, LookRegister looks, HttpContext http)
    {
        if (!sha256.All(char.IsAsciiHexDigit) || await looks.FindLogoAsync(sha256, http.RequestAborted) is not { } logo)
        {
            return Results.NotFound();
        }

        // It can never change, and asking again would cost a statement for each page.
        http.Response.Headers.CacheControl = "public, max-age=31536000, immutable";
        return Results.Bytes(logo.Png, "image/png");
    }
}
