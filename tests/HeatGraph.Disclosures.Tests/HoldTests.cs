using System.Text;
using HeatGraph.Pricing.Contracts;
using HeatGraph.Pricing.Findings;

namespace HeatGraph.Disclosures.Tests;

/// <summary>An open error refuses the final documents whose figures it touches, and no other.</summary>
public class HoldTests
{
    /// <summary>The value of May 2024 goes into the energy price of the first half of 2025.</summary>
    private static readonly Case TenfoldIndex = Complete with { Book = Examples.Import(CaseFiles("slips/tenfold-index-value.csv")) };

    [Fact]
    public void An_index_value_holds_what_shows_its_price()
    {
        var slip = TenfoldIndex;

        AreHeld(slip.Bill(), slip.Bill("2025-03-01", "2025-03-31"), slip.Sheet(), slip.Notice("2025-01-01"), slip.Notice("2025-07-01"));
        AreFree(slip.Bill("2024-01-01", "2024-12-31"), slip.Bill("2025-08-01", "2025-08-31"), slip.Sheet(2026), slip.Notice("2026-01-01"));
    }

    [Fact]
    public void No_instalment_is_proposed_at_a_price_in_doubt() =>
        TenfoldIndex.Bill("2024-01-01", "2024-12-31").Final().Shows("zu den Preisen vom 31.12.2024");

    [Fact]
    public void A_draft_marks_the_doubt_and_the_figure() =>
        TenfoldIndex.Bill().Draft().Shows("[zu prüfen: Der Index „Muster-Gaspreisindex“ (2021 = 100) steht für 05/2024 bei 1.670", "wird geprüft");

    [Fact]
    public void A_reading_holds_what_rests_on_it()
    {
        var slip = Complete with { Contract = Complete.Contract.Record([new(new(Day("2026-01-31"), 895000))]) };

        AreHeld(slip.Bill("2026-01-01", "2026-01-31"), slip.Bill("2026-02-01", "2026-02-28"), slip.Notice("2026-07-01"));
        AreFree(slip.Bill(), slip.Sheet(2026), slip.Notice("2026-01-01"));
    }

    [Fact]
    public void A_shared_meter_holds_the_days_that_are_shared()
    {
        var circumstances = new Circumstances { MeterUses = [new MeterUse("X-1", "WZ-100001", DateRange.Since(Day("2025-12-01")))] };

        AreHeld(Complete.Bill().Under(circumstances));
        AreFree(Complete.Bill("2025-11-01", "2025-11-30").Under(circumstances));
    }

    [Fact]
    public void A_one_off_price_holds_the_sheet_and_no_bill()
    {
        var yaml = Testing.Repository.Read("examples/musterstadt.yaml").Replace("4800.00", "4.800");
        var slip = Complete with { Book = Examples.Import(Text("slip.yaml", yaml)) };

        AreHeld(slip.Sheet());
        AreFree(slip.Bill());
    }

    [Fact]
    public void A_price_above_its_clause_is_held_until_it_is_accepted_and_the_data_keeps_who_did()
    {
        var town = InTown("pub", "published-above-clause");
        var finding = Assert.Single(town.Bill().Findings);
        var accepted = town.With(network => network with { Acceptances = [new(finding.Id, "Vergleich", "legal", Today)] });

        var data = accepted.Bill().Render(DocumentTemplate.BuiltIn(DocumentKind.BillingInformation), DocumentMode.Final).DataJson;

        Assert.Contains(finding.Id, Assert.Throws<RefusalException>(town.Bill().Final).Message);
        accepted.Bill().Final().Shows("3.323,65 €");
        Assert.Contains("\"reason\":\"Vergleich\",\"by\":\"legal\"", Encoding.UTF8.GetString(data));
        AreHeld(accepted.Sheet(2027));
    }

    [Fact]
    public void A_warning_reaches_whoever_issues_the_document()
    {
        var odd = Complete with { Contract = Complete.Contract.Receive([(new(Day("2025-06-20"), 2700), null)]) };

        Assert.Equal(["DATA-02"], odd.Bill().Warnings());
        Assert.Empty(odd.Bill("2025-06-01", "2025-06-30").Warnings());
    }

    private static void AreHeld(params Disclosure[] documents) =>
        Assert.All(documents, document => Assert.Equal(ComplianceStatus.Missing, document.Item("DATA-01").Status));

    private static void AreFree(params Disclosure[] documents) => Assert.All(documents, document => Assert.Empty(document.Check().Errors));
}
