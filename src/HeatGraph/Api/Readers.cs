using HeatGraph.Access;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;

namespace HeatGraph.Api;

internal static class Readers
{
    /// <summary>Whom the messages in the answer to a request are worded for.</summary>
    public static Reader ReaderOf(HttpContext? http)
    {
        if (http is null)
        {
            return new(Language.English, IsStaff: false);
        }

        return ReaderOf(http.Request, http.Features.Get<Caller>() ?? Caller.Anonymous);
    }

    public static Reader ReaderOf(HttpRequest request, Caller caller) => new(LanguageOf(request.Headers.AcceptLanguage), caller.IsStaff);

    /// <summary>The first that we have of those that Accept-Language wants most, whatever the region; else English.</summary>
    private static Language LanguageOf(StringValues header)
    {
        if (!StringWithQualityHeaderValue.TryParseList(header, out var accepted))
        {
            return Language.English;
        }

        var preferred = accepted.Where(entry => entry.Quality != 0)
            .OrderByDescending(entry => entry.Quality ?? 1)
            .Select(entry => entry.Value.ToString().Split('-')[0].ToLowerInvariant())
            .FirstOrDefault(language => language is "de" or "en" or "*");
        return preferred == "de" ? Language.German : Language.English;
    }
}
