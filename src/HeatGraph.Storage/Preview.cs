using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage.Contracts;
using HeatGraph.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Storage;

/// <summary>
/// Lets a dry run write without taking its turn. Before it first writes to a table, the table is copied to a temporary one of the same
/// name, which both databases then prefer, on this connection only. Readings and instalments are too many to copy, so their changes
/// stay in memory and are laid over each contract that is loaded.
/// </summary>
internal sealed class Preview(Db db)
{
    /// <summary>Long records, of which a dry run reads only what it has added itself. Their copies start empty.</summary>
    private static readonly Type[] Logs = [typeof(EditRow), typeof(ReplacedReadingRow)];

    private readonly HashSet<Type> copied = [];
    private readonly Dictionary<string, List<(object Row, bool IsAdded)>> pending = [];

    /// <summary>Takes note of rows that are about to be written or deleted.</summary>
    /// <returns>Those that are still to go to the database.</returns>
    public async Task<List<TRow>> DivertAsync<TRow>(IEnumerable<TRow> rows, bool isAdded, CancellationToken cancellation)
        where TRow : class
    {
        List<TRow> rest = [];
        foreach (var row in rows)
        {
            if (((row as ReadingRow)?.ContractNumber ?? (row as InstalmentRow)?.ContractNumber) is { } contract)
            {
                pending.TryAdd(contract, []);
                pending[contract].Add((row, isAdded));
                continue;
            }

            if (copied.Add(row.GetType()))
            {
                await CopyAsync(row.GetType(), cancellation);
            }

            rest.Add(row);
        }

        return rest;
    }

    public Contract ApplyTo(Contract contract)
    {
        if (!pending.TryGetValue(contract.Number, out var changes))
        {
            return contract;
        }

        var readings = contract.Meters.ToDictionary(meter => meter.Position, meter => meter.Readings.ToHashSet());
        var instalments = contract.Instalments.ToHashSet();
        foreach (var (row, isAdded) in changes)
        {
            if (row is InstalmentRow paid)
            {
                Apply(instalments, ContractLoading.ToInstalment(paid), isAdded);
            }
            else if (row is ReadingRow reading && readings.TryGetValue(reading.Meter, out var own))
            {
                Apply(own, ContractStatements.ToReading(reading), isAdded);
            }
        }

        return contract with
        {
            Meters = [.. contract.Meters.Select(meter => meter with { Readings = [.. readings[meter.Position].OrderBy(reading => reading.On)] })],
            Instalments = [.. instalments.OrderBy(paid => paid.PaidOn).ThenBy(paid => paid.Reference, StringComparer.Ordinal)],
        };
    }

    private static bool Apply<T>(HashSet<T> all, T item, bool isAdded) => isAdded ? all.Add(item) : all.Remove(item);

    /// <summary>The copy and its indexes go when the transaction is rolled back.</summary>
    private Task<int> CopyAsync(Type row, CancellationToken cancellation)
    {
        var table = db.Model.FindEntityType(row)!;
        var name = table.GetTableName();
        var indexes = table.GetIndexes().Select(index => index.Properties).Prepend(table.FindPrimaryKey()!.Properties)
            .Select(columns => string.Join(", ", columns.Select(column => $"\"{column.GetColumnName()}\"")))
            .Select((columns, i) => $"CREATE {(i == 0 ? "UNIQUE " : "")}INDEX preview_{name}_{i} ON {name} ({columns});");
        var statements = $"CREATE TEMPORARY TABLE {name} AS SELECT * FROM {name}{(Logs.Contains(row) ? " LIMIT 0" : "")}; {string.Concat(indexes)}";
        return db.Database.ExecuteSqlRawAsync(statements, cancellation);
    }
}
