namespace Notf.Names.Tests;

public class SearchableTextTests
{
    [Theory]
    [InlineData("with SOCIÉTÉ\nGÉNÉRALE, as agent", "Societe Generale", "SOCIÉTÉ\nGÉNÉRALE")]
    [InlineData("the Paciﬁc Bank, N.A. and", "Pacific Bank N.A.", "Paciﬁc Bank, N.A.")]
    [InlineData("by Stan-\ndard and Poor’s", "Standard & Poor's", "Stan-\ndard and Poor’s")]
    [InlineData("costs $25 a year", "$25", "$25")]
    [InlineData("保荐人中信证券股份有限公司", "中信证券", "中信证券")]
    [InlineData("Alder Trustworthy and Palder Trust", "Alder Trust", null)]
    [InlineData("nothing to find", "...", null)]
    public void Words_are_found_however_they_are_set(string text, string words, string? found) =>
        Assert.Equal(found, new SearchableText(text).Find(words).Select(place => text[place]).SingleOrDefault());

    [Fact]
    public void A_place_knows_its_page_and_a_search_keeps_to_one()
    {
        var text = new SearchableText("Alder Bank\f\fthe Alder Bankers");

        Assert.Equal([1, 3], text.FindBeginnings("alder bank", text.Whole).Select(text.PageAt));
        Assert.Empty(text.Find("alder bank", text.Page(3)!.Value));
        Assert.Null(text.Page(4));
        Assert.Null(new SearchableText("Alder Bank").PageAt(..5));
    }
}
