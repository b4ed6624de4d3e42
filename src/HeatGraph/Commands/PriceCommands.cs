using System.CommandLine;
using HeatGraph.Operations;
using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Prices;
using HeatGraph.Storage;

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
                call.Output.WriteJson(new { Prices = network.Tariffs.SelectMany(tariff => tariff.On(day), (tariff, price) => Shape(tariff, price)) });
                return 0;
            }

            foreach (var tariff in network.Tariffs)
            {
                var heading = tariff.Validity.Contains(day) ? $"on {day:O}" : $"has prices only from {tariff.Validity}";
                await call.Output.WriteLineAsync($"{network.Network.Name}, {tariff.Tariff.Name}, {heading}");
                foreach (var price in tariff.On(day))
                {
                    Write(call.Output, price);
                }
            }

            return 0;
        });
    }

    public static Command Check()
    {
        var keys = new Argument<string[]>("NETWORK") { Description = "The networks' keys; all by default.", Arity = ArgumentArity.ZeroOrMore };
        var on = Arguments.Day("--on", "The day as of which to check; today by default.");
        return new Command("check", "Lists gaps and contradictions in networks. Exits with 1 if any is an error.")
        {
            keys, on, Arguments.Json,
        }.Does(call =>
        {
            var (book, day) = (call.Store.Book, DateRange.Checked(call.Get(on) ?? call.Today));
            var networks = (call.Get(keys) is { Length: > 0 } named ? named.Select(book.Network) : book.Networks)
                .Select(prices => new { prices.Network.Key, Findings = NetworkCheck.Run(prices, day) }).ToList();
            if (call.Get(Arguments.Json))
            {
                call.Output.WriteJson(new { Networks = networks });
            }
            else
            {
                networks.ForEach(network => Write(call.Output, network.Key, network.Findings));
                call.Output.WriteLine(networks.Count == 0
                    ? "There are no networks yet. Import one."
                    : "These are risks. A clause without a finding is not thereby lawful.");
            }

            return Task.FromResult(networks.Any(network => network.Findings.Any(finding => finding.Severity == Severity.Error)) ? 1 : 0);
        });
    }

    public static string Words(PriceStatus status) => status == PriceStatus.OnRequest ? "on request" : status.ToString().ToLowerInvariant();

    private static object Shape(TariffPrices tariff, Price price) => new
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
        Missing = price.Missing.Select(missing => missing.Message),
    };

    private static void Write(TextWriter output, Price price)
    {
        var tier = price.Version.Tiering is { } tiering ? $" ({tiering.By} {price.Tier.Band})" : "";
        var figures = price.Net is null ? "" : $"{price.Net} net, {price.Gross} gross {price.Unit}, ";
        output.WriteLine($"  {price.Component.Key,-4} {price.Component.Name}{tier}: {figures}{Words(price.Status)}");
        if (price.Derivation is { } derivation)
        {
            var remark = price.Origin == PriceOrigin.Published ? ", but the published price is charged" : "";
            output.WriteLine($"       {derivation.FormulaWithValues} = {derivation.Result} {price.Component.Unit}{remark}");
        }

        foreach (var missing in price.Missing)
        {
            output.WriteLine($"       {missing.Message}");
        }
    }

    private static void Write(TextWriter output, string network, IReadOnlyList<Finding> findings)
    {
        output.WriteLine($"{network}: {findings.Count} finding{(findings.Count == 1 ? "" : "s")}");
        foreach (var finding in findings)
        {
            var code = System.Text.Json.JsonNamingPolicy.SnakeCaseUpper.ConvertName(finding.Code.ToString());
            var citation = finding.Citation is null ? "" : $" ({finding.Citation})";
            output.WriteLine($"  {finding.Severity.ToString().ToLowerInvariant()} {code} at {finding.Place}{citation}");
            output.WriteLine($"    {finding.Message}");
        }
    }
}
