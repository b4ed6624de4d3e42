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
                var message = new Message("ROW_METER_REPEATED", new { meter, other = given[meter.Position].Origin.At() });
                throw row.Origin.Refusal(Headings.Meter, message, ErrorCode.Conflict);
            }

            if (meter.Kind != (row.Kind ?? meter.Kind))
            {
                throw row.Origin.Refusal(Headings.MeterKind, new Message("ROW_CHANGES_METER_KIND", new { meter }), ErrorCode.Conflict);
            }

            contract = contract.Put(meter with
            {
                Number = row.Number ?? meter.Number,
                IsRemotelyReadable = row.IsRemotelyReadable ?? meter.IsRemotelyReadable,
                Service = row.Origin.Locating(() => DateRange.Checked(from ?? meter.Service.From, row.Removed ?? meter.Service.To), Headings.Removed),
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
                ?? row.Origin.Locating(() => InService(contract, from), Headings.Meter);
            if (row.Meter is not null && (meter.Number ?? row.Meter) != row.Meter)
            {
                if (row.From is null || from <= meter.Service.From || from <= contract.Validity.From)
                {
                    var message = new Message("ROW_METER_CHANGE_UNDATED", new { meter, day = from });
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

    private static Meter InService(Contract contract, DateOnly day)
    {
        if (contract.Meters.Where(meter => meter.Kind == MeterKind.Heat && meter.Service.Contains(day)).ToList() is not [var only])
        {
            throw new RefusalException(ErrorCode.Ambiguous, new Message("ROW_METER_UNCLEAR", new { day }));
        }

        return only;
    }

    /// <summary>A contract starts with a heat meter that has no number. The first one that counts from the start is that meter.</summary>
    private static Meter? Find(Contract contract, MeterRow row, DateOnly? from, bool keepsNameless)
    {
        var ofKind = contract.Meters.Where(meter => meter.Kind == (row.Kind ?? MeterKind.Heat)).ToList();
        var nameless = ofKind.Find(meter => meter.Number is null);
        if (row.Number is null)
        {
            return nameless ?? ofKind.Find(meter => meter.Service.From == (from ?? meter.Service.From));
        }

        var namesFirstMeter = !keepsNameless && !(from > nameless?.Service.From);
        return contract.Meters.FirstOrDefault(meter => meter.Number == row.Number) ?? (namesFirstMeter ? nameless : null);
    }

    private static Meter Added(Contract contract, MeterRow row, DateOnly? from)
    {
        var kind = row.Kind ?? MeterKind.Heat;
        if (from is null && contract.Meters.FirstOrDefault(meter => meter.Kind == kind) is { } other)
        {
            throw row.Origin.Refusal(Headings.Installed, new Message("ROW_METER_WITHOUT_INSTALLATION", new { meter = other }));
        }

        var service = row.Origin.Locating(() => DateRange.Checked(from ?? contract.Validity.From, DateRange.LastDay));
        return new(contract.Meters.Count + 1, kind, service);
    }

    private static Contract Put(this Contract contract, Meter meter) =>
        meter.Position > contract.Meters.Count ? contract with { Meters = [.. contract.Meters, meter] } : contract.Replace(meter);
}
