using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Networks;

/// <summary>The facts that are recorded about a network between imports of its file.</summary>
public static class NetworkChanges
{
    /// <summary>Adds a year's energy quality, or replaces it.</summary>
    public static Network Record(this Network network, EnergyQuality quality)
    {
        RefusalException.ThrowIfAny(quality.Problems());
        var others = network.EnergyQualities.Where(other => other.Year != quality.Year);
        return network with { EnergyQualities = [.. others.Append(quality with { IsRecorded = true }).OrderBy(other => other.Year)] };
    }

    /// <summary>Adds a year's fuels, or replaces them.</summary>
    public static Network RecordFuels(this Network network, FuelUse use)
    {
        var others = network.FuelUses.Where(other => other.Year != use.Year);
        return network with { FuelUses = [.. others.Append(use with { IsRecorded = true }).OrderBy(other => other.Year)] };
    }

    /// <summary>Adds a published price, or replaces the one for the very same days.</summary>
    /// <param name="unit">The unit that it is given in, if not the component's own.</param>
    public static Network Publish(this Network network, string tariff, string component, PublishedPrice given, PriceUnit? unit = null) =>
        network.Change(tariff, component, old =>
        {
            var price = unit is null ? given : InUnitOf(old, given, unit);
            var others = old.Published.Where(other => (other.Tier, other.Validity) != (price.Tier, price.Validity)).ToList();
            if (old.MistakeIn(price) is { } mistake)
            {
                throw new RefusalException(ErrorCode.Invalid, mistake);
            }

            if (others.Find(price.Clashes) is { } clash)
            {
                throw new RefusalException(
                    ErrorCode.Conflict, new Message("PUBLISHED_PRICE_CLASHES", new { net = clash.Net, period = clash.Validity }));
            }

            return old with { Published = [.. others, price with { IsRecorded = true }] };
        });

    /// <summary>Takes back the published price that holds on a day.</summary>
    public static Network Unpublish(this Network network, string tariff, string component, string? tier, DateOnly day) =>
        network.Change(tariff, component, old =>
        {
            var found = old.Published.FirstOrDefault(price => price.Tier == tier && price.Validity.Contains(day))
                ?? throw new RefusalException(ErrorCode.NotFound, new Message("PUBLISHED_PRICE_UNKNOWN", new { component = old, day }));
            return old with { Published = [.. old.Published.Where(price => price != found)] };
        });

    /// <summary>This network, as a file describes it, with the recorded facts that the file does not speak of.</summary>
    public static Network KeepingRecordedFactsOf(this Network network, Network stored)
    {
        var qualities = network.EnergyQualities.Select(quality => StillRecorded(quality, stored))
            .UnionBy(stored.EnergyQualities.Where(quality => quality.IsRecorded), quality => quality.Year);
        network = network with { EnergyQualities = [.. qualities.OrderBy(quality => quality.Year)], Acceptances = stored.Acceptances };
        var fuels = network.FuelUses.Select(use => StillRecorded(use, stored))
            .UnionBy(stored.FuelUses.Where(use => use.IsRecorded), use => use.Year);
        network = network with { FuelUses = [.. fuels.OrderBy(use => use.Year)] };
        foreach (var tariff in stored.Tariffs)
        {
            foreach (var component in tariff.Components)
            {
                foreach (var price in component.Published.Where(price => price.IsRecorded))
                {
                    network = network.Keeping(tariff, component, price);
                }
            }
        }

        return network;
    }

    /// <summary>A file that was written from the store repeats what is recorded there, and does not thereby take it over.</summary>
    private static EnergyQuality StillRecorded(EnergyQuality given, Network stored)
    {
        var recorded = given with { IsRecorded = true };
        var isRepeated = stored.EnergyQualities.Any(old => old.Carriers.SequenceEqual(given.Carriers)
            && old.Technologies.SequenceEqual(given.Technologies)
            && old with { Carriers = given.Carriers, Technologies = given.Technologies } == recorded);
        return isRepeated ? recorded : given;
    }

    private static FuelUse StillRecorded(FuelUse given, Network stored) =>
        given with { IsRecorded = stored.FuelUses.Any(old => old.IsRecorded && old.Year == given.Year && old.Fuels.SequenceEqual(given.Fuels)) };

    private static Network Keeping(this Network network, Tariff tariff, PriceComponent component, PublishedPrice price)
    {
        var successor = network.Tariffs.Where(other => other.Key == tariff.Key)
            .SelectMany(other => other.Components).FirstOrDefault(other => other.Key == component.Key);
        if (successor?.Published.Any(price.Clashes) == true)
        {
            PublishedPrice StillRecorded(PublishedPrice given) => given with { IsRecorded = true } == price ? price : given;
            return network.Change(tariff.Key, component.Key, old => old with { Published = [.. old.Published.Select(StillRecorded)] });
        }

        if (successor is null || successor.MistakeIn(price) is not null)
        {
            var text = new Message("RECORDED_PRICE_HAS_NO_PLACE", new { net = price.Net, tariff, component, period = price.Validity });
            throw new RefusalException(ErrorCode.Conflict, text);
        }

        return network.Change(tariff.Key, component.Key, old => old with { Published = [.. old.Published, price] });
    }

    private static PublishedPrice InUnitOf(PriceComponent component, PublishedPrice price, PriceUnit unit)
    {
        var isFlat = component.VersionOn(price.Validity.From)?.Tiers.Any(tier => tier.Key == price.Tier && tier.IsFlat) == true;
        var own = isFlat ? component.Unit.Flat : component.Unit;
        if (!unit.ConvertsTo(own))
        {
            var text = new Message("PUBLISHED_IN_OTHER_UNIT", new { component, unit = own, given = unit });
            throw new RefusalException(ErrorCode.Invalid, text, new(Field: "unit"));
        }

        return price with { Net = unit.Convert(price.Net, own), PrintedGross = price.PrintedGross is { } gross ? unit.Convert(gross, own) : null };
    }

    private static Network Change(this Network network, string tariffKey, string componentKey, Func<PriceComponent, PriceComponent> change)
    {
        var tariff = network.Tariff(tariffKey);
        var component = change(tariff.Component(componentKey));
        var changed = tariff with { Components = [.. tariff.Components.Select(old => old.Key == componentKey ? component : old)] };
        return network with { Tariffs = [.. network.Tariffs.Select(old => old.Key == tariffKey ? changed : old)] };
    }
}
