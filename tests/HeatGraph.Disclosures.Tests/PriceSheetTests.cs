namespace HeatGraph.Disclosures.Tests;

public class PriceSheetTests
{
    public static TheoryData<string> Forms => [.. Cookbook.Titles];

    [Fact]
    public void Luebeck_shows_its_published_prices_and_how_they_come_about() => SheetOf(Luebeck, 2021).Final().Shows(
        "01.01.–31.03.2021||ct/kWh|2,105|19 %|2,505",
        "01.10.–31.12.2021||ct/kWh|4,937|19 %|5,875",
        "01.10.–31.12.2021||€/kW/Jahr|124,36|19 %|147,99",
        "131,8 MWh im Jahr 586,9 MWh eingespeist − 455,1 MWh abgegeben|AVBFernwärmeV § 1a Abs. 2",
        "Basiswert 99,63 × Verkettungsfaktor 0,89206 ergibt 88,88",
        "39,20 × (0,70 × 20,953/20,365 + 0,20 × 107,0/100,2 + 0,10 × 101,9/88,88)",
        "100,00 % am 01.04.2021, 99,11 % am 01.07.2021, 97,51 % am 01.10.2021",
        "Quelle: European Energy Exchange");

    [Fact]
    public void Dillenburg_passes_with_its_own_facts() => SheetOf(Dillenburg, 2021).Final().Shows("249,86", "253,42", "7,497");

    [Fact]
    public void Emmendingen_is_refused_for_what_it_lacks_and_its_draft_marks_each_gap()
    {
        var sheet = SheetOf(Emmendingen, 2019);

        var problems = Assert.Throws<RefusalException>(sheet.Final).Problems;

        Assert.Equal(["AVBFernwärmeV § 1a Abs. 2", "FFVAV § 5 Abs. 3", "FFVAV § 5 Abs. 3"], problems.Select(problem => problem.Citation));
        sheet.Draft().Shows("ENTWURF", "Primärenergiefaktor|[fehlt]", "Netzverluste|[fehlt]", "auf Anfrage");
    }

    [Fact]
    public void A_final_sheet_has_no_mark_for_what_only_warns()
    {
        var sheet = SheetOf(Luebeck, 2021);

        Assert.Equal((ComplianceStatus.Missing, false), (sheet.Item("PUB-13").Status, sheet.Item("PUB-13").IsBlocking));
        Assert.DoesNotContain("fehlt", sheet.Final().Text);
        Assert.DoesNotContain("ENTWURF", sheet.Final().Text);
        sheet.Draft().Shows("[fehlt: Erklärung zur Verbraucherschlichtung]");
    }

    [Fact]
    public void The_law_of_the_day_of_issue_applies()
    {
        PriceSheet IssuedAt(string time) => PriceSheet.For(Examples.Network(Emmendingen), DateRange.Year(2019), DateTimeOffset.Parse(time));

        // § 1a came into force at midnight German summer time.
        Assert.True(IssuedAt("2021-10-04T21:59:59Z").Check().AllowsFinal);
        Assert.False(IssuedAt("2021-10-04T22:00:00Z").Check().AllowsFinal);
    }

    [Fact]
    public void Energy_quality_older_than_two_years_is_a_gap()
    {
        Case Until(int year) => Complete.With(network => network with { EnergyQualities = [.. network.EnergyQualities.Where(q => q.Year <= year)] });

        Until(2023).Sheet().Final().Shows("Kalenderjahr 2023");
        Assert.Equal(["PUB-07a"], Until(2023).Sheet().Warnings());
        Assert.Equal(ComplianceStatus.Missing, Until(2022).Sheet().Item("PUB-07").Status);
    }

    [Theory]
    [InlineData(Dillenburg)]
    [InlineData(Luebeck)]
    [InlineData(Emmendingen)]
    [InlineData(Weilerswist)]
    [InlineData(Musterstadt)]
    public void A_draft_is_possible_for_any_year(string network)
    {
        Assert.All([2010, 2019, 2020, 2021, 2024, 2030], year => SheetOf(network, year).Draft().Shows("ENTWURF", $"31. Dezember {year}"));
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void Every_form_of_tariff_has_a_sheet_and_a_notice(string form)
    {
        var network = PriceBook.Empty.Import(Cookbook.FilesOf(form)).Network("test");
        var (tariff, start) = (network.Tariffs[0], network.Tariffs[0].Validity.From);
        var days = new DateRange(start, start.AddYears(2));

        var sheet = PriceSheet.For(network, days, Today).Draft();

        sheet.Shows([.. tariff.During(days).Select(price => price.Gross).OfType<decimal>().Select(German.Number)]);
        Assert.Equal(tariff.During(days).Any(price => price.Version.Clause is not null), sheet.All("oMath").Any());
        PriceChangeNotice.For(tariff, tariff.During(days).Max(price => price.Validity.From), Today).Draft().Shows("Alte und neue Preise");
    }
}
