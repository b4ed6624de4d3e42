using HeatGraph.Pricing.Tariffs;

namespace HeatGraph.Disclosures.Tests;

public class PriceChangeNoticeTests
{
    [Fact]
    public void A_tariffs_notice_has_prices_index_values_fuel_share_and_the_standard_customers()
    {
        PriceChangeNotice.For(Examples.Network(Luebeck).Tariffs[0], Day("2021-10-01"), Today).Final().Shows(
            "Verbrauchspreis|ct/kWh|3,673|4,371|4,110|4,891|+11,90 %",
            "0,827|0,984|0,827|0,984|unverändert",
            "Verbrauchspreis: Brennstoffanteil 97,51 %",
            "Gewicht der Brennstoffe in der Formel: 70 %",
            "|17,792|20,953|97,51 %",
            // 15 kW × 0.26 € and 27,000 kWh × 0.437 ct, with 19 % VAT.
            "Einfamilienhaus|27.000 kWh|3.661,04 €|3.806,08 €|+145,04 €");
    }

    [Fact]
    public void A_contracts_notice_has_only_its_own_tiers_and_its_own_year()
    {
        var notice = Of("M-0002").Notice().Final();

        notice.Shows(
            "Beispiel Wohnbau GmbH", "bis 20 kW", "über 20 bis 100 kW", "qp 3,5 / 6", "176.800 kWh|31.318,10 €|31.788,92 €|+470,82 € (+1,5 %)");
        Assert.All(["über 100 kW", "qp 0,6", "Hausanschluss"], other => Assert.DoesNotContain(other, notice.Text));
    }

    [Fact]
    public void An_agreed_price_is_not_announced_as_changing()
    {
        var agreed = Complete.Contract with { AgreedPrices = [new("AP", Period("2025-01-01", "2026-12-31"), 9.50m, PriceUnit.CentsPerKwh)] };

        var notice = (Complete with { Contract = agreed }).Notice().Final();

        notice.Shows("Arbeitspreis: Es gilt Ihr vereinbarter Preis von netto 9,50 ct/kWh.");
        Assert.DoesNotContain("11,163", notice.Text);
    }

    [Fact]
    public void Where_an_agreed_price_ends_it_is_the_old_price()
    {
        var agreed = Complete with
        {
            Contract = Complete.Contract with { AgreedPrices = [new("AP", Period("2025-01-01", "2025-06-30"), 60, PriceUnit.TryParse("EUR/MWh")!)] },
        };

        agreed.Notice("2025-07-01").Final().Shows("Arbeitspreis|ct/kWh|6,00|7,14|11,014|13,107|+83,57 %", "endet am 30.06.2025");
        Assert.DoesNotContain("11,051", agreed.Bill().Final().Text);
    }

    [Fact]
    public void A_change_of_tariff_is_no_price_change_in_the_notice_or_on_the_bill()
    {
        var terms = Complete.Contract.Terms[0];
        var moved = Complete.With(network => network with { Tariffs = [network.Tariffs[0], network.Tariffs[0] with { Key = "other" }] }) with
        {
            Contract = Complete.Contract with { Terms = [terms, terms with { From = Day("2025-07-01"), Tariff = "other" }] },
        };

        Assert.Contains("changes its tariff", Assert.Throws<RefusalException>(moved.Notice("2025-07-01").Final).Message);
        Assert.DoesNotContain("11,051", moved.Notice("2025-07-01").Draft().Text);
        Assert.DoesNotContain("|01.07.2025|Arbeitspreis", moved.Bill().Final().Text);
        Complete.Bill().Final().Shows("|01.07.2025|Arbeitspreis");
    }

    [Fact]
    public void Shares_add_up_and_a_rebased_index_names_its_base_years()
    {
        Complete.Notice().Final().Shows("359,46 %", "−237,84 %", "neuer Basispreis|||−21,62 %");
        PriceChangeNotice.For(Examples.Network(Luebeck).Tariffs[0], Day("2021-07-01"), Today).Final().Shows("112,4 (2015 = 100)|100,5 (2020 = 100)");
    }

    [Fact]
    public void A_new_VAT_rate_alone_is_a_change_without_a_fuel_share()
    {
        var notice = Complete.Notice("2024-04-01");

        notice.Final().Shows("Die Umsatzsteuer ändert sich von 7 % auf 19 %.");
        Assert.Equal(ComplianceStatus.NotApplicable, notice.Item("CHG-03").Status);
    }

    [Fact]
    public void A_day_without_a_change_has_a_draft_only()
    {
        var notice = Complete.Notice("2026-02-01");

        Assert.Contains("No price changes on 2026-02-01", Assert.Throws<RefusalException>(notice.Final).Message);
        notice.Draft().Shows("[fehlt: eine Preisänderung an diesem Tag]");
    }

    [Fact]
    public void A_customer_without_readings_gets_the_prices_and_no_invented_year()
    {
        var notice = Complete.WithReadings(_ => []).Notice();

        Assert.DoesNotContain("Jahreskosten brutto", notice.Final().Text);
        Assert.Equal(ComplianceStatus.Missing, notice.Item("CHG-08a").Status);
    }

    [Fact]
    public void The_first_day_of_a_contract_is_no_change_for_it()
    {
        Assert.Equal(ErrorCode.Invalid, Assert.Throws<RefusalException>(() => Complete.Notice("2023-01-01")).Problems[0].Code);
    }
}
