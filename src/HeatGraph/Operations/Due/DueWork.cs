using HeatGraph.Pricing.Prices;

namespace HeatGraph.Operations.Due;

/// <summary>Where a network stands with its price adjustments.</summary>
/// <param name="NetworkKey">The key of the network.</param>
/// <param name="Latest">The latest adjustment that has come, whose work may be overdue; null before the first tariff starts.</param>
/// <param name="Next">The next adjustment; null if no price will be set again.</param>
public sealed record DueWork(string NetworkKey, DueAdjustment? Latest, DueAdjustment? Next);

/// <summary>One day on which prices are set anew, and what has been done for it.</summary>
/// <param name="Day">The first day of the new prices.</param>
/// <param name="Tariffs">The tariffs that it concerns.</param>
/// <param name="Missing">The values that its prices still lack, each once.</param>
/// <param name="Sheet">Whether a final price sheet covers the day.</param>
/// <param name="Contracts">How many contracts are supplied on that day and the day before, under a tariff whose price changes or may change.</param>
/// <param name="ContractsNotified">How many of those have a final notice of their own. These notices are not held against today's figures.</param>
public sealed record DueAdjustment(
    DateOnly Day, IReadOnlyList<DueTariff> Tariffs, IReadOnlyList<MissingInput> Missing, IssueStatus Sheet, int Contracts, int ContractsNotified);

/// <summary>What an adjustment does to one tariff.</summary>
/// <param name="TariffKey">The key of the tariff.</param>
/// <param name="ComponentKeys">The components whose prices are set anew.</param>
/// <param name="IsProvisional">Whether one of those prices may still change.</param>
/// <param name="Notice">Whether the tariff has a final notice for all its customers.</param>
public sealed record DueTariff(string TariffKey, IReadOnlyList<string> ComponentKeys, bool IsProvisional, IssueStatus Notice);

/// <summary>Whether a final document is there.</summary>
public enum IssueStatus
{
    /// <summary>None has been issued.</summary>
    NotIssued,

    /// <summary>One has been issued, and its figures stand.</summary>
    Issued,

    /// <summary>One has been issued, and its figures have changed since.</summary>
    Outdated,

    /// <summary>None is needed: no price changes, or the tariff only starts.</summary>
    NotNeeded,
}
