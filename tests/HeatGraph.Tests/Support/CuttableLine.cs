using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace HeatGraph.Tests.Support;

/// <summary>A relay on loopback in front of the test database. Cut, it drops every connection. Silent, it passes nothing on.</summary>
public sealed class CuttableLine : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentBag<TcpClient> sockets = [];

    public CuttableLine(string host, int port)
    {
        listener.Start();
        _ = AcceptAsync(host, port);
    }

    public int Port => ((IPEndPoint)listener.LocalEndpoint).Port;

    public bool IsCut
    {
        get;
        set
        {
            field = value;
            while (value && sockets.TryTake(out var socket))
            {
                socket.Dispose();
            }
        }
    }

    public bool IsSilent { get; set; }

    public void Dispose()
    {
        IsSilent = false;
        IsCut = true;
        listener.Dispose();
    }

    private async Task AcceptAsync(string host, int port)
    {
        while (true)
        {
            _ = RelayAsync(await listener.AcceptTcpClientAsync(), host, port);
        }
    }

    private async Task RelayAsync(TcpClient near, string host, int port)
    {
        using (near)
        {
            sockets.Add(near);
            if (!IsCut)
            {
                using var far = new TcpClient(host, port) { NoDelay = true };
                near.NoDelay = true;
                await Task.WhenAny(PassOnAsync(near.GetStream(), far.GetStream()), PassOnAsync(far.GetStream(), near.GetStream()));
            }
        }
    }

    private async Task PassOnAsync(Stream from, Stream to)
    {
        var buffer = new byte[1 << 16];
        while (await from.ReadAsync(buffer) is > 0 and var count)
        {
            await Eventually.HoldsAsync(() => Task.FromResult(!IsSilent));
            await to.WriteAsync(buffer.AsMemory(0, count));
        }
    }
}
