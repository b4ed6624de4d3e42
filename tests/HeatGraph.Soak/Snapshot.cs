using System.Data.Common;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace HeatGraph.Soak;

/// <summary>Every row of every table, but for what differs each time that the same work is done: times, new ids, and bytes that hold them.</summary>
internal sealed partial class Snapshot
{
    /// <summary>The archive's own hashes vouch for these. The hash of a document's figures is compared.</summary>
    private static readonly string[] Unrepeatable =
    [
        "documents.number", "documents.size", "documents.sha256", "documents.data_sha256", "document_files.docx", "document_files.data",
        "deliveries.left_on",
    ];

    private readonly Dictionary<string, Table> tables;

    private Snapshot(Dictionary<string, Table> tables) => this.tables = tables;

    public static Snapshot Of(Site site) => new(site.Tables().ToDictionary(name => name, name => Read(site, name, "*")));

    /// <summary>The same tables and columns as they are in another store, which may have more.</summary>
    public Snapshot Within(Site site) => new(tables.ToDictionary(
        table => table.Key, table => Read(site, table.Key, string.Join(", ", table.Value.Columns.Select(column => $"\"{column}\"")))));

    /// <returns>Null if there are none.</returns>
    public string? DifferencesFrom(Snapshot due)
    {
        var differences = (
            from name in tables.Keys.Union(due.tables.Keys).Order()
            let own = tables.GetValueOrDefault(name)
            let other = due.tables.GetValueOrDefault(name)
            where own?.Hash != other?.Hash
            select own?.Rows == other?.Rows ? $"{name} has other values" : $"{name} has {own?.Rows ?? 0} rows for {other?.Rows ?? 0}").ToList();
        return differences.Count == 0 ? null : string.Join(", ", differences);
    }

    private static Table Read(Site site, string table, string columns) => site.Query($"SELECT {columns} FROM {table}", reader =>
    {
        var names = Enumerable.Range(0, reader.FieldCount).Select(reader.GetName).ToList();
        var varies = names.ConvertAll(name => IsTime(name) || Unrepeatable.Contains($"{table}.{name}"));
        List<string> rows = [];
        while (reader.Read())
        {
            rows.Add(string.Join('\t', varies.Select((isVarying, i) => isVarying && !reader.IsDBNull(i) ? "set" : TextOf(reader, i))));
        }

        rows.Sort(StringComparer.Ordinal);
        return new Table(names, rows.Count, HashOf(Encoding.UTF8.GetBytes(string.Join('\n', rows))));
    });

    private static bool IsTime(string column) => column == "at" || column.EndsWith("_at", StringComparison.Ordinal);

    private static string TextOf(DbDataReader reader, int column) => reader.GetValue(column) switch
    {
        DBNull => "null",
        byte[] bytes => HashOf(bytes),
        string text => Id().Replace(text, "id"),
        var value => $"{value}",
    };

    private static string HashOf(byte[] bytes) => Convert.ToHexString(SHA256.HashData(bytes));

    [GeneratedRegex(@"\b[0-9a-f]{32}\b")]
    private static partial Regex Id();

    private sealed record Table(IReadOnlyList<string> Columns, int Rows, string Hash);
}
