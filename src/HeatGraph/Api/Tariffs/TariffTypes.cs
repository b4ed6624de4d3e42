using HeatGraph.Pricing.Clauses;
using HeatGraph.Pricing.Indices;
using HeatGraph.Pricing.Tariffs;
using HeatGraph.Storage;
using HotChocolate.Execution.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace HeatGraph.Api.Tariffs;

internal static class TariffTypes
{
    public static IRequestExecutorBuilder AddTariffTypes(this IRequestExecutorBuilder schema) => schema
        .Expose<PriceComponent>(nameof(PriceComponent.Vat), nameof(PriceComponent.References), nameof(PriceComponent.IsListedOnly))
        .AddTypeExtension(typeof(ComponentFields))
        .Expose<ComponentVersion>(nameof(ComponentVersion.Clause))
        .AddTypeExtension(typeof(VersionFields))
        .Expose<ClauseInput>(
            type => type.Name("ClauseVariable"), nameof(ClauseInput.Index), nameof(ClauseInput.Window), nameof(ClauseInput.OwnBaseSymbol))
        .AddTypeExtension(typeof(ClauseInputFields))
        .Expose<Band>()
        .Expose<BillingRules>()
        .Expose<Constant>()
        .Expose<CustomTerm>(type => type.Name("TariffAttribute"))
        .Expose<PublishedPrice>(type => type.Field(price => price.Tier).Name("tierKey"))
        .Expose<Surcharge>(type => type.Field(surcharge => surcharge.Components).Name("componentKeys"), nameof(Surcharge.IsPlain))
        .Expose<QuantityRule>(type => type.Field(rule => rule.Attribute).Name("attributeKey"))
        .Expose<Rounding>()
        .Expose<Season>()
        .Expose<Terms>();
}

[ExtendObjectType<PriceComponent>]
internal static class ComponentFields
{
    /// <summary>What it is charged on.</summary>
    public static Quantity GetChargedOn([Parent] PriceComponent component) => component.Unit.Quantity;

    /// <summary>How often it falls due.</summary>
    public static Recurrence GetRecurrence([Parent] PriceComponent component) => component.Unit.Recurrence;
}

[ExtendObjectType<ComponentVersion>]
internal static class VersionFields
{
    /// <summary>The clause that moves the price; null for a fixed or a merely published price.</summary>
    public static ClauseNode? GetClause([Parent] ComponentVersion version) => version.Clause is null
        ? null
        : new(version.Clause, version.Tiers.Select(tier => tier.Amount).FirstOrDefault(amount => amount is not null));
}

[ExtendObjectType<ClauseInput>]
internal static class ClauseInputFields
{
    /// <summary>The index that it follows.</summary>
    public static PriceIndex GetIndex([Parent] ClauseInput input, Store store) => store.Book.Index(input.Index);

    /// <summary>Which of the index's values it takes.</summary>
    public static WindowNode GetWindow([Parent] ClauseInput input) => new(input.Window);
}
