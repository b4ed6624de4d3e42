using HeatGraph.Disclosures;
using HeatGraph.Operations.Findings;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage;
using HeatGraph.Storage.Books;
using HeatGraph.Storage.Contracts;

namespace HeatGraph.Operations.Changes;

/// <summary>Holds the data after a change against the data before it. It is made before the first save, and asked after the last.</summary>
internal sealed class ChangeReview
{
    /// <summary>A file with one wrong column has a finding on every contract. The rest are counted.</summary>
    private const int MostOfContracts = 200;

    private readonly Write write;
    private readonly List<(string? Network, Finding Finding)> ofContracts = [];
    private readonly List<Problem> remarks = [];
    private List<(string? Network, Finding Finding)>? ofBook;
    private int unlisted;

    public ChangeReview(Write write)
    {
        (this.write, Before) = (write, write.Book);
        write.AfterSavingContracts = ReviewAsync;
    }

    public PriceBook Before { get; }

    /// <summary>Adds what the edit itself has to warn of.</summary>
    public void Remark(Message text) => Remark(new Problem(ErrorCode.Conflict, text));

    public void Remark(Problem warning)
    {
        if (remarks.Count < MostOfContracts)
        {
            remarks.Add(warning);
        }
        else
        {
            unlisted++;
        }
    }

    /// <summary>Whether contracts have so many new findings that further ones are only counted.</summary>
    public bool IsOnlyCounting => ofContracts.Count >= MostOfContracts;

    /// <summary>The warnings and errors that the networks and their contracts did not have before.</summary>
    public async Task<IReadOnlyList<NetworkFindings>> ByNetworkAsync() =>
    [
        .. (await AllAsync()).Where(found => found.Network is not null).GroupBy(found => found.Network!, found => found.Finding)
            .Select(network => new NetworkFindings(network.Key, [.. network.OrderByDescending(finding => finding.Severity)])),
    ];

    public async Task<IReadOnlyList<Problem>> WarningsAsync()
    {
        // Networks that share an index share its findings.
        var all = (await AllAsync()).DistinctBy(found => found.Finding.Id).OrderByDescending(found => found.Finding.Severity);
        Problem[] rest = unlisted == 0 ? [] : [new(ErrorCode.Invalid, new Message("MORE_FINDINGS", new { count = unlisted }))];
        return [.. remarks, .. all.Select(found => AsWarning(found.Network, found.Finding)), .. rest];
    }

    private Problem AsWarning(string? network, Finding finding)
    {
        var code = finding.Code switch
        {
            FindingCode.PriceUnavailable => ErrorCode.PriceUnavailable,
            FindingCode.EnergyQualityMissing or FindingCode.IndexSourceIncomplete or FindingCode.ValuesNeeded => ErrorCode.MissingData,
            _ => ErrorCode.Invalid,
        };
        var text = finding.Holds
            ? new Message("FINDING_HOLDS", new { cause = finding.Text, finding = new Worded(finding.Id, $" ({finding.Id})", "") })
            : finding.Text!;
        var isOfNetwork = finding.Subject == $"network/{network}";
        return new(code, text, isOfNetwork ? FindingPlaces.Of(finding, write.Book.Network(network!).Network) : null, finding.Citation);
    }

    private async Task<List<(string? Network, Finding Finding)>> AllAsync() => [.. ofBook ??= await ReviewBookAsync(), .. ofContracts];

    private async Task<List<(string? Network, Finding Finding)>> ReviewBookAsync()
    {
        if (write.Book == Before)
        {
            return [];
        }

        var (today, moves) = (German.Today(write.Now), PriceMove.Between(Before, write.Book));
        List<(string? Network, Finding Finding)> found = [];
        foreach (var after in write.Book.Networks.Where(network => network != Before.FindNetwork(network.Network.Key)))
        {
            var key = after.Network.Key;
            found.AddRange(ChangeCheck.OfNetwork(Before.FindNetwork(key), after, moves, today).Select(finding => ((string?)key, finding)));
        }

        var indices = write.Book.Indices.Where(index => !ReferenceEquals(index, Before.FindIndex(index.Key))).ToList();

        // To bring back an earlier value is what an undo is for.
        var revised = indices.Select(index => index.Key).Where(key => write.Undoes is null && Before.FindIndex(key) is not null);
        var revisions = await write.Db.ValueRevisionsAsync([.. revised], write.Cancellation);
        foreach (var index in indices)
        {
            // The last revision of a period is the one just written, and the one before it was in force.
            var superseded = revisions.Where(period => period.Key.Index == index.Key).SelectMany(
                period => period.SkipLast(2),
                (period, old) => (period.Key.BaseYear, new IndexValue(IndexPeriod.Parse(period.Key.Period), old.Value, old.Status)));
            found.AddRange(ChangeCheck.OfIndex(Before.FindIndex(index.Key), index, [.. superseded]).Select(finding => ((string?)null, finding)));
        }

        return found;
    }

    private async Task ReviewAsync(IReadOnlyList<(Contract? Before, Contract After)> edits)
    {
        var withOtherMeters = edits.Where(edit => edit.Before is null || !MeterUse.Of(edit.Before).SequenceEqual(MeterUse.Of(edit.After)));
        var others = await write.Db.OtherMeterUsesAsync(withOtherMeters.Select(edit => edit.After), write.Cancellation);
        foreach (var (before, after) in edits)
        {
            var network = write.Book.Network(after.Network);
            var open = ContractCheck.Run(after, network, others[after.Number]).Where(finding => finding.Acceptance is null).ToList();
            var known = open.Count == 0 || before is null
                ? []
                : ContractCheck.Run(before, Before.Network(before.Network), others[after.Number]).Select(finding => finding.Id);
            foreach (var finding in open.ExceptBy(known, finding => finding.Id))
            {
                Add(after.Network, finding);
            }
        }
    }

    private void Add(string network, Finding finding)
    {
        if (ofContracts.Count < MostOfContracts)
        {
            ofContracts.Add((network, finding));
        }
        else
        {
            unlisted++;
        }
    }
}
