using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text;
using HeatGraph.Storage.Formats;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage.Changes;

/// <summary>What a write did to one subject, on its way into the table.</summary>
internal sealed record Edit(string Subject, IReadOnlyList<FieldEdit> Fields, string? CustomerNumber = null);

/// <summary>The record of what each change did. The audit log shows it, and an undo reads it backwards.</summary>
public static class EditTables
{
    private const int Chunk = 500;

    /// <summary>A quick level and a window of 64 kB: most records are small, and an import makes very many.</summary>
    private const int Quality = 1;
    private const int Window = 16;

    public static IReadOnlyList<FieldEdit> Fields(this EditRow row)
    {
        using var text = new StreamReader(new BrotliStream(new MemoryStream(row.Content), CompressionMode.Decompress));
        return StoredJson.Read<List<FieldEdit>>(text.ReadToEnd());
    }

    /// <summary>The change that last set the part of a subject at a path; null if that was before such records were kept.</summary>
    public static async Task<AuditRow?> LastChangeOfAsync(this Db db, string subject, IReadOnlyList<string> path, CancellationToken cancellation)
    {
        var edit = await db.Edits.Where(row => row.Subject == subject).OrderByDescending(row => row.ChangeId).AsAsyncEnumerable()
            .FirstOrDefaultAsync(row => row.Fields().Any(field => field.Touches(path)), cancellation);
        return edit is null ? null : await db.AuditLog.FirstAsync(row => row.Id == edit.ChangeId, cancellation);
    }

    /// <summary>For each change from an id on that stands undone, the undo. An undo that was itself undone does not count.</summary>
    public static async Task<Dictionary<long, long>> UndoneByAsync(this Db db, long first, CancellationToken cancellation)
    {
        var undos = await db.AuditLog.Where(row => row.Undoes >= first).Select(row => new { row.Id, row.Undoes }).ToListAsync(cancellation);
        Dictionary<long, long> undoneBy = [];
        foreach (var undo in undos.OrderByDescending(undo => undo.Id).Where(undo => !undoneBy.ContainsKey(undo.Id)))
        {
            undoneBy.TryAdd(undo.Undoes!.Value, undo.Id);
        }

        return undoneBy;
    }

    internal static Task RecordAsync(this Write write, IEnumerable<Edit> edits) => write.InsertAsync(
    [
        .. edits.Where(edit => edit.Fields.Count > 0)
            .Select(edit => new EditRow(write.AuditId, ++write.Edits, edit.Subject, edit.CustomerNumber, Pack(edit.Fields))),
    ]);

    /// <summary>A change's edits of one kind of subject, last first, a few hundred at a time.</summary>
    internal static async IAsyncEnumerable<List<EditRow>> BackwardsAsync(
        this Db db, long change, string kind, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var rows = db.Edits.Where(row => row.ChangeId == change && row.Subject.StartsWith(kind)).OrderByDescending(row => row.Position);
        var below = int.MaxValue;
        while (await rows.Where(row => row.Position < below).Take(Chunk).ToListAsync(cancellation) is [_, ..] some)
        {
            yield return some;
            below = some[^1].Position;
        }
    }

    private static byte[] Pack(IReadOnlyList<FieldEdit> fields)
    {
        var json = Encoding.UTF8.GetBytes(StoredFormat.Current.Write(fields));
        var packed = new byte[BrotliEncoder.GetMaxCompressedLength(json.Length)];
        if (!BrotliEncoder.TryCompress(json, packed, out var length, Quality, Window))
        {
            throw new InvalidOperationException("Brotli needed more than its own bound.");
        }

        return packed[..length];
    }
}
