using System.Collections.Frozen;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace HeatGraph.Pages;

/// <summary>The style sheets, scripts and pictures, which are embedded in the program.</summary>
internal static class Assets
{
    private const string Prefix = "assets/";

    private static readonly FrozenDictionary<string, Asset> All =
        EmbeddedFiles.In(Prefix).ToFrozenDictionary(file => file.Name[Prefix.Length..], file => Describe(file.Name, file.Content));

    public static IResult Serve(string name, HttpResponse response)
    {
        // Revalidated each time, so that no browser mixes the modules of two versions.
        response.Headers.CacheControl = "no-cache";
        response.Headers.ContentSecurityPolicy = ContentPolicy.Public;
        return All.TryGetValue(name, out var asset) ? Results.Bytes(asset.Bytes, asset.MediaType, entityTag: asset.Tag) : Results.NotFound();
    }

    private static Asset Describe(string name, byte[] bytes)
    {
        var mediaType = Path.GetExtension(name) switch
        {
            ".css" => "text/css; charset=utf-8",
            ".js" => "text/javascript; charset=utf-8",
            ".png" => "image/png",
            ".svg" => "image/svg+xml",
            _ => "application/octet-stream",
        };
        return new(bytes, mediaType, new($"\"{Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 12)}\""));
    }

    private sealed record Asset(byte[] Bytes, string MediaType, EntityTagHeaderValue Tag);
}
