using HeatGraph.Disclosures.Content;
using HeatGraph.Disclosures.Wording;

namespace HeatGraph.Disclosures.Bills;

/// <summary>What FFVAV §§ 4 and 5 want a customer told beside their own figures.</summary>
internal sealed class HelpSection(BillFacts facts, Gaps gaps)
{
    public Phrase? Origin()
    {
        if (facts.PromisedRenewablePercent is not { } promised)
        {
            return null;
        }

        var promise = $"Zugesagt sind mindestens {German.Percent(promised)} aus erneuerbaren Energien oder Abwärme. Herkunftsnachweise:";
        return Prose.Phrases(" ", promise, facts.GuaranteesOfOrigin ?? gaps.Mark());
    }

    public IReadOnlyList<Phrase> Advice()
    {
        if (facts.Advice.Any())
        {
            return [.. facts.Network.CustomerInformation.Advice.Select(ContactWording.Full)];
        }

        return gaps.Mark("Beratungsstelle") is { } mark ? [mark] : [];
    }

    public Phrase? Complaints() => facts.Complaints is { } office ? ContactWording.Full(office) : gaps.Mark("Beschwerdestelle");

    public Phrase? RemoteReading()
    {
        if (!facts.HasRemoteMeter)
        {
            return null;
        }

        return facts.Network.CustomerInformation.RemoteReading is { } remote
            ? $"Ein fernablesbarer Zähler kostet {German.Euros(remote.CostPerYear)} im Jahr. Weil niemand vor Ort ablesen muss und "
                + $"Zähler gemeinsam ausgelesen werden können, sinken die Kosten um {German.Euros(remote.SavingsPerYear)} im Jahr (je brutto)."
            : gaps.Mark("Kosten und Einsparungen der Fernablesung");
    }
}
