using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Import.Contracts;

/// <summary>Turns rows into a contract's meters. Their opening and closing readings are rows of a readings table like any other.</summary>
internal static class MeterImport
{
    public static Contract WithMeters(this Contract contract, List<MeterRow> rows)
    {
        var keepsNameless = rows.Exists(row => row.Number is null && row.Kind != MeterKind.HotWater);
        Dictionary<int, MeterRow> given = [];
        foreach (var row in rows)
        {
            // The customer's first day counts, even if the meter came on that day.
            var from = row.CountsFrom ?? (row.Installed == contract.Validity.From ? row.Installed : row.Installed?.AddDays(1));
            var meter = Find(contract, row, from, keepsNameless) ?? Added(contract, row, from);
            if (!given.TryAdd(meter.Position, row) && given[meter.Position] with { Origin = row.Origin } != row)
            {
                var message = $"The contract has {meter} in {given[meter.Position].Origin.At()} too. Keep one row.";
                throw row.Origin.Refusal(Headings.Meter, message, ErrorCode.Conflict);
            }

            if (meter.Kind != (row.Kind ?? meter.Kind))
            {
                throw row.Origin.Refusal(Headings.MeterKind, $"The contract has {meter} as another kind. Check the number.", ErrorCode.Conflict);
            }

            contract = contract.Put(meter with
            {
                Number = row.Number ?? meter.Number,
                IsRemotelyReadable = row.IsRemotelyReadable ?? meter.IsRemotelyReadable,
                Service = row.Origin.Blame(() => DateRange.Checked(from ?? meter.Service.From, row.Removed ?? meter.Service.To), Headings.Removed),
            });
        }

        return contract;
    }

    /// <summary>A contracts row names the heat meter. Another number in a later row is a change of meter on that row's first day.</summary>
    public static Contract WithMetersNamedIn(this Contract contract, List<ContractRow> rows)
    {
        foreach (var row in rows.Where(row => row.Meter is not null || row.IsRemotelyReadable is not null))
        {
            var from = row.From ?? contract.Terms[^1].From;
            var meter = contract.Meters.FirstOrDefault(meter => row.Meter is not null && meter.Number == row.Meter)
                ?? row.Origin.Blame(() => InService(contract, from), Headings.Meter);
            if (row.Meter is not null && (meter.Number ?? row.Meter) != row.Meter)
            {
                if (row.From is null || from <= meter.Service.From || from <= contract.Validity.From)
                {
                    var message = $"The contract has {meter} on {from:O}. For a change of meter, give its first day under {Headings.TermsFrom}.";
                    throw row.Origin.Refusal(Headings.Meter, message, ErrorCode.Conflict);
                }

                contract = contract.Replace(meter with { Service = new(meter.Service.From, from.AddDays(-1)) });
                meter = new(contract.Meters.Count + 1, MeterKind.Heat, new(from, meter.Service.To));
            }

            contract = contract.Put(meter with
            {
                Number = row.Meter ?? meter.Number,
                IsRemotelyReadable = row.IsRemotelyReadable ?? meter.IsRemotelyReadable,
            });
        }

        return contract;
    }

    private static Meter InService(Contract contract, DateOnly day) =>
        contract.Meters.Where(meter => meter.Kind == MeterKind.Heat && meter.Service.Contains(day)).ToList() is [var only]
            ? only
            : throw new RefusalException(
                ErrorCode.Ambiguous, $"The contract has no single heat meter on {day:O}. List its meters in a table of meters.");

    /// <summary>A contract starts with a heat meter that has no number. The first one that counts from the start is that meter.</summary>
    private static Meter? Find(Contract contract, MeterRow row, DateOnly? from, bool keepsNameless)
    {
        var ofKind = contract.Meters.Where(meter => meter.Kind == (row.Kind ?? MeterKind.Heat)).ToList();
        var nameless = ofKind.Find(meter => meter.Number is null);
        return row.Number is null
            ? nameless ?? ofKind.Find(meter => meter.Service.From == (from ?? meter.Service.From))
            : contract.Meters.FirstOrDefault(meter => meter.Number == row.Number)
                ?? (keepsNameless || from > nameless?.Service.From ? null : nameless);
    }

    private static Meter Added(Contract contract, MeterRow row, DateOnly? from)
    {
        var kind = row.Kind ?? MeterKind.Heat;
        return from is null && contract.Meters.FirstOrDefault(meter => meter.Kind == kind) is { } other
            ? throw row.Origin.Refusal(Headings.Installed, $"The contract has {other} already. Say under {Headings.Installed} when this one came.")
            : new(contract.Meters.Count + 1, kind, row.Origin.Blame(() => DateRange.Checked(from ?? contract.Validity.From, DateRange.LastDay)));
    }

    private static Contract Put(this Contract contract, Meter meter) =>
        meter.Position > contract.Meters.Count ? contract with { Meters = [.. contract.Meters, meter] } : contract.Replace(meter);
}
