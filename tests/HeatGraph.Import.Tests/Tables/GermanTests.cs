using static HeatGraph.Import.Tests.Tables.Given;

namespace HeatGraph.Import.Tests.Tables;

public class GermanTests
{
    private static readonly Reader Clerk = new(Language.German);

    [Theory]
    [InlineData("Vertrag;Datum;kWh\n0042;31.02.2025;5", "b.csv, Zeile 2, Spalte 2: „31.02.2025“ ist kein Datum von 1970 bis 2099.")]
    [InlineData("Vertrag;Datum;kWh\n0042;01/02/2025;5", "„01/02/2025“ kann der 01.02.2025 oder der 02.01.2025 sein.")]
    [InlineData("Vertrag;Datum;MWh\n0042;01.02.2025;3.500", "„3.500“ bedeutet 3,500, wenn der Punkt das Dezimalzeichen ist, und 3500,")]
    [InlineData("Vertrag;Tarif;Name\n0042;basic;Eva Muster", "unter „Name“ in b.csv, Zeile 2, Spalte 3 etwas anderes")]
    [InlineData("Monat;gas\n2021-02;-1234,5", "beim Index „Erdgas“ der Wert -1.234,5")]
    public void A_problem_has_German_words_numbers_and_days(string table, string words) =>
        Assert.Contains(words, Problem(() => Applied(Csv(OneContract, table))).For(Clerk));

    [Fact]
    public void What_is_skipped_is_told_without_keys_or_flags()
    {
        var skipped = Assert.Single(Read("Jahr;gas\n2022;101,5").Skipped);

        Assert.Equal("Reihe gas", skipped.WhatText!.For(Clerk));
        Assert.StartsWith("Die Reihe wird jährlich geführt, der Index „Erdgas“ aber monatlich.", skipped.ReasonText!.For(Clerk));
    }

    [Fact]
    public void An_option_is_named_as_the_page_names_it()
    {
        var problem = Problem(() => Read("Monat;gas\n2021-02;96", new() { BaseYear = 21 }));

        Assert.StartsWith("--base-year: 21 is not", problem.ToString());
        Assert.StartsWith("Gewähltes Basisjahr: 21 ist kein", problem.For(Clerk));
    }
}
