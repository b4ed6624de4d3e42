using HeatGraph.Pricing.Findings;
using HeatGraph.Pricing.Networks;

namespace HeatGraph.Operations.Findings;

/// <summary>Where in a network a finding is. Developers know the place by its path of keys, and clerks by the names along it.</summary>
internal static class FindingPlaces
{
    public static Place Of(Finding finding, Network network)
    {
        var path = $"{network.Key}, {finding.Place}";
        List<string?> names = [network.Name];
        if (finding.Place.Split('/') is ["tariffs", var key, .. var rest] && network.Tariffs.FirstOrDefault(each => each.Key == key) is { } tariff)
        {
            names.Add(tariff.Name);
            names.Add(tariff.Components.FirstOrDefault(component => component.Key == rest.FirstOrDefault())?.Name);
        }

        var place = Worded.Named(path, string.Join(" › ", names.OfType<string>()));
        return new(Field: path) { FieldText = new Message("PLACE_IN_NETWORK", new { place }) };
    }
}
