namespace HeatGraph.Api;

internal static class Uploads
{
    /// <summary>Its size is bounded by that of the request.</summary>
    public static async Task<byte[]> ReadAllAsync(this IFile upload, CancellationToken cancellation)
    {
        var content = new byte[upload.Length ?? 0];
        await using var stream = upload.OpenReadStream();
        await stream.ReadExactlyAsync(content, cancellation);
        return content;
    }
}
