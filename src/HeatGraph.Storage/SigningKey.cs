using System.Security.Cryptography;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage;

/// <summary>A secret that is kept in the store, since that is all that replicas are sure to share. It is made on first use.</summary>
public sealed class SigningKey(Store store, string purpose)
{
    private const int Bytes = 32;

    private volatile byte[]? known;

    /// <summary>Null while nothing has been signed.</summary>
    public async ValueTask<byte[]?> FindAsync(CancellationToken cancellation) => known ??= await store.ReadAsync(db => ReadAsync(db, cancellation));

    public async ValueTask<byte[]> GetAsync(CancellationToken cancellation) =>
        await FindAsync(cancellation) ?? await store.TransactAsync(new(purpose), commit: true, CreateAsync, cancellation);

    /// <summary>Reads a key that is in use again, since a database that has fallen back may have lost it, or hold another.</summary>
    public async Task RefreshAsync(CancellationToken cancellation)
    {
        if (known is not null)
        {
            known = await store.ReadAsync(db => ReadAsync(db, cancellation));
        }
    }

    private async Task<byte[]> CreateAsync(Write write)
    {
        // Another request or replica may have had its turn first.
        if (await ReadAsync(write.Db, write.Cancellation) is { } made)
        {
            return made;
        }

        var key = RandomNumberGenerator.GetBytes(Bytes);
        await write.InsertAsync([new SigningKeyRow(purpose, key)]);
        return key;
    }

    private Task<byte[]?> ReadAsync(Db db, CancellationToken cancellation) =>
        db.SigningKeys.Where(row => row.Purpose == purpose).Select(row => row.Key).FirstOrDefaultAsync(cancellation);
}
