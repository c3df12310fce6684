using static Notf.Review.Tests.Raised;

namespace Notf.Review.Tests;

public sealed class CorrectionTests : IDisposable
{
    private const string Wrong = "D1,Alder Capital,trustee";
    private static readonly string[] Rows = ["D1,Cedar Bank,seller", Wrong, "D2,Birch Trust,trustee"];

    private readonly Books books = new(Rows);

    [Fact]
    public void Any_party_can_be_added_or_removed_and_each_change_cites_its_source()
    {
        books.Submit(Books.About("remove", "d1,ALDER CAPITAL,Trustees") with { Note = "page 4" });
        var added = books.Submit(Books.About("add", "D2,Hazel & Sons,Custodian"), "reviewer2");

        Assert.Equal(["D1,Cedar Bank,seller", "D2,Birch Trust,trustee", "D2,Hazel & Sons,custodian"], books.Occurrences);
        Assert.Contains("new name", Assert.Single(added.Remarks));
        Assert.Equal(
            ["add|D2|Hazel & Sons|custodian|1|4|reviewer2|", "remove|D1|Alder Capital|trustee|1|3|reviewer1|page 4"],
            books.Rows(
                "select action, contract, institution, role, source like '%deals.csv', line, reviewer, note from corrections order by 1"));
        Assert.Equal(["role|custodian|0|1", "role|trustee|1|0"], books.Rows("select * from correction_origins where origin = 'role'"));
        Assert.Empty(books.Rows("select flag_id from flags union all select kind from review_agreement"));
    }

    [Fact]
    public void Another_answer_confirms_the_flag_and_dismisses_the_suggestion()
    {
        books.Run(Pair(Wrong, "D1,Birch Trust,trustee"));
        var mistake = books.One("select mistake_id from mistakes");

        books.Submit(new ReviewRequest("change") { Id = mistake, NewInstitution = "Cedar Bank" });

        Assert.Equal(["D1,Cedar Bank,seller", "D1,Cedar Bank,trustee", "D2,Birch Trust,trustee"], books.Occurrences);
        Assert.Equal(["missing|dismissed", "spurious|confirmed"], books.Rows("select kind, status from flags order by 1"));
        Assert.Equal("3", books.One("select line from corrections where action = 'add'"));
        books.Decide("undo", mistake);
        Assert.Equal(Rows.Order(), books.Occurrences);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Undoing_either_half_of_a_change_undoes_both(int half)
    {
        var change = books.Submit(Books.About("change", Wrong) with { NewRole = "servicer" });
        Assert.Contains("D1,Alder Capital,servicer", books.Occurrences);

        books.Decide("undo", change.Flags[half]);

        Assert.Equal(Rows.Order(), books.Occurrences);
    }

    [Fact]
    public void The_only_party_of_a_contract_can_be_changed()
    {
        books.Submit(Books.About("change", "D2,Birch Trust,trustee") with { NewInstitution = "Cedar Bank" });

        Assert.Equal("Cedar Bank", books.One("select institution from occurrences where contract = 'D2'"));
    }

    [Fact]
    public void The_opposite_correction_takes_one_back_and_dismisses_the_flag_that_asked_for_it()
    {
        var flags = books.Run(Spurious(Wrong), Missing("D1,Birch Trust,trustee"));
        books.Submit(new ReviewRequest("confirm") { Flags = flags });

        books.Submit(Books.About("add", Wrong));
        books.Submit(Books.About("remove", "D1,Birch Trust,trustee"));

        Assert.Equal(Rows.Order(), books.Occurrences);
        Assert.Equal(["dismissed", "dismissed"], books.Rows("select decision from decisions where undone_at is null"));
    }

    [Fact]
    public void Corrections_in_a_file_are_made_once()
    {
        const string File = $"decision,contract,institution,role,new_role\nchange,{Wrong},servicer\nadd,D2,Cedar Bank,seller,\n"
            + $"remove,D1,Cedar Bank,seller,";

        Assert.All(books.Import(File), line => Assert.Equal(ReviewOutcome.Recorded, line.Result.Outcome));
        Assert.All(books.Import(File), line => Assert.Equal(ReviewOutcome.AlreadySo, line.Result.Outcome));
        Assert.Equal(["D1,Alder Capital,servicer", "D2,Birch Trust,trustee", "D2,Cedar Bank,seller"], books.Occurrences);
    }

    [Theory]
    [InlineData("add", "D9,Hazel Bank,trustee", "No contract")]
    [InlineData("add", "D1,Hazel Bank,trusty", "not one role")]
    [InlineData("add", "D1,???,trustee", "letter or digit")]
    [InlineData("add", "D1,Hazel\nBank,trustee", "one line")]
    [InlineData("add", "D1,,trustee", "institution is missing")]
    [InlineData("remove", "D1,Birch Trust,trustee", "There is no")]
    [InlineData("remove", "D1,Hazel Bank,trustee", "No institution")]
    [InlineData("change", Wrong, "needs a new")]
    [InlineData("confirm", Wrong, "No flag or mistake is named")]
    [InlineData("delete", Wrong, "is not confirm")]
    public void A_bad_correction_says_why_and_leaves_no_trace(string word, string row, string cause)
    {
        var result = books.Try(Books.About(word, row));

        Assert.True(result.IsRefused);
        Assert.Contains(cause, result.Message);
        Assert.Equal("0|3|0", books.One($"select (select count(*) from decisions), count(*), {result.Revision} from notf_institution"));
    }

    [Fact]
    public void A_name_that_was_merged_since_does_not_remove_its_firm()
    {
        books.Deliver("more.csv", "D1,Birch Trust,trustee");
        books.Merge("Alder Capital", into: "Birch Trust");

        Assert.Contains("now part of Birch Trust", books.Try(Books.About("remove", Wrong)).Message);
    }

    [Fact]
    public void A_correction_that_a_flag_asks_for_confirms_that_flag()
    {
        books.Run(Spurious(Wrong));

        books.Submit(Books.About("remove", Wrong));

        Assert.Equal("confirmed|0.9", books.One("select status, probability from flags"));
        books.AssertConsistent();
    }

    [Fact]
    public void A_correction_taken_back_by_its_opposite_leaves_no_verdict_on_the_row()
    {
        books.Submit(Books.About("remove", Wrong));

        books.Submit(Books.About("add", Wrong));

        Assert.Equal(Rows.Order(), books.Occurrences);
        Assert.Empty(books.Rows("select * from decisions where undone_at is null"));
    }

    [Fact]
    public void A_change_of_one_flag_dismisses_its_other_half_and_outlasts_a_later_note()
    {
        var flag = books.Run(Pair(Wrong, "D1,Birch Trust,trustee"))[0];

        books.Submit(new ReviewRequest("change") { Id = flag, NewInstitution = "Cedar Bank" });
        books.Submit(new ReviewRequest("confirm") { Id = flag, Note = "page 4" });

        Assert.Equal(["missing|dismissed", "spurious|confirmed"], books.Rows("select kind, status from flags order by 1"));
        Assert.Contains("D1,Cedar Bank,trustee", books.Occurrences);
    }

    [Fact]
    public void Nothing_can_be_added_to_a_contract_that_no_source_has_now()
    {
        books.Deliver("deals.csv", Rows[..2]);

        Assert.Contains("in no source", books.Try(Books.About("add", "D2,Cedar Bank,seller")).Message);
    }

    [Fact]
    public void The_new_name_of_a_refused_request_does_not_reach_the_next()
    {
        var flags = books.Run(Spurious(Wrong), Spurious(Rows[2]));
        books.Decide("dismiss", flags[1]);

        var results = new Reviewer(books.Database, "reviewer2", TimeProvider.System, books.Settings).Submit(
            [new ReviewRequest("change") { Flags = flags, NewInstitution = "Hazel Bank", SeenRevision = 0 },
                Books.About("add", "D1,Juniper Bank,trustee")]);

        Assert.Equal((ReviewOutcome.Conflict, "Added Juniper Bank as trustee in D1."), (results[0].Outcome, results[1].Message));
    }

    [Fact]
    public void A_verdict_that_is_already_so_takes_back_no_change()
    {
        var flag = books.Run(Spurious(Wrong))[0];
        books.Submit(new ReviewRequest("change") { Id = flag, NewRole = "servicer" });
        books.Submit(Books.About("add", Wrong));

        Assert.Equal("That is already so.", books.Decide("dismiss", flag).Message);
        Assert.Contains("D1,Alder Capital,servicer", books.Occurrences);
    }

    public void Dispose() => books.Dispose();
}
