using static Notf.Review.Tests.Raised;

namespace Notf.Review.Tests;

public sealed class MistakeTests : IDisposable
{
    private static readonly string[] Junk = ["D1,Futures Limited,underwriter", "D2,Futures Limited,underwriter",
        "D3,Futures Limited,seller"];

    private readonly Books books = new(
        [.. Junk, "D1,Alder Capital,trustee", "D2,Alder Capital,trustee", "D3,Cedar Bank,trustee", "D4,Birch Trust,trustee"]);

    private string Mistake => books.One("select mistake_id from mistakes");

    public static TheoryData<string> Titles => [.. Cases.Keys];

    private static Dictionary<string, Raised[]> Cases => new()
    {
        ["Remove Alder Capital as trustee from D1"] = [Spurious("D1,Alder Capital,trustee")],
        ["Add Birch Trust as trustee to D1"] = [Missing("D1,Birch Trust,trustee")],
        ["Change Alder Capital from trustee to seller in D1"] = Pair("D1,Alder Capital,trustee", "D1,Alder Capital,seller"),
        ["Replace Alder Capital with Birch Trust as trustee in 2 deals"] =
            [.. Pair("D1,Alder Capital,trustee", "D1,Birch Trust,trustee"),
                Spurious("D2,Alder Capital,trustee") with { Replacement = "D2,Birch Trust,trustee" }],
        ["Remove 'Futures Limited' from 3 deals"] = JunkFlags,
        ["Remove Futures Limited from 3 deals, and add 1 likely row instead"] =
            [.. Pair(Junk[2], "D3,Birch Trust,seller"), Spurious(Junk[0]), Spurious(Junk[1])],
        ["Remove Alder Capital as trustee from 2 deals, and add 1 likely row instead"] =
            [.. Pair("D1,Alder Capital,trustee", "D1,Birch Trust,trustee"), Spurious("D2,Alder Capital,trustee")],
        ["Remove 3 firms as trustee from 3 deals"] = [Spurious("D1,Alder Capital,trustee"), Spurious("D3,Cedar Bank,trustee"),
            Spurious("D4,Birch Trust,trustee")],
    };

    private static Raised[] JunkFlags => [.. Junk.Select(row => Spurious(row, 0.6) with { Junk = true })];

    [Theory]
    [MemberData(nameof(Titles))]
    public void A_title_says_what_confirming_does(string title)
    {
        books.Run(Cases[title]);

        Assert.Equal(title, books.One("select summary from mistakes"));
    }

    [Fact]
    public void A_firm_that_is_sound_in_most_of_its_rows_is_not_doubted_as_a_whole()
    {
        books.Deliver("more.csv", "D3,Alder Capital,seller", "D4,Alder Capital,trustee", "D5,Alder Capital,trustee");

        books.Run(Spurious("D1,Alder Capital,trustee", 0.5), Spurious("D3,Alder Capital,seller", 0.4));

        Assert.Equal(["Remove Alder Capital as trustee from D1", "Remove Alder Capital as seller from D3"],
            books.Rows("select summary from mistakes"));
    }

    [Fact]
    public void Doubtful_flags_on_different_firms_are_decided_one_by_one_and_the_most_errors_come_first()
    {
        books.Run([Spurious("D1,Alder Capital,trustee", 0.3), Spurious("D3,Cedar Bank,trustee", 0.99),
            Spurious("D4,Birch Trust,trustee", 0.5), .. JunkFlags]);

        Assert.Equal(
            ["3|3|0.6|1.8", "1|1|0.99|0.99", "1|1|0.5|0.5", "1|1|0.3|0.3"],
            books.Rows("select flags, contracts, round(probability, 2), round(expected_errors, 2) from mistakes"));
    }

    [Fact]
    public void Members_left_out_stay_open_and_are_all_that_a_later_verdict_touches()
    {
        var flags = books.Run(JunkFlags);

        books.Submit(new ReviewRequest("confirm") { Id = Mistake, Flags = flags[..2] });

        Assert.Equal("Remove 'Futures Limited' from D3|1|open", books.One("select summary, flags, status from mistakes"));
        books.Decide("dismiss", Mistake);
        Assert.Equal([Junk[2]], books.Occurrences.Intersect(Junk));
        Assert.Equal("Remove 'Futures Limited' from 2 deals|confirmed", books.One("select summary, status from mistakes"));
    }

    [Fact]
    public void A_decided_mistake_outlasts_runs_and_can_be_undone_whole()
    {
        var before = books.Occurrences;
        books.Run(Cases["Replace Alder Capital with Birch Trust as trustee in 2 deals"]);
        var mistake = Mistake;
        books.Decide("confirm", mistake);
        books.Run();
        Assert.Equal(["D1", "D2", "D4"], books.Rows("select contract from occurrences where institution = 'Birch Trust' order by 1"));

        books.Decide("undo", mistake);

        Assert.Equal(before, books.Occurrences);
        Assert.Equal($"{mistake}|open|3", books.One("select mistake_id, status, flags from mistakes"));
    }

    [Fact]
    public void A_flag_alone_decides_one_row()
    {
        var flag = books.Run(Spurious("D2,Alder Capital,trustee") with { Replacement = "D2,Birch Trust,trustee" })[0];
        Assert.Equal("Birch Trust", books.One("select new_institution from mistake_flags"));

        books.Decide("confirm", flag);

        Assert.Equal("remove", books.One("select action from corrections"));
    }

    [Fact]
    public void Yesterdays_mistake_means_what_it_meant_yesterday()
    {
        var flag = Spurious("D1,Alder Capital,trustee");
        books.Run(flag with { Replacement = "D1,Birch Trust,trustee" });
        var yesterday = Mistake;
        books.Run(flag with { Replacement = "D1,Cedar Bank,trustee" }, Spurious("D2,Alder Capital,trustee"));

        books.Decide("confirm", yesterday);

        Assert.Equal(["add|D1|Birch Trust", "remove|D1|Alder Capital"],
            books.Rows("select action, contract, institution from corrections order by 1"));
        books.AssertConsistent();
    }

    [Fact]
    public void A_file_decides_a_mistake_whole_or_by_member()
    {
        var flags = books.Run([.. JunkFlags, Spurious("D1,Alder Capital,trustee") with { Replacement = "D1,Birch Trust,trustee" }]);
        var mistakes = books.Rows("select mistake_id from mistakes");

        books.Import($"mistake_id,flag_id,decision\n{mistakes[0]},{flags[0]},confirm\n{mistakes[1]},,confirm");

        Assert.Equal(
            ["add|D1|Birch Trust", "remove|D1|Alder Capital", "remove|D1|Futures Limited"],
            books.Rows("select action, contract, institution from corrections order by 1, 3"));
    }

    [Fact]
    public void A_file_outlasts_the_mistakes_that_it_was_made_from()
    {
        var flags = books.Run([.. JunkFlags, Spurious("D1,Alder Capital,trustee")]);
        var mistakes = books.Rows("select mistake_id from mistakes");
        Enumerable.Range(0, 4).ToList().ForEach(_ => books.Run());
        Assert.Equal(ReviewOutcome.Unknown, books.Try(new ReviewRequest("confirm") { Id = mistakes[0] }).Outcome);

        books.Import($"mistake_id,flag_id,decision\n{mistakes[0]},{flags[0]},not_a_firm\n{mistakes[1]},{flags[3]},confirm");

        Assert.Equal(["D2,Alder Capital,trustee", "D3,Cedar Bank,trustee", "D4,Birch Trust,trustee"], books.Occurrences);
    }

    [Fact]
    public void Members_that_are_named_are_decided_whatever_their_status()
    {
        var flags = books.Run(JunkFlags);
        books.Decide("dismiss", flags[0]);

        books.Submit(new ReviewRequest("confirm") { Id = Mistake, Flags = flags[..2] });

        Assert.Equal([Junk[2]], books.Occurrences.Intersect(Junk));
    }

    [Fact]
    public void A_flag_alone_leaves_its_other_half_open()
    {
        books.Decide("confirm", books.Run(Pair("D1,Alder Capital,trustee", "D1,Birch Trust,trustee"))[0]);

        Assert.Equal(["missing|open", "spurious|confirmed"], books.Rows("select kind, status from flags order by 1"));
    }

    [Theory]
    [InlineData("confirm", "D1")]
    [InlineData("change", "D1")]
    [InlineData("never_in_role", "D1 D2")]
    public void A_line_for_one_member_is_about_that_one_unless_it_makes_a_rule(string word, string corrected)
    {
        var flags = books.Run([.. Enumerable.Range(1, 2)
            .Select(deal => Spurious($"D{deal},Alder Capital,trustee") with { Replacement = $"D{deal},Birch Trust,trustee" })]);

        books.Import($"mistake_id,flag_id,decision,new_institution\n{Mistake},{flags[0]},{word},Birch Trust");

        Assert.Equal(corrected.Split(' '), books.Rows("select contract from corrections where action = 'add' order by 1"));
        Assert.Equal(corrected.Split(' '), books.Rows("select contract from flags where status = 'confirmed' order by 1"));
    }

    [Fact]
    public void A_file_gives_its_own_notes_and_reviewers_and_may_repeat_or_skip_a_line()
    {
        var flag = books.Run(JunkFlags)[0];
        Assert.Empty(books.Import($"flag_id,status,decision\n{flag},open,"));

        var lines = books.Import($"flag_id,decision,note,reviewer\n{flag},confirm,,\n{flag},confirmed,page 4,reviewer3");

        Assert.Equal([(Verb.Confirm, ReviewOutcome.AlreadySo), (Verb.Confirm, ReviewOutcome.Recorded)],
            lines.Select(line => (line.Verb!.Value, line.Result.Outcome)));
        Assert.Equal("page 4|reviewer3", books.One("select note, reviewer from decisions"));
    }

    [Fact]
    public void A_firm_to_remove_in_three_roles_is_one_mistake_though_it_is_mostly_right()
    {
        books.Deliver("more.csv", "D5,Alder Capital,seller", "D6,Alder Capital,servicer", "D7,Alder Capital,trustee");

        books.Run(Spurious("D1,Alder Capital,trustee"), Spurious("D5,Alder Capital,seller"), Spurious("D6,Alder Capital,servicer"));

        Assert.Equal("Remove Alder Capital from 3 deals", books.One("select summary from mistakes"));
    }

    [Fact]
    public void A_member_names_the_role_that_is_proposed_for_it()
    {
        var flag = books.Run(Pair("D1,Alder Capital,trustee", "D1,Alder Capital,seller"))[0];

        Assert.Equal("|seller", books.One($"select new_institution, new_role from mistake_flags where flag_id = '{flag}'"));
    }

    public void Dispose() => books.Dispose();
}
