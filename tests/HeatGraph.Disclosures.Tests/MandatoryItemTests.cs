using System.Text.RegularExpressions;

namespace HeatGraph.Disclosures.Tests;

public class MandatoryItemTests
{
    /// <summary>For each item, the complete case less the data that the item needs.</summary>
    private static readonly Dictionary<string, Func<Disclosure>> Without = new()
    {
        ["PUB-02"] = () => SheetOf(Musterstadt, 2022),
        ["PUB-04"] = () => Complete.WithoutGasOf("2025-01").Sheet(),
        ["PUB-05"] = () => (Complete with { Book = Examples.With([], [Examples.Index("muster-gas") with { Source = new() }]) }).Sheet(),
        ["PUB-07"] = () => Complete.WithQuality(quality => quality with { FedInMwh = null }).Sheet(),
        ["PUB-08"] = () => Complete.WithQuality(quality => quality with { PrimaryEnergyFactor = null }).Sheet(),
        ["PUB-09"] = () => Complete.WithQuality(quality => quality with { RenewableSharePercent = null }).Sheet(),
        ["PUB-11"] = () => Complete.WithoutGasOf("2025-01").Sheet(),
        ["PUB-12"] = () => (Complete with { Book = Examples.With([], [Examples.Index("muster-capital-goods") with { Series = [] }]) }).Sheet(),
        ["INF-01"] = Unread,
        ["INF-02"] = () => Complete.WithQuality(quality => quality with { Carriers = [] }).Bill(),
        ["INF-03"] = () => Complete.WithQuality(quality => quality with { Technologies = [] }).Bill(),
        ["INF-04"] = () => Complete.WithQuality(quality => quality with { EmissionsTonnes = null }).Bill(),
        ["INF-05"] = Unread,
        ["INF-06"] = () => (Complete with { Weather = new([], []) }).Bill(),
        ["INF-07"] = () => Complete.WithInformation(information => information with { Advice = [new("Ohne Webseite")] }).Bill(),
        ["INF-08"] = () => Complete.WithInformation(information => information with { Complaints = null }).Bill(),
        ["INF-09"] = () => Complete.WithInformation(information => information with { AverageCustomers = [] }).Bill(),
        ["INF-10"] = () => Promising(Complete).Bill(),
        ["INF-12"] = () => Complete.WithQuality(quality => quality with { PrimaryEnergyFactor = null }).Bill(),
        ["INF-14a"] = () => Complete.On("2025-12-19").Bill(),
        ["BIL-03"] = () => Complete.Bill().Under(new() { Settled = [Period("2024-07-01", "2025-06-30")] }),
        ["DATA-01"] = () => (Complete with { Book = Examples.Import(CaseFiles("slips/tenfold-index-value.csv")) }).Bill(),
        ["INF-15"] = () => Complete.WithInformation(information => information with { RemoteReading = null }).Bill(),
        ["INF-16"] = () => Complete.WithReadings(readings => readings.Where(reading => reading.On != Day("2025-03-31"))).Month(),
        ["CO2-01"] = WithoutFuels,
        ["CO2-02"] = WithoutFuels,
        ["CO2-03"] = WithoutFuels,
        ["CO2-04"] = WithoutFuels,
        ["CHG-02"] = () => Complete.WithoutGasOf("2025-09").Notice(),
        ["CHG-03"] = () => Complete.WithoutGasOf("2024-01").Bill(),
        ["CHG-08"] = () => Complete.WithoutGasOf("2025-01").Notice(),
    };

    /// <summary>These have no data of their own to lack. Only a template can lose them.</summary>
    private static readonly string[] OfTheTemplateAlone = ["PUB-03", "PUB-06", "INF-11", "CO2-05", "FORM-02"];

    /// <summary>These lack nothing that a draft could mark, and have no tag.</summary>
    private static readonly string[] WithoutTag = ["INF-14a", "BIL-03", "DATA-01"];

    public static TheoryData<string> Items => [.. Without.Keys];

    public static TheoryData<DocumentKind> Kinds => [.. Enum.GetValues<DocumentKind>()];

    [Fact]
    public void Every_blocking_item_is_covered_here()
    {
        var blocking = Enum.GetValues<DocumentKind>().SelectMany(kind => Complete.Document(kind).Check().Items).Where(item => item.IsBlocking);

        Assert.Equal(Without.Keys.Concat(OfTheTemplateAlone).Order(), blocking.Select(item => item.Id).Distinct().Order());
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_complete_case_lacks_nothing(DocumentKind kind)
    {
        Assert.Empty(DocumentTemplate.BuiltIn(kind).Warnings);
        Assert.DoesNotContain(Complete.Document(kind).Check().Items, item => item.Status == ComplianceStatus.Missing);
        Assert.DoesNotContain("fehlt", Complete.Document(kind).Draft().Text);
    }

    [Theory]
    [MemberData(nameof(Items))]
    public void Without_its_data_a_final_document_is_refused_and_a_draft_marks_the_gap(string id)
    {
        var document = Without[id]();

        var (item, refusal) = (document.Item(id), Assert.Throws<RefusalException>(document.Final));
        var cause = item.FollowsFrom is { } other ? document.Item(other) : item;

        Assert.Equal((ComplianceStatus.Missing, true), (item.Status, item.IsBlocking));
        Assert.Single(
            refusal.Problems, problem => problem.Code == ErrorCode.NotCompliant && problem.Message.EndsWith(cause.Remedy!, StringComparison.Ordinal));
        document.Draft().Shows("ENTWURF", WithoutTag.Contains(id) ? "" : "[fehlt");
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_template_that_drops_or_hides_a_mandatory_item_yields_no_final_document(DocumentKind kind)
    {
        // Estimated, and with a promise, so that the conditional items apply too.
        var document = Promising(Complete).WithQuality(quality => quality with { GuaranteesOfOrigin = "Nr. 1" })
            .WithReadings(readings => readings.Select(reading => reading with { IsEstimated = true })).Document(kind);
        var tags = DocumentTemplate.TagsOf(kind);
        var met = document.Check().Items.Where(item => item is { IsBlocking: true, Status: ComplianceStatus.Met });
        foreach (var item in met.Where(item => item.Id is not ("PUB-06" or "INF-14a" or "BIL-03" or "DATA-01")))
        {
            var names = tags.Where(tag => tag.Requirement?.Split(", ").Contains(item.Id) == true)
                .Select(tag => tag.Kind == Docx.TagKind.List ? @"\." : tag.Tag.Split('.')[^1])
                .SelectMany(name => (string[])[name, $"{name}Below", $"stressed{name}"]);
            var pattern = $@"\{{\{{(\w+\.)*({string.Join('|', names)})\}}\}}";

            Assert.All(["", "{{#if head.draft}}$0{{/if}}"], replacement =>
            {
                var template = kind.Edited(xml => Regex.Replace(xml, pattern, replacement, RegexOptions.IgnoreCase));
                Assert.Throws<RefusalException>(() => document.Render(template, DocumentMode.Final));
                Assert.StartsWith("The template leaves out or hides", document.Check(template).Items.Single(found => found.Id == item.Id).Remedy);
            });
        }
    }

    [Fact]
    public void A_sheet_template_without_headings_is_not_barrier_free()
    {
        var template = DocumentKind.PriceSheet.Edited(xml => Regex.Replace(xml, "<w:outlineLvl [^>]*>", ""), "word/styles.xml");

        Assert.Contains("(PUB-06)", Assert.Throws<RefusalException>(() => Complete.Sheet().Render(template, DocumentMode.Final)).Message);
    }

    [Fact]
    public void A_draft_says_so_even_where_its_template_does_not()
    {
        static string Silent(string xml) => xml.Replace("{{head.draft}}", "").Replace("{{head.draftNote}}", "");
        var template = DocumentKind.PriceSheet.Edited(Silent).Edited(Silent, "word/header1.xml");

        Assert.StartsWith("ENTWURF|", new Printed(Complete.Sheet().Render(template, DocumentMode.Draft).Bytes).Text);
    }

    [Fact]
    public void An_address_too_long_for_the_window_warns()
    {
        var wordy = Complete with { Contract = Complete.Contract with { Customer = new("K-1", new string('x', 200)) } };

        Assert.Equal(["FORM-01"], wordy.Bill().Warnings());
    }

    [Fact]
    public void One_cause_is_reported_once()
    {
        var unpriced = Complete.WithoutGasOf("2024-08").WithoutGasOf("2025-01");
        Disclosure[] documents = [Unread(), WithoutFuels(), unpriced.Bill(), unpriced.Sheet(), unpriced.Notice("2025-07-01")];

        Assert.All(documents, document => Assert.Single(Assert.Throws<RefusalException>(document.Final).Problems));
        Assert.All(documents[2..], document => Assert.Contains("no value for 2024-08, 2025-01.", document.Check().Errors[0].Message));
    }

    [Fact]
    public void A_missing_reading_is_asked_for_once_and_not_at_each_price_change()
    {
        var remedy = Complete.WithReadings(readings => readings.Where(reading => reading.On < Day("2025-02-01"))).Bill().Item("INF-01").Remedy;

        Assert.Contains("2025-12-31", remedy);
        Assert.DoesNotContain("2025-06-30", remedy);
    }

    [Fact]
    public void An_old_meter_warns_from_2027_on()
    {
        var old = Complete with { Contract = Complete.Contract with { Meters = [Complete.Contract.Meters[0] with { IsRemotelyReadable = false }] } };
        var later = (old with { IssuedAt = Today.AddMonths(1) }).Bill();

        Assert.Equal(ComplianceStatus.NotApplicable, old.Bill().Item("INF-17").Status);
        Assert.Equal((ComplianceStatus.Missing, true), (later.Item("INF-17").Status, later.Check().AllowsFinal));
    }

    private static BillingInformation Unread() => Complete.WithReadings(_ => []).Bill();

    private static BillingInformation WithoutFuels() => Complete.With(network => network with { FuelUses = [] }).Bill();

    private static Case Promising(Case complete) =>
        complete.With(network => network with { Tariffs = [network.Tariffs[0] with { PromisedRenewablePercent = 30 }] });
}
