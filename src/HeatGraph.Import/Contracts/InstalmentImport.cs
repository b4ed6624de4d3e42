using HeatGraph.Pricing;
using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Import.Contracts;

/// <summary>Turns rows into a contract's instalments.</summary>
internal static class InstalmentImport
{
    /// <param name="rejected">Takes the rows that do not fit, so that the others are received. Without it, one such row refuses all.</param>
    public static Contract WithInstalments(this Contract contract, IEnumerable<InstalmentRow> all, RejectedRows? rejected)
    {
        var rows = all.ToList();
        while (true)
        {
            try
            {
                return contract.Receive(Unmatched(contract, rows).Select(row => (InstalmentOf(row), (Place?)row.Origin.At(Headings.Amount))));
            }
            catch (RefusalException refusal) when (rejected is not null)
            {
                refusal.Problems.ToList().ForEach(rejected.Add);
                if (rows.RemoveAll(row => refusal.Problems.Any(problem => problem.Place == row.Origin.At(Headings.Amount))) == 0)
                {
                    throw;
                }
            }
        }
    }

    private static Instalment InstalmentOf(InstalmentRow row) => new(row.PaidOn, row.Gross, row.Reference);

    /// <summary>
    /// One list names a payment with its reference and another without. So a row is the payment of the same day and amount that is stored
    /// or in an earlier table, if just one of the two has a reference. Each payment is matched once.
    /// </summary>
    private static List<InstalmentRow> Unmatched(Contract contract, List<InstalmentRow> rows)
    {
        List<InstalmentRow> kept = [];
        foreach (var table in rows.GroupBy(row => row.Origin.Header))
        {
            var known = contract.Instalments.Concat(kept.Select(InstalmentOf)).ToHashSet();
            var open = known.Except(table.Select(InstalmentOf)).ToList();
            foreach (var row in table)
            {
                var twin = open.Find(paid =>
                    (paid.PaidOn, paid.Gross) == (row.PaidOn, row.Gross) && (paid.Reference is null) != (row.Reference is null));
                if (twin is null || known.Contains(InstalmentOf(row)))
                {
                    kept.Add(row);
                }
                else
                {
                    open.Remove(twin);
                }
            }
        }

        return kept;
    }
}
