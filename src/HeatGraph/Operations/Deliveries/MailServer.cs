using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace HeatGraph.Operations.Deliveries;

internal enum MailVerdict
{
    Accepted,

    /// <summary>This mail may go through later (4xx).</summary>
    Deferred,

    /// <summary>This mail never will (5xx).</summary>
    Rejected,

    /// <summary>No mail would go through: the server, the line, the login or the sender is at fault, and not the customer's address.</summary>
    ServerUnusable,
}

/// <param name="Answer">What the server said, or what went wrong on the way to it.</param>
internal sealed record MailReply(MailVerdict Verdict, string Answer);

/// <summary>One connection to the supplier's SMTP server, opened with the first mail.</summary>
internal sealed class MailServer(Settings settings) : IAsyncDisposable
{
    private const int TimeoutMilliseconds = 30_000;
    private const int LongestAnswer = 300;

    private readonly SmtpClient client = new() { Timeout = TimeoutMilliseconds };

    /// <summary>It cannot be cancelled: a mail that is broken off might have arrived all the same.</summary>
    public async Task<MailReply> SendAsync(MimeMessage mail)
    {
        try
        {
            await ConnectAsync();
            return ReplyOf(MailVerdict.Accepted, await client.SendAsync(mail));
        }
        catch (SmtpCommandException refusal) when (IsAboutThisMail(refusal))
        {
            var code = (int)refusal.StatusCode;
            return ReplyOf(code < 500 ? MailVerdict.Deferred : MailVerdict.Rejected, $"{code} {refusal.Message}");
        }
        catch (Exception failure) when (failure
            is CommandException or ProtocolException or AuthenticationException or ServiceNotAuthenticatedException or SslHandshakeException
            or SocketException or IOException or TimeoutException or NotSupportedException or CryptographicException or UnauthorizedAccessException)
        {
            return ReplyOf(MailVerdict.ServerUnusable, failure.Message);
        }
    }

    public async ValueTask DisposeAsync()
    {
        using (client)
        {
            await client.DisconnectAsync(quit: true);
        }
    }

    /// <summary>421 closes the connection, and 53x asks for a login or for TLS.</summary>
    private static bool IsAboutThisMail(SmtpCommandException refusal) =>
        refusal.ErrorCode is SmtpErrorCode.RecipientNotAccepted or SmtpErrorCode.MessageNotAccepted
        && (int)refusal.StatusCode is not (421 or (>= 530 and <= 539));

    /// <summary>PostgreSQL cannot store a NUL, and an answer is for one line of a table.</summary>
    private static MailReply ReplyOf(MailVerdict verdict, string answer) =>
        new(verdict, string.Concat(answer.Trim().Split('\n')[0].Where(c => !char.IsControl(c)).Take(LongestAnswer)));

    private async Task ConnectAsync()
    {
        if (client.IsConnected)
        {
            return;
        }

        if (settings.SmtpCertificateFile is { } file)
        {
            var authorities = new X509Certificate2Collection();
            authorities.ImportFromPemFile(file);
            client.ServerCertificateValidationCallback = (_, certificate, sent, errors) => IsSignedBy(authorities, certificate, sent, errors);
        }

        var security = settings.SmtpTls switch
        {
            SmtpTls.StartTls => SecureSocketOptions.StartTls,
            SmtpTls.Implicit => SecureSocketOptions.SslOnConnect,
            _ => SecureSocketOptions.None,
        };
        await client.ConnectAsync(settings.SmtpHost!, settings.SmtpPort ?? (settings.SmtpTls == SmtpTls.Implicit ? 465 : 587), security);
        if (settings.SmtpUser is { } user)
        {
            await client.AuthenticateAsync(user, settings.SmtpPassword ?? "");
        }
    }

    /// <summary>The operator's own authority takes the place of the system's. The name must still be the server's.</summary>
    private static bool IsSignedBy(X509Certificate2Collection authorities, X509Certificate? certificate, X509Chain? sent, SslPolicyErrors errors)
    {
        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.CustomTrustStore.AddRange(authorities);
        chain.ChainPolicy.ExtraStore.AddRange(sent?.ChainPolicy.ExtraStore ?? []);
        return (errors & ~SslPolicyErrors.RemoteCertificateChainErrors) == 0 && certificate is X509Certificate2 own && chain.Build(own);
    }
}
