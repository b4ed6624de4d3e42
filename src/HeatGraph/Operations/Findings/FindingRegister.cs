using System.Runtime.CompilerServices;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Changes;
using HeatGraph.Operations.Fetching;
using HeatGraph.Operations.Lists;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage;
using HeatGraph.Storage.Books;
using HeatGraph.Storage.Contracts;
using Microsoft.EntityFrameworkCore;

namespace HeatGraph.Operations.Findings;

/// <summary>Finds what is in doubt, and records decisions on it. Findings are never stored; only acceptances are.</summary>
internal sealed class FindingRegister(Store store, DataChanges changes, TimeProvider clock)
{
    private const int Batch = 500;
    private const int LongestReason = 1000;

    /// <summary>A network's own, with what the latest fetch could not get for it. The gravest first.</summary>
    public async Task<IReadOnlyList<Finding>> OfAsync(NetworkPrices prices, DateOnly day, CancellationToken cancellation)
    {
        var (key, station) = (prices.Network.Key, prices.Network.CustomerInformation.WeatherStation);
        var fetched = prices.Indices.Select(index => $"index/{index.Key}").Append($"station/{station}").ToList();
        var failures = (await store.ReadAsync(db => Fetcher.LatestFailuresAsync(db, cancellation)))
            .Where(failure => fetched.Contains(failure.Subject))
            .Select(failure => new Finding(FindingCode.FetchFailed, Severity.Warning, failure.Subject, failure.Problem.Text!)
            {
                Subject = $"network/{key}",
            });
        return [.. NetworkCheck.Run(prices, day).Concat(failures).OrderByDescending(finding => finding.Severity)];
    }

    /// <summary>The findings of each of some contracts, by number.</summary>
    public Task<Dictionary<string, IReadOnlyList<Finding>>> OfAsync(IReadOnlyList<Contract> contracts, CancellationToken cancellation) =>
        store.ReadAsync(db => OfAsync(db, store.Book, contracts, cancellation));

    public static async Task<Dictionary<string, IReadOnlyList<Finding>>> OfAsync(
        Db db, PriceBook book, IReadOnlyCollection<Contract> contracts, CancellationToken cancellation)
    {
        var others = await db.OtherMeterUsesAsync(contracts, cancellation);
        return contracts.DistinctBy(contract => contract.Number).ToDictionary(
            contract => contract.Number, contract => ContractCheck.Run(contract, book.Network(contract.Network), others[contract.Number]));
    }

    public static bool IsOpen(Finding finding) => finding is { Acceptance: null, Severity: >= Severity.Warning };

    /// <summary>The warnings and errors that nobody has accepted: the network's own, and then its contracts' by number.</summary>
    public async Task<Page<Finding>> ListOpenAsync(string network, Severity least, Keyset keyset)
    {
        static string KeyOf(Finding finding) => $"{ContractOf(finding.Subject)}\n{finding.Id}";

        var own = (await OfAsync(store.Book.Network(network), German.Today(clock.GetUtcNow()), keyset.Cancellation))
            .OrderBy(finding => finding.Id, StringComparer.Ordinal);
        return await keyset.PageAsync(
            after => own.ToAsyncEnumerable().Concat(OfContractsAsync(network, after?.Split('\n')[0] ?? "", keyset.Cancellation))
                .Where(finding => finding.Acceptance is null && finding.Severity >= least && string.CompareOrdinal(KeyOf(finding), after) > 0),
            KeyOf);
    }

    /// <param name="first">The number of the contract to start with.</param>
    public async IAsyncEnumerable<Finding> OfContractsAsync(string network, string first, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var numbers = await store.ReadAsync(
            db => db.Contracts.Where(row => row.NetworkKey == network).Select(row => row.Number).ToListAsync(cancellation));
        foreach (var some in numbers.Where(number => string.CompareOrdinal(number, first) >= 0).Order(StringComparer.Ordinal).Chunk(Batch))
        {
            var contracts = await store.ReadAsync(db => db.ContractsAsync(some, cancellation));
            var found = await OfAsync([.. contracts.Values], cancellation);
            foreach (var finding in some.SelectMany(number => found.GetValueOrDefault(number, []).OrderBy(each => each.Id, StringComparer.Ordinal)))
            {
                yield return finding;
            }
        }
    }

    /// <summary>A finding about an index is accepted for every network that has it.</summary>
    /// <returns>The warnings of the change. <see cref="FindAsync(string, CancellationToken)"/> has the finding.</returns>
    public async Task<IReadOnlyList<Problem>> AcceptAsync(string id, string reason, ChangeRequest request, CancellationToken cancellation)
    {
        if (string.IsNullOrWhiteSpace(reason) || reason.Length > LongestReason || reason.Contains('\0'))
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("ACCEPTANCE_NEEDS_REASON", new { most = LongestReason }), new(Field: "reason"));
        }

        var subject = Finding.SubjectOf(id);
        var outcome = await changes.ApplyAsync(request with { NeedsNoRelease = true }, subject, async write =>
        {
            RequireOpen(await FindAsync(write.Db, write.Book, id, cancellation));
            var acceptance = new Acceptance(id, reason.Trim(), write.By.Name, write.Now);
            if (ContractOf(subject) is { } number)
            {
                var contract = await write.Db.ContractAsync(number, cancellation);
                await write.SaveAsync([(contract, contract with { Acceptances = [.. contract.Acceptances, acceptance] })]);
                return id;
            }

            var networks = write.Book.Networks
                .Where(prices => prices.StandingFindings.Any(finding => finding.Id == id && finding.Acceptance is null));
            var accepted = networks.Select(prices => prices.Network with { Acceptances = [.. prices.Network.Acceptances, acceptance] });
            await write.SaveAsync([.. accepted], []);
            return id;
        }, cancellation);
        return outcome.Warnings;
    }

    /// <summary>Null if the data does not give this finding, as when its figures have changed.</summary>
    public Task<Finding?> FindAsync(string id, CancellationToken cancellation) => store.ReadAsync(db => FindAsync(db, store.Book, id, cancellation));

    private static string? ContractOf(string subject) => subject.Split('/', 2) is ["contract", var number] ? number : null;

    private static void RequireOpen(Finding? finding)
    {
        var (code, text) = finding switch
        {
            null => (ErrorCode.NotFound, new Message("FINDING_UNKNOWN")),
            { CanBeAccepted: false } => (ErrorCode.Invalid, new Message("FINDING_CANNOT_BE_ACCEPTED")),
            { Acceptance: { } given } =>
                (ErrorCode.Conflict, new Message("FINDING_ACCEPTED_ALREADY", new { by = given.By, day = German.Today(given.At) })),
            _ => default,
        };
        if (text is not null)
        {
            throw new RefusalException(code, text, new(Field: "finding"));
        }
    }

    private async Task<Finding?> FindAsync(Db db, PriceBook book, string id, CancellationToken cancellation)
    {
        var subject = Finding.SubjectOf(id);
        if (ContractOf(subject) is not { } number)
        {
            var networks = book.Networks
                .Where(prices => subject == $"network/{prices.Network.Key}" || prices.Indices.Any(index => subject == $"index/{index.Key}"));

            // An index's finding may be open in only some of the networks that have it.
            return networks.SelectMany(prices => NetworkCheck.Run(prices, German.Today(clock.GetUtcNow()))).Where(finding => finding.Id == id)
                .MaxBy(finding => finding.Acceptance is null);
        }

        if ((await db.ContractsAsync([number], cancellation)).GetValueOrDefault(number) is not { } contract)
        {
            return null;
        }

        var others = await db.OtherMeterUsesAsync([contract], cancellation);
        return ContractCheck.Run(contract, book.Network(contract.Network), others[number]).FirstOrDefault(finding => finding.Id == id);
    }
}
