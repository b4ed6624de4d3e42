namespace HeatGraph.Disclosures.Wording;

/// <summary>A few German words on why a calculation failed, for a draft's mark. The compliance check has the details.</summary>
internal static class GapWording
{
    public static string Of(IEnumerable<Problem> problems, string otherData = "Angaben zur Berechnung") => Prose.List(problems.Select(problem =>
        problem.Code switch
        {
            ErrorCode.MissingReading => "Zählerstand",
            ErrorCode.MissingTerm => "Vertragsangabe",
            ErrorCode.PriceUnavailable => "Preis",
            ErrorCode.PriceOnRequest => "vereinbarter Preis",
            _ => otherData,
        }).Distinct());
}
