using HeatGraph.Pricing.Billing;

namespace HeatGraph.Pricing.Outlook;

/// <summary>A calendar year from its start, or from moving in, up to its last reading. Nothing beyond that is estimated.</summary>
/// <param name="Year">The calendar year.</param>
/// <param name="Breakdown">Use, cost and instalments of those days; null where there are errors.</param>
/// <param name="Errors">Why there is no breakdown; else empty.</param>
public sealed record YearSoFar(int Year, Breakdown? Breakdown, IReadOnlyList<Problem> Errors);
