using System.Net;
using System.Text.RegularExpressions;

namespace HeatGraph.Tests.Pages;

public static partial class PageSamples
{
    public const string Markup = "<img src=x onerror=alert(1)>";

    /// <summary>Two tariffs, of which one asks for nearly every term, and markup wherever a user can write.</summary>
    public const string Testdorf = $$"""
        network:
          key: testdorf
          name: "Testdorf {{Markup}}"
          supplier: "Testwerke {{Markup}}"
          notice: "Hinweis {{Markup}}"
          provisions: [{ title: "Titel {{Markup}}", text: "Text {{Markup}}" }]
          tariffs:
            - key: einfach
              name: "Einfach {{Markup}}"
              from: 2025-01-01
              components:
                - { key: AP, name: "Arbeitspreis {{Markup}}", unit: ct/kWh, price: 10.00 }
            - key: wohnbau
              name: Wohnbau
              from: 2025-01-01
              attributes: { house: Haustyp, back: { name: Rücklauf, unit: °C } }
              components:
                - { key: AP, name: Arbeitspreis, unit: ct/kWh, price: 9.00 }
                - { key: WW, name: Warmwasser, unit: EUR/m3, price: 8.00 }
                - { key: GP, name: Grundpreis, unit: EUR/m2/year, by: house, table: [{ is: Altbau, price: 5.00 }, { is: Neubau, price: 3.00 }] }
                - { key: ABR, name: Abrechnung, unit: EUR/flat/year, price: 40.00 }
              surcharges:
                - { key: warm, name: Zuschlag für warmen Rücklauf, percent: 10, when: { back: { above: 50 } } }
        """;

    public static Task ImportAsync(this TestServer server, string yaml) =>
        server.Admin.DoAsync("importNetwork", $"text: {System.Text.Json.JsonSerializer.Serialize(yaml)}");

    public static async Task<string> HtmlAsync(this TestServer server, string path) =>
        System.Text.Encoding.UTF8.GetString(await server.Anyone.DownloadAsync(path));

    public static async Task<string> TextAsync(this TestServer server, string path) => TextOf(await server.HtmlAsync(path));

    /// <summary>The words of a page, with single plain spaces between them.</summary>
    public static string TextOf(string html) => Plain(WebUtility.HtmlDecode(Tag().Replace(InlineTag().Replace(html, ""), " ")));

    public static string Plain(string text) => Space().Replace(text, " ").Trim();

    [GeneratedRegex(@"</?(a|sub|strong|mark)\b[^>]*>")]
    private static partial Regex InlineTag();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Space();
}
