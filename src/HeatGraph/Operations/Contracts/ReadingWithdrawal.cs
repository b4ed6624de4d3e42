using HeatGraph.Access;
using HeatGraph.Disclosures;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Storage;
using HeatGraph.Storage.Changes;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Contracts;

/// <summary>Takes back a reading. A clerk may take any; the portal only one that it entered itself, and that no bill rests on.</summary>
internal sealed record ReadingWithdrawal(DateOnly On, string? Meter, Caller Caller)
{
    public async Task<Contract> ApplyAsync(Write write, Contract contract)
    {
        var meter = contract.MeterOn(On, Meter);
        var without = contract.Correct(meter, On, null);
        if (!Caller.Has(Role.Clerk))
        {
            await RequireOwnAndUnbilledAsync(write, contract, meter);
        }

        return without;
    }

    private async Task RequireOwnAndUnbilledAsync(Write write, Contract contract, Meter meter)
    {
        string[] path = ["meters", $"{meter.Position}", "readings", $"{On:O}"];
        var entry = await write.Db.LastChangeOfAsync(Subjects.Contract + contract.Number, path, write.Cancellation);
        if (entry is null || entry.Actor != Caller.Name)
        {
            throw new RefusalException(ErrorCode.Forbidden, new Message("READING_OF_SOMEONE_ELSE", new { day = On }), new(Field: "on"));
        }

        // A reading decides the use of each day since the one before it.
        var previous = meter.Readings.LastOrDefault(reading => reading.On < On)?.On ?? DateOnly.MinValue;
        var bills = write.Db.Documents.Where(row => row.ContractNumber == contract.Number && row.Mode == DocumentMode.Final)
            .Where(row => row.Kind == DocumentKind.BillingInformation || row.Kind == DocumentKind.MonthlyInformation);
        if (await bills.AnyAsync(row => row.IssuedAt >= entry.At && row.LastDay > previous, write.Cancellation))
        {
            throw new RefusalException(ErrorCode.Conflict, new Message("READING_IS_BILLED", new { day = On }), new(Field: "on"));
        }
    }
}
