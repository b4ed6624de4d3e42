using System.Diagnostics;
using System.Text.Json.Nodes;
using HeatGraph.Tests.Pages;

namespace HeatGraph.Tests.Support;

/// <summary>The npm package oidc-provider, as a process on loopback.</summary>
public sealed class RealProvider(Process process, Uri issuer) : IDisposable
{
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = issuer };

    public static async Task<RealProvider> StartAsync()
    {
        var script = Repository.PathOf(".ci/workbench/provider.mjs");
        var process = Process.Start(new ProcessStartInfo("node", [script]) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        return new(process, new(await process.StandardOutput.ReadLineAsync() ?? throw new InvalidOperationException($"{script} did not start.")));
    }

    /// <summary>A server that trusts it, and whose clock agrees with its own.</summary>
    public async Task<TestServer> ServerAsync()
    {
        var server = await TestServer.StartAsync(adjust: settings => settings with
        {
            OidcIssuer = issuer,
            OidcAudience = "heatgraph",
            OidcClientId = "heatgraph",
            OidcRoleClaim = "groups",
            OidcRoles = "Vertrieb=clerk, Kunden=customer",
        });
        server.Clock.Now = DateTimeOffset.UtcNow;
        return server;
    }

    /// <summary>That of a property manager with two customer numbers.</summary>
    public async Task<string> TokenAsync()
    {
        using var form = new FormUrlEncodedContent([new("grant_type", "client_credentials")]);
        http.DefaultRequestHeaders.Authorization = new("Basic", Convert.ToBase64String("hausverwaltung:secret"u8));
        using var response = await http.PostAsync("/token", form);
        var answer = await response.Content.ReadAsStringAsync();
        return JsonNode.Parse(answer).At("access_token") ?? throw new InvalidOperationException(answer);
    }

    public Task ReplaceKeyAsync() => http.PostAsync("/replace-key", null);

    public void Stop()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Stop();
        process.Dispose();
        http.Dispose();
    }
}

public sealed class RealProviderFactAttribute : BrowserFactAttribute
{
    public RealProviderFactAttribute()
    {
        if (Chromium.OnPath("node") is null || !Directory.Exists(Repository.PathOf(".ci/workbench/node_modules/oidc-provider")))
        {
            Skip = "Needs Node.js and oidc-provider: run npm ci --prefix .ci/workbench.";
        }
    }
}
