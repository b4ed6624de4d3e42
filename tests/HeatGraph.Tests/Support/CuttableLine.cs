using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace HeatGraph.Tests.Support;

/// <summary>A relay on loopback in front of the test database, which drops every connection while it is cut.</summary>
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

    public void Dispose()
    {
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
                await Task.WhenAny(near.GetStream().CopyToAsync(far.GetStream()), far.GetStream().CopyToAsync(near.GetStream()));
            }
        }
    }
}
