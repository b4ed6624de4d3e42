namespace HeatGraph.Pricing.Contracts;

/// <summary>The business actions on a contract's term, tariff, prices and instalments. <see cref="ContractRules"/> judges the result.</summary>
public static class ContractChanges
{
    /// <summary>New terms from a day after the last change. What is not changed carries on.</summary>
    public static Contract ChangeTerms(this Contract contract, DateOnly from, Func<ContractTerms, ContractTerms> change)
    {
        var last = contract.Terms[^1];
        if (from <= last.From)
        {
            throw new RefusalException(ErrorCode.Conflict, new Message("TERMS_OVERLAP", new { from, earlier = last.From }), new(Field: "from"));
        }

        return contract with { Terms = [.. contract.Terms, change(last) with { From = from }] };
    }

    /// <summary>Mends the terms that start on a day.</summary>
    public static Contract CorrectTerms(this Contract contract, DateOnly from, Func<ContractTerms, ContractTerms> change)
    {
        var wrong = contract.TermsFrom(from);
        return contract with { Terms = [.. contract.Terms.Select(terms => terms == wrong ? change(terms) with { From = from } : terms)] };
    }

    /// <summary>Takes back a change of terms, so that the ones before carry on.</summary>
    public static Contract WithdrawTerms(this Contract contract, DateOnly from)
    {
        if (contract.TermsFrom(from) == contract.Terms[0])
        {
            throw new RefusalException(ErrorCode.Invalid, new Message("FIRST_TERMS_STAY"), new(Field: "from"));
        }

        return contract with { Terms = [.. contract.Terms.Where(terms => terms.From != from)] };
    }

    /// <summary>Sets the last day of supply; null takes an end back.</summary>
    public static Contract End(this Contract contract, DateOnly? lastDay) =>
        contract with { Validity = DateRange.Checked(contract.Validity.From, lastDay ?? DateRange.LastDay) };

    /// <summary>Mends the first day of supply. The terms, meters and agreed prices that began on it move with it.</summary>
    public static Contract CorrectStart(this Contract contract, DateOnly start)
    {
        var wrong = contract.Validity.From;
        if (contract.Terms is [_, var next, ..] && next.From <= start)
        {
            var text = new Message("START_AFTER_NEXT_TERMS", new { start, from = next.From });
            throw new RefusalException(ErrorCode.Conflict, text, new(Field: "start"));
        }

        DateRange Moved(DateRange days) => days.From == wrong ? DateRange.Checked(start, days.To) : days;
        var agreed = contract.AgreedPrices.Select(price => price with { Validity = Moved(price.Validity) });
        return contract with
        {
            Validity = Moved(contract.Validity),
            Terms = [contract.Terms[0] with { From = start }, .. contract.Terms.Skip(1)],
            Meters = [.. contract.Meters.Select(meter => meter with { Service = Moved(meter.Service) })],
            AgreedPrices = [.. agreed.OrderBy(price => price.Validity.From)],
        };
    }

    public static Contract Agree(this Contract contract, AgreedPrice price) =>
        contract with { AgreedPrices = [.. contract.AgreedPrices.Append(price).OrderBy(agreed => agreed.Validity.From)] };

    /// <summary>Ends the agreed price that holds on a day, so that the tariff's applies from that day.</summary>
    public static Contract EndAgreedPrice(this Contract contract, string component, DateOnly from)
    {
        if (contract.AgreedPriceOn(from, component) is not { } ended)
        {
            var text = new Message("AGREED_PRICE_UNKNOWN", new { component = Spelling.Shorten(component), day = from });
            throw new RefusalException(ErrorCode.NotFound, text);
        }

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
                var text = new Message("TWO_INSTALMENTS_ON_A_DAY", new { day = paid.PaidOn, first = all[key].Gross, second = paid.Gross });
                refusals.Add(ErrorCode.Conflict, text, place);
            }
            else
            {
                all[key] = paid with { Gross = paid.Gross.ToFraction().ToCents() };
            }
        }

        refusals.ThrowIfAny();
        return contract with { Instalments = [.. all.Values.OrderBy(paid => paid.PaidOn).ThenBy(paid => paid.Reference, StringComparer.Ordinal)] };
    }

    public static Contract WithdrawInstalment(this Contract contract, DateOnly paidOn, string? reference)
    {
        if (contract.Instalments.FirstOrDefault(paid => (paid.PaidOn, paid.Reference) == (paidOn, reference)) is not { } wrong)
        {
            throw new RefusalException(ErrorCode.NotFound, new Message("INSTALMENT_UNKNOWN", new { day = paidOn }));
        }

        return contract with { Instalments = [.. contract.Instalments.Where(paid => paid != wrong)] };
    }

    private static ContractTerms TermsFrom(this Contract contract, DateOnly from)
    {
        if (contract.Terms.FirstOrDefault(terms => terms.From == from) is { } found)
        {
            return found;
        }

        var text = new Message("TERMS_UNKNOWN", new { from, days = contract.Terms.Select(terms => terms.From) });
        throw new RefusalException(ErrorCode.NotFound, text, new(Field: "from"));
    }
}
