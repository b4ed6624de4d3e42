using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;

namespace HeatGraph;

/// <summary>Public content, which caches may keep if they ask each time whether it still holds. Nothing else may be kept at all.</summary>
internal static class Revalidated
{
    public static IResult Result(HttpResponse response, byte[] content, string? mediaType)
    {
        response.Headers.CacheControl = "no-cache";
        return Results.Bytes(content, mediaType, entityTag: new($"\"{Convert.ToHexStringLower(SHA256.HashData(content), 0, 12)}\""));
    }
}
