using HeatGraph.Disclosures;
using HeatGraph.Storage;
using HeatGraph.Storage.Rows;

namespace HeatGraph.Access;

/// <summary>Who is asking. Every query for contracts, customers or documents is narrowed here, and nowhere else.</summary>
/// <param name="Name">The token's subject; null without a token.</param>
public sealed record Caller(string? Name, IReadOnlyList<Role> Roles, string? CustomerNumber = null)
{
    public static Caller Anonymous { get; } = new(null, []);

    /// <summary>Whoever runs a command. They can open the data folder, and so may do everything.</summary>
    public static Caller Operator { get; } = new($"cli:{Environment.UserName}", [Role.Admin]);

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

    public IQueryable<DocumentRow> Narrow(IQueryable<DocumentRow> rows)
    {
        if (IsStaff)
        {
            return rows;
        }

        var finals = rows.Where(row => row.Mode == DocumentMode.Final);
        return SeesAllCustomers
            ? finals
            : finals.Where(row => row.Kind == DocumentKind.PriceSheet || (row.CustomerNumber != null && row.CustomerNumber == CustomerNumber));
    }

    public Writer Writing(string? idempotencyKey) => new(Name!, idempotencyKey);

    internal static string Words(IEnumerable<Role> roles) =>
        string.Join(" or ", roles.Append(Role.Admin).Distinct().Select(role => role.ToString().ToLowerInvariant()));
}
