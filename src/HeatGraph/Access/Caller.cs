using HeatGraph.Disclosures;
using HeatGraph.Storage;
using HeatGraph.Storage.Archive;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Access;

/// <summary>Who is asking. Every query for contracts, customers or documents is narrowed here, and nowhere else.</summary>
/// <param name="Name">The token's subject; null without a token.</param>
public sealed record Caller(string? Name, IReadOnlyList<Role> Roles)
{
    public static Caller Anonymous { get; } = new(null, []);

    /// <summary>Whoever runs a command. They can open the data folder, and so may do everything.</summary>
    public static Caller Operator { get; } = new($"cli:{Environment.UserName}", [Role.Admin]);

    /// <summary>Those that a customer's token is for. A landlord or a property manager has several.</summary>
    public string[] CustomerNumbers { get; init; } = [];

    /// <inheritdoc cref="Writer.SeenChange"/>
    public long? SeenChange { get; init; }

    /// <summary>When the token expires; null without one. Whatever outlasts a request must end then.</summary>
    public DateTimeOffset? ExpiresAt { get; init; }

    public bool IsStaff => Has(Role.Legal) || Has(Role.Clerk);

    public bool SeesAllCustomers => IsStaff || Has(Role.Portal);

    /// <summary>The admin has every role's rights.</summary>
    public bool Has(Role role) => Roles.Contains(role) || Roles.Contains(Role.Admin);

    /// <exception cref="RefusalException">Unless the caller has one of the roles.</exception>
    public void Require(params IReadOnlyList<Role> roles)
    {
        if (roles.Any(Has))
        {
            return;
        }

        var names = NamesOf(roles).ToList();
        var needed = new Worded(string.Join(", ", names), string.Join(" or ", names), string.Join(" oder ", names));
        if (Name is null)
        {
            throw new RefusalException(ErrorCode.Unauthenticated, new Message("TOKEN_NEEDED", new { roles = needed }));
        }

        throw new RefusalException(ErrorCode.Forbidden, new Message("ROLE_NEEDED", new { roles = needed }));
    }

    public bool HasExpired(TimeProvider clock) => ExpiresAt <= clock.GetUtcNow();

    public bool MaySee(string customerNumber) => SeesAllCustomers || CustomerNumbers.Contains(customerNumber);

    public IQueryable<ContractRow> Narrow(IQueryable<ContractRow> rows) =>
        SeesAllCustomers ? rows : rows.Where(row => CustomerNumbers.Contains(row.CustomerNumber));

    public IQueryable<CustomerRow> Narrow(IQueryable<CustomerRow> rows) =>
        SeesAllCustomers ? rows : rows.Where(row => CustomerNumbers.Contains(row.Number));

    /// <summary>The documents to look for one in, by its id or its contract.</summary>
    public IQueryable<DocumentRow> DocumentsIn(Db db) => Narrow(db.Documents, db);

    /// <summary>The same documents, for a list. That of a customer or a stranger does not grow with the archive.</summary>
    public IQueryable<DocumentRow> ListedDocumentsIn(Db db) => Narrow(SeesAllCustomers ? db.Documents : db.WithinReachOf(CustomerNumbers), db);

    public IQueryable<DocumentRow> Narrow(IQueryable<DocumentRow> rows, Db db)
    {
        // An erased customer's number may have gone to someone else since.
        var open = Has(Role.Legal) ? rows : rows.Where(row => row.RestrictedAt == null);
        if (IsStaff)
        {
            return open;
        }

        var finals = open.Where(row => row.Mode == DocumentMode.Final);
        if (SeesAllCustomers)
        {
            return finals;
        }

        if (CustomerNumbers.Length == 0)
        {
            return finals.Where(row => row.Kind == DocumentKind.PriceSheet);
        }

        var theirs = db.IdsInInboxesOf(CustomerNumbers);
        return finals.Where(row => row.Kind == DocumentKind.PriceSheet || theirs.Contains(row.Id));
    }

    public Writer Writing(string? idempotencyKey) => new(Name!, idempotencyKey) { SeenChange = SeenChange };

    /// <summary>As tokens spell them, with the admin, who has every role's rights.</summary>
    internal static IEnumerable<string> NamesOf(IEnumerable<Role> roles) =>
        roles.Append(Role.Admin).Distinct().Select(role => role.ToString().ToLowerInvariant());
}
