using Notf.Db.Review;
using static Notf.Review.Tests.Raised;

namespace Notf.Review.Tests;

/// <summary>A decision covers what the reviewer saw, and nothing else.</summary>
public class CoverageTests
{
    private const string Other = "D2,Birch Trust,trustee";

    [Theory]
    [InlineData("confirm correct merge")]
    [InlineData("confirm merge correct")]
    [InlineData("merge confirm correct")]
    [InlineData("correct merge confirm")]
    public void Striking_a_misspelling_never_strikes_the_real_bank(string order)
    {
        using var books = new Books("D1,Brich Trust,trustee", Other);
        var flag = books.Run(Spurious("D1,Brich Trust,trustee"))[0];

        foreach (var step in order.Split(' '))
        {
            if (step == "confirm")
                books.Decide("confirm", flag);
            else if (step == "merge")
                books.Merge("Brich Trust", into: "Birch Trust");
            else
                books.Deliver("deals.csv", "D1,Birch Trust,trustee", Other);
        }

        Assert.Equal(["D1,Birch Trust,trustee", Other], books.Occurrences);
        Assert.Equal("Brich Trust", books.One("select institution from decisions"));
        Assert.Equal("Brich Trust|confirmed", books.One("select institution, status from flags"));
        Assert.Empty(books.Rows("select * from notf_ruling join notf_evidence using (contract_id, institution_id, role_id)"));
    }

    [Fact]
    public void A_strike_holds_for_the_same_name_written_otherwise_later()
    {
        using var books = new Books("D1,Alder Capital,trustee", Other);
        books.Decide("confirm", books.Run(Spurious("D1,Alder Capital,trustee"))[0]);

        books.Deliver("deals.csv", "d1,ALDER CAPITAL,Trustees", Other);

        Assert.Equal([Other], books.Occurrences);
    }

    [Fact]
    public void A_strike_holds_for_a_merged_firm_until_it_is_split()
    {
        using var books = new Books("D1,Brich Trust,trustee", Other);
        books.Merge("Brich Trust", into: "Birch Trust");
        books.Decide("confirm", books.Run(Spurious("D1,Birch Trust,trustee"))[0]);
        books.Deliver("more.csv", "D1,Birch Trust,trustee");
        Assert.Equal([Other], books.Occurrences);

        books.EditNames(names => names.Split("Brich Trust", spellingOnly: false));

        Assert.Equal(["D1,Birch Trust,trustee", Other], books.Occurrences);
    }

    [Fact]
    public void Undoing_a_split_does_not_widen_a_strike()
    {
        using var books = new Books("D1,Birch Trust,trustee", "D1,BIRCH TRUST,trustee", Other);
        books.EditNames(names => names.Split("BIRCH TRUST", spellingOnly: true));
        books.Decide("confirm", books.Run(Spurious("D1,Birch Trust,trustee"))[0]);

        books.EditNames(names => names.Undo(1));

        Assert.Equal(["D1,Birch Trust,trustee", Other], books.Occurrences);
    }

    [Theory]
    [InlineData("keeper")]
    [InlineData("trustee")]
    public void Making_two_roles_one_does_not_widen_a_strike(string struck)
    {
        using var books = new Books("D1,Birch Trust,trustee", "D1,Birch Trust,keeper");
        books.Decide("confirm", books.Run(Spurious($"D1,Birch Trust,{struck}"))[0]);

        books.Settings = new() { Roles = new() { ["trustee"] = ["keeper"] } };
        books.Deliver("more.csv", Other);

        Assert.Equal("1", books.One("select count from occurrences where contract = 'D1' and role = 'trustee'"));
    }

    [Fact]
    public void A_row_that_a_merge_brings_back_can_be_struck_again()
    {
        using var books = new Books("D1,Birch Trust,trustee", "D1,Brich Trust,trustee", Other);
        var flag = books.Run(Spurious("D1,Birch Trust,trustee"))[0];
        books.Submit(new ReviewRequest("confirm") { Id = flag, Note = "page 4" });
        books.Merge("Brich Trust", into: "Birch Trust");
        Assert.Contains("D1,Birch Trust,trustee", books.Occurrences);

        Assert.Equal(ReviewOutcome.Recorded, books.Decide("confirm", flag).Outcome);

        Assert.Equal([Other], books.Occurrences);
        Assert.Equal(ReviewOutcome.AlreadySo, books.Decide("confirm", flag).Outcome);
        Assert.Equal("page 4", books.One("select note from decisions where undone_at is null"));
    }

    [Theory]
    [InlineData("remove")]
    [InlineData("never_in_role")]
    public void Striking_again_keeps_what_was_seen_the_first_time(string word)
    {
        const string Row = "D1,Birch Trust,trustee";
        using var books = new Books(Row, "D1,Brich Trust,trustee", "D1,Cedar Bank,seller");
        books.Submit(Books.About(word, Row));
        books.Merge("Brich Trust", into: "Birch Trust");
        books.Deliver("deals.csv", "D1,Brich Trust,trustee", "D1,Cedar Bank,seller");
        Assert.Equal(ReviewOutcome.Recorded, books.Submit(Books.About(word, Row)).Outcome);

        books.EditNames(names => names.Split("Brich Trust", spellingOnly: false));
        books.Deliver("more.csv", Row);

        Assert.Equal(["D1,Cedar Bank,seller"], books.Occurrences);
    }

    [Fact]
    public void An_added_row_follows_a_merge_and_yields_to_a_source_that_supplies_it()
    {
        using var books = new Books("D1,Alder Capital,seller", "D3,Brich Trust,trustee", Other);
        books.Decide("confirm", books.Run(Missing("D1,Brich Trust,trustee"))[0]);

        books.Merge("Brich Trust", into: "Birch Trust");
        Assert.Contains("D1,Birch Trust,trustee", books.Occurrences);
        books.Deliver("more.csv", "D1,Birch Trust,trustee");

        Assert.Equal("1", books.One("select count from occurrences where contract = 'D1' and role = 'trustee'"));
        Assert.Empty(books.Rows("select * from corrections"));
    }

    [Fact]
    public void Decisions_follow_a_contract_that_gets_a_better_name()
    {
        using var books = new Books("D1,Alder Capital,trustee", "D1,Cedar Bank,seller", Other);
        var flags = books.Run([.. Pair("D1,Alder Capital,trustee", "D1,Birch Trust,trustee"), Spurious("D1,Cedar Bank,seller")]);
        books.Submit(new ReviewRequest("confirm") { Id = flags[0], Linked = true });
        books.Deliver("deals.csv", "Loan 1,Alder Capital,trustee", "Loan 1,Cedar Bank,seller", Other);

        Assert.Equal((2, 0), ContractMoves.Follow(books.Database, [(Contract(books, "D1"), Contract(books, "Loan 1"))]));
        books.Decide("confirm", flags[2]);

        Assert.Equal([Other, "Loan 1,Birch Trust,trustee"], books.Occurrences);
        books.AssertConsistent();
    }

    [Fact]
    public void When_a_contract_falls_apart_each_decision_goes_with_its_row()
    {
        using var books = new Books("D1,Alder Capital,trustee", "D1,Cedar Bank,seller", Other);
        books.Run(Pair("D1,Alder Capital,trustee", "D1,Birch Trust,trustee"));
        books.Decide("confirm", books.One("select mistake_id from mistakes"));
        books.Submit(Books.About("remove", "D1,Cedar Bank,seller"));
        books.Submit(Books.About("add", "D1,Cedar Bank,servicer"));
        books.Deliver("deals.csv", "East,Alder Capital,trustee", "East,Cedar Bank,seller", "West,Cedar Bank,seller",
            "West,Elm Bank,issuer", Other);

        var counts = ContractMoves.Follow(
            books.Database, [(Contract(books, "D1"), Contract(books, "West")), (Contract(books, "D1"), Contract(books, "East"))]);

        Assert.Equal((3, 1), counts);
        Assert.Equal([Other, "East,Birch Trust,trustee", "West,Elm Bank,issuer"], books.Occurrences);
    }

    private static int Contract(Books books, string name) =>
        (int)books.Database.Number("select id from notf_contract where name = ?", name);
}
