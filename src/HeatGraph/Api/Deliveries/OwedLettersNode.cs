using HeatGraph.Access;
using HeatGraph.Api.Contracts;
using HeatGraph.Api.Documents;
using HeatGraph.Api.Networks;
using HeatGraph.Disclosures;
using HeatGraph.Operations.Deliveries;
using HeatGraph.Pricing.Prices;
using HotChocolate.Resolvers;
using HotChocolate.Types.Pagination;

namespace HeatGraph.Api.Deliveries;

/// <summary>The letters of one kind and period that a network's customers have not had.</summary>
[GraphQLName("LettersOwed")]
public sealed class OwedLettersNode
{
    private readonly OwedLetters owed;

    internal OwedLettersNode(OwedLetters owed, NetworkPrices network) => (this.owed, Network) = (owed, new(network));

    /// <summary>The network whose customers are owed them.</summary>
    public NetworkNode Network { get; }

    /// <summary>The kind of letter.</summary>
    public DocumentKind Kind => owed.Kind;

    /// <summary>The month or the year that they are about.</summary>
    public DateRange Period => owed.Period;

    /// <summary>How many there are at each stage. It looks at every contract of the network.</summary>
    public Task<OwedCounts> GetCountsAsync(CancellationToken cancellation) => owed.CountAsync(cancellation);

    /// <summary>The letters, in the order of their contracts' numbers.</summary>
    /// <param name="stage">Only those at this stage.</param>
    [UsePaging(ConnectionName = "OwedLetter")]
    public Task<Connection<OwedLetterNode>> GetLettersAsync(OwedStage? stage, IResolverContext context) => context.Keyset()
        .PageAsync(after => owed.EachAsync(after, context.RequestAborted).Where(each => stage is null || each.Stage == stage), each => each.Contract)
        .ToConnectionAsync(letter => new OwedLetterNode(letter));
}

/// <summary>A letter that a customer has not had.</summary>
[GraphQLName("OwedLetter")]
public sealed class OwedLetterNode
{
    private readonly OwedLetter letter;

    internal OwedLetterNode(OwedLetter letter) => this.letter = letter;

    /// <summary>How far it has come.</summary>
    public OwedStage Stage => letter.Stage;

    /// <summary>The contract that it is about.</summary>
    public async Task<ContractNode> GetContractAsync(ContractLoader contracts, Caller caller, CancellationToken cancellation) =>
        new(await contracts.LoadRequiredAsync((caller, letter.Contract), cancellation));

    /// <summary>Its final document; null until it is issued.</summary>
    public async Task<DocumentNode?> GetDocumentAsync(DocumentLoader documents, Caller caller, CancellationToken cancellation) =>
        letter.DocumentId is { } id ? new(await documents.LoadRequiredAsync((caller, id), cancellation)) : null;
}
