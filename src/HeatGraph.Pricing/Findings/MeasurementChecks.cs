using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Pricing.Findings;

/// <summary>Measured figures that can hardly be true. docs/findings.md gives the reason for each limit.</summary>
internal static class MeasurementChecks
{
    private const decimal AboveCapacity = 3;
    private const decimal LeastCelsius = 15;
    private const decimal MostCelsius = 130;

    /// <summary>A month's peak follows the season, so only periods of most of a year are compared with each other.</summary>
    private const int DaysToCompare = 300;
    private const decimal BetweenYears = 4;

    public static IEnumerable<Finding> Run(Contract contract, Network network)
    {
        foreach (var figure in contract.Measurements)
        {
            var terms = contract.TermsOn(figure.Period.From);
            var attribute = network.Tariff(terms.Tariff).Attributes.FirstOrDefault(declared => declared.Key == figure.Key);
            var earlier = contract.Measurements.LastOrDefault(other => other.Key == figure.Key && other.Period.To < figure.Period.From);
            var isImpossible = attribute?.Unit switch
            {
                "kW" => figure.Value > terms.Terms.CapacityKw * AboveCapacity,
                "°C" => figure.Value is < LeastCelsius or > MostCelsius,
                _ => false,
            };
            var jumps = earlier is { Period.Days: >= DaysToCompare } && figure.Period.Days >= DaysToCompare
                && Apart.ByMoreThan(BetweenYears, earlier.Value, figure.Value);
            if (isImpossible || jumps)
            {
                var name = Worded.Named(figure.Key, attribute?.Name ?? figure.Key);
                var text = new Message(
                    "MEASUREMENT_UNUSUAL", new { contract = contract.Number, figure = name, days = figure.Period, value = figure.Value });
                yield return new Finding(FindingCode.MeasurementUnusual, Severity.Error, $"measurements/{figure.Key}", text)
                    .Touching(new FigureScope(FigureKind.Terms, figure.Period));
            }
        }
    }
}
