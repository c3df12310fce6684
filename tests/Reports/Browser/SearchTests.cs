using Notf.Reports.Tests.Pages;

namespace Notf.Reports.Tests.Browser;

[Collection<InBrowser>]
public sealed class SearchTests(SharedBrowser browser)
{
    [Fact]
    public async Task The_browser_folds_as_the_program_does_and_finds_names_however_they_are_punctuated()
    {
        string[] names = ["Moody’s Investors Service", "J.P. Oak & Co.", "Cedar Trust 1-11", "Cedar Trust 111", "★"];
        (string Query, int[] Found)[] searches =
        [
            ("Moody's", [0]), ("moodys serv", [0]), ("jpoak", [1]), ("oak and co", [1]), ("oak - co", [1]),
            ("1-11", [2]), ("111", [3]), ("edar", [2, 3]), ("art", []), ("★", [4]), ("(", []),
        ];
        using var site = Site.OfMarket();
        await using var window = await browser.NewWindow();
        await window.Open(site, "overview");

        var folded = await window.Page.EvaluateAsync<string[]>(
            "texts => texts.map(text => notf['common/search.js'].foldedWords(text).join(' '))",
            FoldingCases.All.Select(known => known.Text).ToArray());
        var found = await window.Page.EvaluateAsync<int[][]>(
            "([names, queries]) => queries.map(query => notf['common/search.js'].search([...names.keys()], query, at => [names[at]]))",
            new[] { names, [.. searches.Select(search => search.Query)] });

        Assert.Equal(FoldingCases.All.Select(known => known.Words), folded);
        Assert.Equal(searches.Select(search => search.Found), found);
    }
}
