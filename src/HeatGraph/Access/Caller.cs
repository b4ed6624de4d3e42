using HeatGraph.Disclosures;
using HeatGraph.Storage;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Access;

/// <summary>What a token's holder may do, beyond reading what is public.</summary>
public enum Role
{
    /// <summary>Reads their own contracts, breakdowns and final documents.</summary>
    Customer,

    /// <summary>Reads those of every customer, and submits readings.</summary>
    Portal,

    /// <summary>Reads everything, manages templates and generates documents.</summary>
    Legal,

    /// <summary>Does everything, including changes to tariffs, indices and contracts.</summary>
    Admin,
}

/// <summary>Who is asking. Every query for contracts, customers or documents is narrowed here, and nowhere else.</summary>
/// <param name="Name">The token's subject; null without a token.</param>
public sealed record Caller(string? Name, IReadOnlyList<Role> Roles, string? CustomerNumber = null)
{
    public static Caller Anonymous { get; } = new(null, []);

    public bool IsStaff => Has(Role.Legal);

    private bool SeesAllCustomers => IsStaff || Has(Role.Portal);

    /// <summary>The admin has every role's rights.</summary>
    public bool Has(Role role) => Roles.Contains(role) || Roles.Contains(Role.Admin);

    /// <exception cref="RefusalException">Unless the caller has one of the roles.</exception>
    public void Require(params IReadOnlyList<Role> roles)
    {
        if (!roles.Any(Has))
        {
            throw Name is null
                ? new RefusalException(
                    ErrorCode.Unauthenticated, $"This needs a token with the role {Words(roles)}. Send it as 'Authorization: Bearer …'.")
                : new RefusalException(ErrorCode.Forbidden, $"This needs the role {Words(roles)}. Use a token that has it.");
        }
    }

    public bool MaySee(string customerNumber) => SeesAllCustomers || customerNumber == CustomerNumber;

    public IQueryable<ContractRow> Narrow(IQueryable<ContractRow> rows) =>
        SeesAllCustomers ? rows : rows.Where(row => row.CustomerNumber == CustomerNumber);

    public IQueryable<CustomerRow> Narrow(IQueryable<CustomerRow> rows) => SeesAllCustomers ? rows : rows.Where(row => row.Number == CustomerNumber);

    public IQueryable<DocumentRow> Narrow(IQueryable<DocumentRow> rows) =>
        IsStaff ? rows
        : Has(Role.Portal) ? rows.Where(row => row.Mode == DocumentMode.Final)
        : rows.Where(row => row.Mode == DocumentMode.Final
            && (row.Kind == DocumentKind.PriceSheet || (row.CustomerNumber != null && row.CustomerNumber == CustomerNumber)));

    public Writer Writing(string? idempotencyKey) => new(Name!, idempotencyKey);

    internal static string Words(IEnumerable<Role> roles) =>
        string.Join(" or ", roles.Append(Role.Admin).Distinct().Select(role => role.ToString().ToLowerInvariant()));
}
