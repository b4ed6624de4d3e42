using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Networks;
using HeatGraph.Pricing.Weather;
using HeatGraph.Storage.Rows;
using Mapster;

namespace HeatGraph.Storage;

/// <summary>Rows to and from pricing types, where more differs than a name.</summary>
internal static class RowMapping
{
    public static TypeAdapterConfig Config { get; } = Create();

    private static TypeAdapterConfig Create()
    {
        var config = new TypeAdapterConfig();
        config.NewConfig<DegreeDaysRow, DegreeDays>().MapToConstructor(true);
        config.NewConfig<CustomerRow, Customer>()
            .Map(customer => customer.Address, row => row.Street == null ? null : new Address(row.Street, row.Postcode!, row.City!));
        config.NewConfig<Customer, CustomerRow>()
            .Map(row => row.Street, customer => customer.Address!.Street)
            .Map(row => row.Postcode, customer => customer.Address!.Postcode)
            .Map(row => row.City, customer => customer.Address!.City);
        config.NewConfig<InstalmentRow, Instalment>().Map(paid => paid.Reference, row => row.Reference == "" ? null : row.Reference);
        return config;
    }
}
