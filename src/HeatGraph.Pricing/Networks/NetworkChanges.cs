using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Pricing.Networks;

/// <summary>The facts that are recorded about a network between imports of its file.</summary>
public static class NetworkChanges
{
    /// <summary>Adds a year's energy quality, or replaces it.</summary>
    public static Network Record(this Network network, EnergyQuality quality)
    {
        RefusalException.ThrowIfAny(quality.Mistakes().Select(mistake => new Problem(ErrorCode.Invalid, mistake.Message, new(Field: mistake.Field))));
        var others = network.EnergyQualities.Where(other => other.Year != quality.Year);
        return network with { EnergyQualities = [.. others.Append(quality with { IsRecorded = true }).OrderBy(other => other.Year)] };
    }

    /// <summary>Adds a published price, or replaces the one for the very same days.</summary>
    /// <param name="unit">The unit that it is given in, if not the component's own.</param>
    public static Network Publish(this Network network, string tariff, string component, PublishedPrice given, PriceUnit? unit = null) =>
        network.Change(tariff, component, old =>
        {
            var price = unit is null ? given : InUnitOf(old, given, unit);
            var others = old.Published.Where(other => (other.Tier, other.Validity) != (price.Tier, price.Validity)).ToList();
            if (old.Mistake(price) is { } mistake)
            {
                throw new RefusalException(ErrorCode.Invalid, mistake);
            }

            return others.Find(price.Clashes) is { } clash
                ? throw new RefusalException(
                    ErrorCode.Conflict, $"{clash.Net} is published from {clash.Validity}. Give those very days to replace it, or withdraw it first.")
                : old with { Published = [.. others, price with { IsRecorded = true }] };
        });

    /// <summary>Takes back the published price that holds on a day.</summary>
    public static Network Unpublish(this Network network, string tariff, string component, string? tier, DateOnly day) =>
        network.Change(tariff, component, old =>
        {
            var found = old.Published.FirstOrDefault(price => price.Tier == tier && price.Validity.Contains(day))
                ?? throw new RefusalException(ErrorCode.NotFound, $"No price of {component} is published for {day:O}. Check the day and the tier.");
            return old with { Published = [.. old.Published.Where(price => price != found)] };
        });

    /// <summary>This network, as a file describes it, with the recorded facts that the file does not speak of.</summary>
    public static Network KeepingRecordedFactsOf(this Network network, Network stored)
    {
        var qualities = network.EnergyQualities.UnionBy(stored.EnergyQualities.Where(quality => quality.IsRecorded), quality => quality.Year);
        var prices =
            from tariff in stored.Tariffs
            from component in tariff.Components
            from price in component.Published
            where price.IsRecorded
            select (Tariff: tariff.Key, Component: component.Key, Price: price);
        return prices.Aggregate(network with { EnergyQualities = [.. qualities.OrderBy(quality => quality.Year)] }, (result, kept) =>
        {
            var component = result.Tariffs.Where(tariff => tariff.Key == kept.Tariff)
                .SelectMany(tariff => tariff.Components).FirstOrDefault(component => component.Key == kept.Component);
            if (component?.Published.Any(kept.Price.Clashes) == true)
            {
                return result;
            }

            return component is not null && component.Mistake(kept.Price) is null
                ? result.Change(kept.Tariff, kept.Component, old => old with { Published = [.. old.Published, kept.Price] })
                : throw new RefusalException(
                    ErrorCode.Conflict,
                    $"The price {kept.Price.Net} recorded for {kept.Tariff}/{kept.Component} from {kept.Price.Validity} has no place in this file. "
                    + "Keep its component and tier, or withdraw the price first.");
        });
    }

    private static PublishedPrice InUnitOf(PriceComponent component, PublishedPrice price, PriceUnit unit)
    {
        var isFlat = component.VersionOn(price.Validity.From)?.Tiers.Any(tier => tier.Key == price.Tier && tier.IsFlat) == true;
        var own = isFlat ? component.Unit.Flat : component.Unit;
        return unit.ConvertsTo(own)
            ? price with { Net = unit.Convert(price.Net, own), PrintedGross = price.PrintedGross is { } gross ? unit.Convert(gross, own) : null }
            : throw new RefusalException(
                ErrorCode.Invalid, $"{component.Key} is charged in {own}, not in {unit}. Give that unit.", new(Field: "unit"));
    }

    private static Network Change(this Network network, string tariffKey, string componentKey, Func<PriceComponent, PriceComponent> change)
    {
        var tariff = network.Tariff(tariffKey);
        var component = change(tariff.Component(componentKey));
        var changed = tariff with { Components = [.. tariff.Components.Select(old => old.Key == componentKey ? component : old)] };
        return network with { Tariffs = [.. network.Tariffs.Select(old => old.Key == tariffKey ? changed : old)] };
    }
}
