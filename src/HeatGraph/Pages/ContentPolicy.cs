namespace HeatGraph.Pages;

/// <summary>The pages' Content-Security-Policy: nothing inline, and nothing from elsewhere.</summary>
internal static class ContentPolicy
{
    /// <summary>No script runs at all.</summary>
    public const string Public = $"{Common}; img-src 'self'";

    private const string Common = "default-src 'none'; style-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    /// <summary>Trusted Types make the browser refuse innerHTML. A preview is a blob, because fetching it takes the token.</summary>
    /// <param name="tokenEndpoint">Where the sign-in code is redeemed, if there is a provider.</param>
    public static string Workbench(Uri? tokenEndpoint) =>
        $"{Common}; img-src 'self' blob:; script-src 'self'; require-trusted-types-for 'script'; frame-src blob:; "
        + $"connect-src 'self' {tokenEndpoint?.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped)}".TrimEnd();
}
