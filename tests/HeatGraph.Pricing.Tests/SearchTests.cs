namespace HeatGraph.Pricing.Tests;

public class SearchTests
{
    [Theory]
    [InlineData("energie", "Bioenergie Süd")]
    [InlineData("Bio-Energie sued", "Bioenergie Süd")]
    [InlineData("bioenergie", "Bio-Energie Süd")]
    public void An_e_after_a_vowel_need_not_be_an_umlauts(string typed, string name) => Assert.True(new Search(typed).Finds(name));
}
