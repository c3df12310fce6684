using System.Globalization;
using static Notf.Flags.Tests.Markets;

namespace Notf.Flags.Tests;

public class NameTests
{
    private static readonly string[] English = ["Alder", "Birch", "Cedar", "Hazel", "Juniper", "Larch", "Maple", "Poplar", "Rowan",
        "Spruce", "Walnut", "Willow"];
    private static readonly string[] Places = ["Valley", "Summit", "Harbour", "Prairie", "Canyon", "Island", "Lagoon", "Meadow"];

    [Theory]
    [InlineData("has been appointed by the company under the agreement", "The name reads like part of a sentence", null)]
    [InlineData("Alder Valley Securities Limited and Birch Valley Securities Limited",
        "The name joins two others, Alder Valley Securities Limited and Birch", null)]
    [InlineData("Joint Placing Agents: Cedar Valley Securities Limited",
        "The name is Cedar Valley Securities Limited with other words attached", "Cedar Valley Securities Limited")]
    [InlineData("Securities Limited", "The name is a fragment of longer ones", null)]
    [InlineData("Cedar Valley Securitiez Limited", "The name looks like a misspelling of Cedar Valley Securities Limited",
        "Cedar Valley Securities Limited")]
    public void Junk_is_found_where_true_newcomers_are_common(string junk, string reason, string? rightName)
    {
        var firms = Places.SelectMany(place => English.Select(tree => $"{tree} {place} Securities Limited")).ToArray();
        var (trial, wrong) = OpenMarket(firms, junk);

        var flags = trial.Flags().Where(flag => flag.Kind == FlagKind.Spurious).ToList();

        Assert.InRange(flags[0].Probability, 0.5, 1);
        Assert.Equal((wrong, true), (trial.RowOf(flags[0].Cell), flags[0].JunkName));
        Assert.StartsWith(reason, flags[0].Reason);
        if (rightName is not null)
            Assert.Equal($"Replace {junk} with {rightName} as underwriter.", flags[0].Suggestion);
        Assert.DoesNotContain(flags.Skip(1), flag => flag.Probability >= 0.2);
    }

    [Fact]
    public void Names_are_learned_in_a_script_with_no_spaces_or_capitals()
    {
        var firms = Enumerable.Range(0, 96)
            .Select(number => $"{(char)('\u6800' + number * 7)}{(char)('\u6c80' + number * 5)}证券有限公司").ToArray();
        var (trial, wrong) = OpenMarket(firms, $"{firms[0]}及{firms[1]}");

        Assert.Equal(wrong, trial.RowOf(trial.Flags(new FlagOptions(0.5)).First(flag => flag.Kind == FlagKind.Spurious).Cell));
    }

    [Fact]
    public void A_few_junk_names_cast_little_doubt_on_the_common_firms_of_their_role()
    {
        var rows = new InventedMarket(teams: 20, contracts: 600, seed: 1, switching: 0.1).Rows;
        var struck = rows.Where(row => row.Role == "rating agency").Take(6).ToArray();
        var junk = struck.Select(
            (row, at) => row with { Institution = $"and ({at}) such income as the {Places[at]} fund may earn" }).ToArray();
        var trial = Changed(rows, struck, junk);

        var flags = trial.Flags(new FlagOptions(0.3)).Where(flag => flag.Kind == FlagKind.Spurious).Select(flag => trial.RowOf(flag.Cell));

        Assert.Equal(junk.Order(), flags.Where(row => row.Role == "rating agency").Order());
    }

    [Theory]
    [InlineData("Heir Apparent to the {0} Valley Renewal Agency", false)]
    [InlineData("{0} Island School District (Alder Valley Renewal Agency)", false)]
    [InlineData("Heir Apparent to the {0} {1} School District", true)]
    public void Added_words_are_right_if_they_go_with_one_kind_of_name_or_are_the_roles_own(string pattern, bool isJunk)
    {
        string[] issuers =
        [
            .. English.Take(4).Select(tree => $"{tree} Valley Renewal Agency"),
            .. Places.Take(5).SelectMany(place => English.Select(tree => $"{tree} {place} School District")),
            .. English.Skip(4).Select(tree => $"{tree} Island School District"),
        ];
        string[] added = [.. English.Take(4).Select((tree, at) => string.Format(CultureInfo.InvariantCulture, pattern, tree, Places[at]))];
        var random = new Random(1);
        var trial = Clean(
            [.. issuers.SelectMany(issuer => Enumerable.Repeat(issuer, 4)).Concat(added).SelectMany((issuer, deal) => new Row[]
        {
            new($"Deal {deal}", issuer, "issuer"), new($"Deal {deal}", $"{English[random.Next(12)]} Trust", "trustee"),
        })]);

        var flagged = trial.Flags().Where(flag => flag.JunkName).Select(flag => trial.RowOf(flag.Cell).Institution);

        Assert.Equal(isJunk ? added.Order() : [], flagged.Order());
    }

    [Fact]
    public void The_series_of_a_programme_are_not_typos_of_each_other()
    {
        var rows = Regular().Select(row => row.Role == "issuer"
            ? row with { Institution = $"{row.Institution} Trust 2020-{(row.Contract == "C30" ? 2 : 1)}" } : row);

        Assert.DoesNotContain(Clean([.. rows]).Flags(), flag => flag.JunkName || flag.Probability >= 0.5);
    }

    [Fact]
    public void A_fragment_is_given_the_whole_name_that_the_contract_lacks()
    {
        var rows = Regular()
            .ConvertAll(row => row.Institution == Trustee.Institution ? row with { Institution = "Walnut Alder Trust" } : row);
        var trial = Changed(rows, [Trustee with { Institution = "Walnut Alder Trust" }], [Trustee]);

        var flag = Assert.Single(trial.Flags(new FlagOptions()), flag => flag.Kind == FlagKind.Spurious);
        var assessment = trial.Assess();
        var row = Enumerable.Range(0, assessment.Cells.Count).Single(cell => assessment.Cells.Triple(cell) == flag.Cell);

        Assert.Equal("Walnut Alder Trust", trial.Market.Institutions[assessment.Names.RightName(row)]);
    }

    [Theory]
    [InlineData("Delanx Union Elxmentary Schxol District", 0)]
    [InlineData("Wasco Union Elementary School District", -1)]
    public void Another_word_in_a_long_name_is_no_typo(string rare, int correction) =>
        Assert.Equal(correction, Names.SpeltName.Corrections([new("Delano Union Elementary School District"), new(rare)], [30, 1])[1]);

    /// <summary>Each deal draws its underwriters afresh, most from the first firms and some from those that are seldom seen.</summary>
    private static (Trial Trial, Row Wrong) OpenMarket(string[] firms, string junk)
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, 150).SelectMany(number => Enumerable.Range(0, random.Next(2, 6))
            .Select(_ => new Row($"Deal {number}", firms[(int)(firms.Length * Math.Pow(random.NextDouble(), 4))], "underwriter"))
            .Append(new Row($"Deal {number}", firms[random.Next(12)], "sponsor"))).Distinct().ToList();
        var wrong = new Row(rows.GroupBy(row => row.Contract)
            .First(deal => deal.Count() < 5 && deal.All(row => row.Institution != firms[2])).Key, junk, "underwriter");
        return (Changed(rows, [], [wrong]), wrong);
    }
}
