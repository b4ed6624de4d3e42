using System.CommandLine;
using HeatGraph.Pricing.Prices;

namespace HeatGraph.Commands;

internal static class PriceCommands
{
    public static Command Prices()
    {
        var on = Arguments.Day("--on", "The day of delivery; today by default.");
        return new Command("prices", "Prints a network's prices on a day, each with its formula filled in.")
        {
            Arguments.Network, on, Arguments.Json, Arguments.Examples,
        }.Does(async call =>
        {
            await call.LoadExamplesIfAskedAsync();
            var (network, day) = (call.Store.Book.Network(call.Get(Arguments.Network)), DateRange.Checked(call.Get(on) ?? call.Today));
            if (call.Get(Arguments.Json))
            {
                var prices = network.Tariffs.SelectMany(tariff => tariff.On(day), (tariff, price) => Shape(tariff, price, call.Reader));
                call.SayInJson(new { Prices = prices });
                return 0;
            }

            foreach (var tariff in network.Tariffs)
            {
                var name = $"{network.Network.Name}, {tariff.Tariff.Name}";
                call.Say(tariff.Validity.Contains(day)
                    ? new Message("PRICES_ON_DAY", new { tariff = name, day })
                    : new Message("PRICES_ONLY_WITHIN", new { tariff = name, period = tariff.Validity }));
                foreach (var price in tariff.On(day))
                {
                    Write(call, price);
                }
            }

            return 0;
        });
    }

    private static object Shape(TariffPrices tariff, Price price, Reader reader) => new
    {
        Tariff = tariff.Tariff.Key,
        Component = price.Component.Key,
        Tier = price.Version.Tiering is null ? null : price.Tier.Key,
        price.Validity,
        price.Status,
        price.Net,
        price.Gross,
        price.ClauseNet,
        price.Unit,
        price.Derivation?.FormulaWithValues,
        Missing = price.Missing.Select(missing => missing.Text?.For(reader) ?? missing.Message),
    };

    private static void Write(Invocation call, Price price)
    {
        var (output, reader) = (call.Output, call.Reader);
        var tier = price.Version.Tiering is { } tiering ? $" ({tiering.By} {Parameter.Of(price.Tier.Band).For(reader)})" : "";
        var figures = price.Net is null
            ? Parameter.Of(price.Status)
            : new Message("PRICE_FIGURES", new { net = price.Net, gross = price.Gross, unit = price.Unit, status = price.Status });
        output.WriteLine($"  {price.Component.Key,-4} {price.Component.Name}{tier}: {figures.For(reader)}");
        if (price.Derivation is { } derivation)
        {
            var calculation = $"{derivation.FormulaWithValues} = {derivation.Result} {price.Component.Unit}";
            var line = price.Origin == PriceOrigin.Published ? new Message("PRICE_PUBLISHED_INSTEAD", new { calculation }).For(reader) : calculation;
            output.WriteLine($"       {line}");
        }

        foreach (var missing in price.Missing)
        {
            output.WriteLine($"       {missing.Text?.For(reader) ?? missing.Message}");
        }
    }
}
