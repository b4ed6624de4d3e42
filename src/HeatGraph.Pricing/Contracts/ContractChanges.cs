namespace HeatGraph.Pricing.Contracts;

/// <summary>The business actions on a contract's term, tariff, prices and instalments. <see cref="ContractRules"/> judges the result.</summary>
public static class ContractChanges
{
    /// <summary>New terms from a day after the last change. What is not changed carries on.</summary>
    public static Contract ChangeTerms(this Contract contract, DateOnly from, Func<ContractTerms, ContractTerms> change) =>
        contract.Terms[^1].From < from
            ? contract with { Terms = [.. contract.Terms, change(contract.Terms[^1]) with { From = from }] }
            : throw new RefusalException(
                ErrorCode.Conflict,
                $"Terms from {from:O} would overlap those that hold from {contract.Terms[^1].From:O}. "
                + "Choose a later day, or correct or withdraw those.",
                new(Field: "from"));

    /// <summary>Mends the terms that start on a day.</summary>
    public static Contract CorrectTerms(this Contract contract, DateOnly from, Func<ContractTerms, ContractTerms> change)
    {
        var wrong = contract.TermsFrom(from);
        return contract with { Terms = [.. contract.Terms.Select(terms => terms == wrong ? change(terms) with { From = from } : terms)] };
    }

    /// <summary>Takes back a change of terms, so that the ones before carry on.</summary>
    public static Contract WithdrawTerms(this Contract contract, DateOnly from) => contract.TermsFrom(from) != contract.Terms[0]
        ? contract with { Terms = [.. contract.Terms.Where(terms => terms.From != from)] }
        : throw new RefusalException(ErrorCode.Invalid, "A contract's first terms cannot be withdrawn. Correct them instead.", new(Field: "from"));

    /// <summary>Sets the last day of supply; null takes an end back.</summary>
    public static Contract End(this Contract contract, DateOnly? lastDay) =>
        contract with { Validity = DateRange.Checked(contract.Validity.From, lastDay ?? DateRange.LastDay) };

    public static Contract Agree(this Contract contract, AgreedPrice price) =>
        contract with { AgreedPrices = [.. contract.AgreedPrices.Append(price).OrderBy(agreed => agreed.Validity.From)] };

    /// <summary>Ends the agreed price that holds on a day, so that the tariff's applies from that day.</summary>
    public static Contract EndAgreedPrice(this Contract contract, string component, DateOnly from)
    {
        var ended = contract.AgreedPrices.FirstOrDefault(price => price.Component == component && price.Validity.Contains(from))
            ?? throw new RefusalException(ErrorCode.NotFound, $"No price of '{Spelling.Shorten(component)}' is agreed for {from:O}. Check both.");
        var others = contract with { AgreedPrices = [.. contract.AgreedPrices.Where(price => price != ended)] };
        return from == ended.Validity.From ? others : others.Agree(ended with { Validity = new(ended.Validity.From, from.AddDays(-1)) });
    }

    /// <summary>Adds instalments. One with the same day, reference and amount as a stored one is passed over.</summary>
    public static Contract Receive(this Contract contract, IEnumerable<(Instalment Instalment, Place? Place)> instalments)
    {
        var refusals = new Refusals();
        var all = contract.Instalments.ToDictionary(paid => (paid.PaidOn, paid.Reference));
        var given = new HashSet<(DateOnly, string?)>();
        foreach (var (paid, place) in instalments)
        {
            var key = (paid.PaidOn, paid.Reference);
            if (ContractRules.Mistake(contract, paid) is { } mistake)
            {
                refusals.Add(ErrorCode.Invalid, mistake, place);
            }
            else if (!given.Add(key) || all.GetValueOrDefault(key, paid) != paid)
            {
                var message = $"There are two instalments on {paid.PaidOn:O}: {all[key].Gross} and {paid.Gross}. "
                    + "Give each its own reference, or keep one.";
                refusals.Add(ErrorCode.Conflict, message, place);
            }
            else
            {
                all[key] = paid with { Gross = paid.Gross.ToFraction().ToCents() };
            }
        }

        refusals.ThrowIfAny();
        return contract with { Instalments = [.. all.Values.OrderBy(paid => paid.PaidOn).ThenBy(paid => paid.Reference, StringComparer.Ordinal)] };
    }

    public static Contract WithdrawInstalment(this Contract contract, DateOnly paidOn, string? reference) =>
        contract.Instalments.FirstOrDefault(paid => (paid.PaidOn, paid.Reference) == (paidOn, reference)) is { } wrong
            ? contract with { Instalments = [.. contract.Instalments.Where(paid => paid != wrong)] }
            : throw new RefusalException(ErrorCode.NotFound, $"There is no such instalment on {paidOn:O}. Check the day and the reference.");

    private static ContractTerms TermsFrom(this Contract contract, DateOnly from) => contract.Terms.FirstOrDefault(terms => terms.From == from)
        ?? throw new RefusalException(
            ErrorCode.NotFound,
            $"No terms start on {from:O}. Use one of: {string.Join(", ", contract.Terms.Select(terms => $"{terms.From:O}"))}.",
            new(Field: "from"));
}
