using HeatGraph.Pricing.Contracts;

namespace HeatGraph.Pricing.Billing;

/// <summary>A breakdown set against the instalments paid within its period. Amounts are gross euros.</summary>
public sealed class Settlement
{
    public Settlement(Breakdown breakdown)
    {
        Instalments = [.. breakdown.Contract.InstalmentsFor(breakdown.Period)];
        Paid = Instalments.Sum(instalment => instalment.Gross).WithAtLeast(2);
        Balance = breakdown.Gross - Paid;
    }

    /// <summary>The instalments that count, oldest first.</summary>
    public IReadOnlyList<Instalment> Instalments { get; }

    /// <summary>The sum of those instalments, in gross euros.</summary>
    public decimal Paid { get; }

    /// <summary>What the customer still owes (Nachzahlung). Negative, it is their credit (Guthaben).</summary>
    public decimal Balance { get; }
}
