using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using HeatGraph.Disclosures.Content;
using HeatGraph.Pricing.Billing;
using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Disclosures;

/// <summary>A figure that is no longer what a document was issued with.</summary>
/// <param name="Figure">What it is, in English, such as "price standard/AP from 2025-01-01".</param>
/// <param name="Issued">Its value in the document; null if the document did not have it.</param>
/// <param name="Current">Its value by the data stored now; null if there is none any more.</param>
public sealed record FigureChange(string Figure, string? Issued, string? Current);

/// <summary>Which figures are listed. A document is not out of date merely because a later release lists others.</summary>
internal enum FigureSet
{
    Current,
    FirstRelease,
}

/// <summary>The prices, index values and quantities behind a document, by name and apart from its wording.</summary>
/// <remarks>The archive compares these across versions, so names and spellings are a stored format.</remarks>
public sealed class Figures
{
    private readonly SortedDictionary<string, string> values = new(StringComparer.Ordinal);

    public string Sha256 => field ??= Convert.ToHexStringLower(
        SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', values.Select(figure => $"{figure.Key}={figure.Value}")))));

    internal IReadOnlyDictionary<string, string> Values => values;

    /// <summary>The figures in an archived document's data.</summary>
    public static Figures Read(byte[] dataJson)
    {
        var figures = new Figures();
        using var data = JsonDocument.Parse(dataJson, new() { MaxDepth = ContentJson.MaxDepth });
        foreach (var figure in data.RootElement.GetProperty("figures").EnumerateObject())
        {
            figures.Add(figure.Name, figure.Value.GetString());
        }

        return figures;
    }

    public IReadOnlyList<FigureChange> ChangesSince(Figures issued) =>
    [
        .. from name in issued.values.Keys.Union(values.Keys).Order(StringComparer.Ordinal)
           let change = new FigureChange(name, issued.values.GetValueOrDefault(name), values.GetValueOrDefault(name))
           where change.Issued != change.Current
           select change,
    ];

    internal static string ConsumptionOf(Breakdown breakdown) => $"{breakdown.ConsumptionKwh} kWh{(breakdown.IsEstimated ? ", estimated" : "")}";

    internal Figures Add(string name, decimal? value) => Add(name, value?.ToString());

    /// <summary>Further values under one name, such as the zones of a price, are listed in their order.</summary>
    internal Figures Add(string name, string? value)
    {
        if (value is not null)
        {
            values[name] = values.TryGetValue(name, out var earlier) && earlier != value ? $"{earlier}; {value}" : value;
        }

        return this;
    }

    /// <summary>A breakdown's lines, consumption and total.</summary>
    internal Figures Add(Breakdown breakdown)
    {
        foreach (var line in breakdown.Lines)
        {
            var price = line.Surcharge switch
            {
                { CapCentsPerKwh: { } cap } => $"at most {cap} ct/kWh",
                { } surcharge => $"{surcharge.Percent} %",
                null => $"{line.UnitPrice} {line.Unit}",
            };
            Add(
                $"line {line.Component?.Key ?? line.Surcharge!.Key} from {line.Period.From:O}",
                $"{line.Quantity} × {price} = {line.Net}{(line.IsProvisional ? ", provisional" : "")}");
        }

        return Add("consumption", ConsumptionOf(breakdown)).Add("gross", breakdown.Gross);
    }

    /// <summary>The rules over quantities and whole bills. A tariff without any has no such figure, and nor had one of release 0.1.</summary>
    internal void AddRules(Tariff tariff, DateRange period)
    {
        var name = $"rules {tariff.Key}";
        foreach (var component in tariff.Components.Where(component => component.Versions.Any(version => version.Validity.Overlaps(period))))
        {
            Add(name, component.IsListedOnly ? $"{component.Key} listed" : null);
            Add(name, component.QuantityRule is { } rule ? $"{component.Key} on {rule.Attribute}/{rule.EachStarted}/{rule.Minimum}" : null);
        }

        foreach (var surcharge in tariff.Surcharges.Where(each => !each.IsPlain && each.Validity?.Overlaps(period) != false))
        {
            var days = surcharge.Validity?.Intersect(period);
            Add(name, $"{surcharge.Key} {surcharge.CapCentsPerKwh ?? surcharge.Percent} {surcharge.PerUnitOf} {days}".TrimEnd());
        }

        Add(name, tariff.Billing.DeductedKwhPerM3 is { } kwh ? $"{kwh} kWh/m3 deducted" : null);
        Add(name, tariff.Billing.Limits == YearlyLimits.Days ? null : $"limits {tariff.Billing.Limits} {tariff.Billing.YearStarts}".TrimEnd());
        Add(name, tariff.Alternatives.Count == 0 ? null : $"best of {string.Join('/', tariff.Alternatives)}");
        Add(name, Wording.Prose.Join("/", [.. tariff.Conditions.Select(condition => $"only {condition.Term} {condition.Band}")]));
    }

    /// <summary>A price within a document's period, with its formula and the values put into it.</summary>
    internal Figures Add(TariffPrice priced, DateRange period)
    {
        var price = priced.Price;
        var days = price.Validity.Intersect(period) ?? price.Validity;
        var tier = price.Version.Tiering is null ? "" : $"/{price.Tier.Key}";
        var name = $"{priced.Tariff.Tariff.Key}/{price.Component.Key}{tier} from {days.From:O}";
        var status = price.Status.ToString().ToLowerInvariant();
        return Add($"price {name}", price.Net is null ? status : $"{price.Net} net, {price.Gross} gross {price.Unit} to {days.To:O}, {status}")
            .Add($"formula {name}", price.Version.Clause?.Formula.ToString())
            .Add($"inputs {name}", price.Derivation is not { } derivation ? null : string.Join(
                ", ", derivation.Clause.Formula.Names.Order(StringComparer.Ordinal).Select(symbol => $"{symbol} {derivation.ShownValueOf(symbol)}")));
    }
}
