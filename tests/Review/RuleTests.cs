using static Notf.Review.Tests.Raised;

namespace Notf.Review.Tests;

public sealed class RuleTests : IDisposable
{
    private static readonly string[] Alder = ["D1,Alder Capital,trustee", "D2,Alder Capital,trustee", "D3,Alder Capital,seller"];

    private readonly Books books = new([.. Alder, "D4,Birch Trust,trustee"]);
    private readonly string[] flags;
    private readonly string mistake;

    public RuleTests()
    {
        flags = books.Run(Spurious(Alder[0]), Spurious(Alder[1]));
        mistake = books.One("select mistake_id from mistakes");
    }

    private string[] AlderDeals => books.Rows("select contract from occurrences where institution = 'Alder Capital' order by 1");

    [Theory]
    [InlineData("not_a_firm", "'Alder Capital' is no firm|5|2", new string[0])]
    [InlineData("never_in_role", "Alder Capital is never trustee|3|2", new[] { "D3", "D6" })]
    public void A_rule_removes_rows_that_arrive_later_until_it_is_undone(string kind, string listed, string[] left)
    {
        var rule = books.Decide(kind, mistake).RuleId;
        books.Deliver("later.csv", "D5,ALDER CAPITAL,Trustee", "D6,Alder Capital,servicer");
        books.Run();

        Assert.Equal(left, AlderDeals);
        Assert.Equal(listed, books.One("select summary, rows_removed, flags_decided from rules"));
        Assert.Equal($"2|{rule}|reviewer1|ALDER CAPITAL",
            books.One("select line, rule_id, reviewer, institution_as_written from corrections where contract = 'D5'"));
        Assert.Equal("6", books.One("select count(*) from mentions"));
        books.AssertConsistent();

        books.Decide("undo", rule, "reviewer2");

        Assert.Equal(["D1", "D2", "D3", "D5", "D6"], AlderDeals);
        Assert.Equal("0|0|reviewer2", books.One("select rows_removed, flags_decided, undone_by from rules"));
        Assert.Equal($"{mistake}|open", books.One("select mistake_id, status from mistakes"));
    }

    [Fact]
    public void A_member_left_out_is_an_exception_and_so_is_a_row_added_back()
    {
        books.Submit(new ReviewRequest("not_a_firm") { Id = mistake, Flags = [flags[0]] });
        Assert.Equal(["D2"], AlderDeals);
        Assert.Equal(["D1|confirmed", "D2|dismissed"], books.Rows("select contract, decision from decisions order by 1"));

        books.Submit(Books.About("add", Alder[2]));

        Assert.Equal(["D2", "D3"], AlderDeals);
        Assert.Equal("remove|D1", books.One("select action, contract from corrections"));
    }

    [Fact]
    public void Always_fine_dismisses_what_later_runs_raise_with_its_other_half()
    {
        var rule = books.Decide("always_fine", mistake).RuleId;
        books.Deliver("later.csv", "D5,Alder Capital,trustee");

        books.Run([.. Pair("D5,Alder Capital,trustee", "D5,Birch Trust,trustee"), Spurious(Alder[2]), Missing("D4,Alder Capital,trustee")]);

        Assert.Equal(["D3", "D4"], books.Rows("select contract from flags where status = 'open' order by 1"));
        Assert.Equal("0|4", books.One("select rows_removed, flags_decided from rules"));
        books.Decide("undo", rule);
        Assert.Equal("open", books.One("select distinct status from flags"));
        books.AssertConsistent();
    }

    [Fact]
    public void A_rule_made_during_a_run_answers_the_flags_that_the_run_then_raises()
    {
        books.Decide("not_a_firm", mistake);

        books.Run(Spurious(Alder[2]), Missing("D4,Alder Capital,trustee"));

        Assert.Equal(["D3|confirmed", "D4|dismissed"], books.Rows("select contract, status from flags where contract > 'D2' order by 1"));
    }

    [Fact]
    public void Merging_a_junk_name_into_a_real_firm_leaves_that_firm_alone()
    {
        books.Decide("not_a_firm", mistake);

        books.Merge("Alder Capital", into: "Birch Trust");
        books.Deliver("later.csv", "D5,Birch Trust,trustee", "D6,Alder Capital,trustee");

        Assert.Equal(["D4,Birch Trust,trustee", "D5,Birch Trust,trustee"], books.Occurrences);
    }

    [Fact]
    public void Making_a_rule_again_takes_in_the_names_merged_since_but_importing_it_again_does_not()
    {
        var file = $"mistake_id,decision,decided_at\n{mistake},never_in_role,2026-01-01";
        books.Import(file);
        books.Merge("Birch Trust", into: "Alder Capital");
        books.Import(file);
        Assert.Equal(["D3", "D4"], AlderDeals);

        books.Submit(Books.About("never_in_role", Alder[0]));

        Assert.Equal(["D3"], AlderDeals);
        Assert.Equal("3", books.One("select rows_removed from rules"));
    }

    [Fact]
    public void Rules_that_overlap_count_a_row_once_and_one_that_contradicts_takes_their_place()
    {
        books.Deliver("later.csv", "D5,Alder Capital,trustee");
        books.Decide("never_in_role", mistake);
        books.Decide("not_a_firm", flags[0]);
        Assert.Equal(["3", "1"], books.Rows("select rows_removed from rules order by rule_id"));

        var result = books.Submit(Books.About("always_fine", Alder[0]));

        Assert.Equal(2, result.Remarks.Count);
        Assert.Equal(["D1", "D2", "D3", "D5"], AlderDeals);
        Assert.Equal("dismissed", books.One("select distinct status from flags"));
    }

    [Fact]
    public void A_rule_in_a_file_is_made_once_and_not_again_after_an_undo()
    {
        var file =
            $"mistake_id,flag_id,decision,decided_at\n{mistake},{flags[0]},not a firm,2026-01-01\n{mistake},{flags[1]},dismiss,2026-01-01";
        books.Import(file);

        Assert.All(books.Import(file), line => Assert.Equal(ReviewOutcome.AlreadySo, line.Result.Outcome));
        Assert.Equal(["D2"], AlderDeals);
        books.Decide("undo", "r-1");
        Assert.StartsWith("Conflict: reviewer1 undid the rule r-1", books.Import(file)[0].Result.Message);
    }

    [Fact]
    public void A_rule_needs_one_firm_and_a_row_to_remove()
    {
        var others = books.Run(Spurious(Alder[0]), Spurious("D4,Birch Trust,trustee"), Missing("D1,Birch Trust,trustee"));

        Assert.Equal(ReviewOutcome.Invalid, books.Try(new ReviewRequest("not_a_firm") { Flags = others[..2] }).Outcome);
        Assert.Equal(ReviewOutcome.Invalid, books.Try(new ReviewRequest("never_in_role") { Id = others[2] }).Outcome);
        Assert.Contains("A deal without Birch Trust as trustee is always fine", books.Decide("always_fine", others[2]).Message);
    }

    [Fact]
    public void A_rule_for_one_role_is_not_made_from_flags_on_several()
    {
        var request = new ReviewRequest("never_in_role") { Flags = books.Run(Spurious(Alder[0]), Spurious(Alder[2])) };

        Assert.Equal(ReviewOutcome.Invalid, books.Try(request).Outcome);
        Assert.EndsWith("It removed 3 rows and decided 2 flags.", books.Submit(request with { Decision = "not_a_firm" }).Message);
    }

    [Fact]
    public void A_rule_made_from_a_flag_also_puts_in_the_row_that_the_flag_proposes()
    {
        books.Decide("never_in_role", books.Run(Pair(Alder[0], "D1,Birch Trust,trustee"))[0]);

        Assert.Equal(["D1,Birch Trust,trustee", Alder[2], "D4,Birch Trust,trustee"], books.Occurrences);
    }

    [Fact]
    public void A_rule_that_answers_no_flag_is_recorded_and_so_is_its_undoing()
    {
        var made = books.Submit(new ReviewRequest("not_a_firm") { Institution = "Birch Trust" });
        Assert.Equal(Alder, books.Occurrences);

        Assert.Equal((ReviewOutcome.Recorded, ReviewOutcome.Recorded), (made.Outcome, books.Decide("undo", made.RuleId).Outcome));
    }

    [Theory]
    [InlineData("never_in_role", "Alder Capital,trustee", "always_fine", "Alder Capital,seller", 2)]
    [InlineData("never_in_role", "Alder Capital,trustee", "always_fine", "Birch Trust,trustee", 2)]
    [InlineData("always_fine", "Alder Capital,trustee", "not_a_firm", "Alder Capital,", 1)]
    public void A_rule_takes_the_place_only_of_one_about_the_same_firm_and_role(
        string first, string firstSeat, string second, string secondSeat, int inForce)
    {
        books.Submit(Books.About(first, $",{firstSeat}"));

        books.Submit(Books.About(second, $",{secondSeat}"));

        Assert.Equal(inForce, books.Rows("select * from rules where undone_at is null").Length);
    }

    [Theory]
    [InlineData("always_fine", "D4|dismissed")]
    [InlineData("never_in_role", "D4|open")]
    public void Only_a_rule_that_keeps_rows_follows_a_merged_name_to_its_firm(string kind, string flag)
    {
        books.Merge("Alder Capital", into: "Birch Trust");
        books.Run(Spurious("D4,Birch Trust,trustee"));

        books.Submit(Books.About(kind, Alder[0]));

        Assert.Equal(flag, books.One("select contract, status from flags"));
        Assert.Contains("D4,Birch Trust,trustee", books.Occurrences);
    }

    [Fact]
    public void Undoing_what_a_rule_decided_says_that_the_rule_still_holds()
    {
        books.Decide("not_a_firm", mistake);

        Assert.Contains("r-1 still removes", Assert.Single(books.Decide("undo", flags[0]).Remarks));
        Assert.Empty(AlderDeals);
    }

    public void Dispose() => books.Dispose();
}
