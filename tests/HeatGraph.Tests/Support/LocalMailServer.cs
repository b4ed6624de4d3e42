using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using MimeKit;
using SmtpServer;
using SmtpServer.Authentication;
using SmtpServer.ComponentModel;
using SmtpServer.Mail;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace HeatGraph.Tests.Support;

/// <summary>A real SMTP server on loopback, which wants STARTTLS and a login.</summary>
public sealed class LocalMailServer : MessageStore, IUserAuthenticator, IMailboxFilter, IAsyncDisposable
{
    private readonly CancellationTokenSource stop = new();
    private readonly X509Certificate2 certificate = SelfSigned();
    private readonly string certificateFile = Path.GetTempFileName();
    private readonly int port = FreePort();
    private readonly Task running;

    public LocalMailServer(bool offersTls = true)
    {
        File.WriteAllText(certificateFile, certificate.ExportCertificatePem());
        var options = new SmtpServerOptionsBuilder().ServerName("localhost").Endpoint(endpoint =>
        {
            endpoint.Endpoint(new(IPAddress.Loopback, port)).AuthenticationRequired().AllowUnsecureAuthentication(!offersTls);
            if (offersTls)
            {
                endpoint.Certificate(certificate);
            }
        });
        var services = new ServiceProvider();
        services.Add((IMessageStore)this);
        services.Add((IUserAuthenticator)this);
        services.Add((IMailboxFilter)this);
        running = new SmtpServer.SmtpServer(options.Build(), services).StartAsync(stop.Token);
    }

    public ConcurrentQueue<(string Recipients, MimeMessage Mail)> Inbox { get; } = [];

    /// <summary>The code with which it refuses a recipient, by address.</summary>
    public ConcurrentDictionary<string, int> Refusals { get; } = [];

    public string Password { get; set; } = "secret";

    /// <summary>Runs once a mail is in the inbox, before the sender is told so.</summary>
    public Action BeforeAnswering { get; set; } = () => { };

    public Settings Apply(Settings settings) => settings with
    {
        SmtpHost = "127.0.0.1",
        SmtpPort = port,
        SmtpUser = "waerme",
        SmtpPassword = "secret",
        SmtpCertificateFile = certificateFile,
        MailFrom = "waerme@musterstadt.example",
        MailsPerMinute = 60_000,
        PortalUrl = new("https://portal.musterstadt.example/"),
    };

    public MimeMessage To(string address) => Inbox.Single(each => each.Recipients == address).Mail;

    public override Task<SmtpResponse> SaveAsync(
        ISessionContext context, IMessageTransaction transaction, ReadOnlySequence<byte> buffer, CancellationToken cancellationToken)
    {
        var recipients = string.Join(' ', transaction.To.Select(mailbox => mailbox.AsAddress()));
        Inbox.Enqueue((recipients, MimeMessage.Load(new MemoryStream(buffer.ToArray()), cancellationToken)));
        BeforeAnswering();
        return Task.FromResult(new SmtpResponse(SmtpReplyCode.Ok, $"queued for {recipients}"));
    }

    public Task<bool> AuthenticateAsync(ISessionContext context, string user, string password, CancellationToken cancellationToken) =>
        Task.FromResult(password == Password);

    public Task<bool> CanAcceptFromAsync(ISessionContext context, IMailbox from, int size, CancellationToken cancellationToken) =>
        Task.FromResult(true);

    public Task<bool> CanDeliverToAsync(ISessionContext context, IMailbox to, IMailbox from, CancellationToken cancellationToken) =>
        Refusals.TryGetValue(to.AsAddress(), out var code)
            ? throw new SmtpResponseException(new((SmtpReplyCode)code, $"not for {to.AsAddress()}"))
            : Task.FromResult(true);

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync();
        await running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        stop.Dispose();
        certificate.Dispose();
        File.Delete(certificateFile);
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private static X509Certificate2 SelfSigned()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        using var made = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        return X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), password: null);
    }
}
