using HeatGraph.Import.Tables;
using HeatGraph.Pricing;

namespace HeatGraph.Import.Contracts;

/// <summary>Pricing's refusals name a field of the contract. A clerk needs the row and column that it came from.</summary>
internal static class RowPlaces
{
    private static readonly Dictionary<string, Heading> HeadingOfField = new()
    {
        ["number"] = Headings.Contract,
        ["customerNumber"] = Headings.Customer,
        ["customerName"] = Headings.Name,
        ["customerAddress.street"] = Headings.Billing.Street,
        ["customerAddress.postcode"] = Headings.Billing.Postcode,
        ["customerAddress.city"] = Headings.Billing.City,
        ["supplyAddress.street"] = Headings.Supply.Street,
        ["supplyAddress.postcode"] = Headings.Supply.Postcode,
        ["supplyAddress.city"] = Headings.Supply.City,
        ["category"] = Headings.Category,
        ["tariff"] = Headings.Tariff,
        ["from"] = Headings.TermsFrom,
        ["capacityKw"] = Headings.Capacity,
        ["meterSize"] = Headings.MeterSize,
        ["areaM2"] = Headings.Area,
        ["flats"] = Headings.Flats,
        ["flowLitresPerHour"] = Headings.Flow,
        ["attributes"] = Headings.Attributes,
        ["meter"] = Headings.Meter,
        ["component"] = Headings.Component,
        ["unit"] = Headings.Unit,
        ["net"] = Headings.Net,
    };

    /// <summary>Runs a step, and gives its problems this row as their place.</summary>
    /// <param name="heading">The column for a problem that names no field.</param>
    public static T Locating<T>(this Origin origin, Func<T> step, Heading? heading = null)
    {
        try
        {
            return step();
        }
        catch (RefusalException refusal)
        {
            throw new RefusalException([.. refusal.Problems.Select(Located)]);
        }

        Problem Located(Problem problem)
        {
            var column = HeadingOfField.GetValueOrDefault(problem.Place?.Field ?? "") ?? heading;
            return problem.Place?.File is null ? problem with { Place = origin.At(column) } : problem;
        }
    }

    public static RefusalException Refusal(this Origin origin, Heading heading, Message message, ErrorCode code = ErrorCode.Invalid) =>
        new(code, message, origin.At(heading));
}
