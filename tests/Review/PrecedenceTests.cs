using Notf.Common;
using static Notf.Review.Tests.Raised;

namespace Notf.Review.Tests;

/// <summary>The later decision wins, and nobody overrules another unknowingly.</summary>
public sealed class PrecedenceTests : IDisposable
{
    private const string Wrong = "D1,Alder Capital,trustee";
    private const string Absent = "D1,Birch Trust,trustee";
    private const string Header = "flag_id,decision,decided_at\n";

    private readonly Books books = new(Wrong, "D1,Cedar Bank,seller", "D2,Birch Trust,trustee");
    private readonly string flag;

    public PrecedenceTests() => flag = books.Run(Spurious(Wrong))[0];

    private string Status => books.One($"select status from flags where flag_id = '{flag}'");

    [Theory]
    [InlineData("dismiss", "dismissed")]
    [InlineData("undo", "open")]
    public void An_old_file_does_not_overrule_a_later_word(string word, string status)
    {
        var file = $"{Header}{flag},confirm,{Timestamp.Of(books.Now)}";
        books.Import(file);
        books.Decide(word, flag);

        var line = Assert.Single(books.Import(file));

        Assert.Equal((ReviewOutcome.Conflict, status), (line.Result.Outcome, Status));
        Assert.Matches("^Conflict: reviewer1 .* at 2026-03-01", line.Result.Message);
    }

    [Fact]
    public void A_file_without_times_is_as_old_as_its_saving()
    {
        var before = books.Now;
        books.Decide("dismiss", flag);

        Assert.Equal(ReviewOutcome.Conflict, books.Import($"{Header}{flag},confirm,", saved: before)[0].Result.Outcome);
        Assert.Contains("overrules reviewer1", Assert.Single(books.Import($"{Header}{flag},confirm,")[0].Result.Remarks));
        Assert.Equal("confirmed", Status);
    }

    [Theory]
    [InlineData("2026-01-02", "2026-01-01", "confirmed")]
    [InlineData("2026-01-01", "2026-01-02", "dismissed")]
    [InlineData("", "", "dismissed")]
    public void Of_two_verdicts_in_a_file_the_later_is_recorded_once(string confirmed, string dismissed, string status)
    {
        var file = $"{Header}{flag},confirm,{confirmed}\n{flag},dismiss,{dismissed}";

        Assert.Equal([ReviewOutcome.Recorded, ReviewOutcome.Conflict], books.Import(file).Select(line => line.Result.Outcome).Order());
        Assert.Equal([ReviewOutcome.AlreadySo, ReviewOutcome.Conflict], books.Import(file).Select(line => line.Result.Outcome).Order());
        Assert.Equal(status, books.One("select decision from decisions"));
    }

    [Fact]
    public void Saying_the_same_again_counts_as_the_later_word()
    {
        books.Import($"{Header}{flag},confirm,2026-01-01");
        books.Import($"{Header}{flag},confirm,2026-01-03");

        Assert.Equal(ReviewOutcome.Conflict, books.Import($"{Header}{flag},dismiss,2026-01-02")[0].Result.Outcome);
    }

    [Fact]
    public void A_wrong_clock_does_not_make_a_decision_final()
    {
        var file = $"{Header}{flag},confirm,2099-01-01";
        books.Import(file);
        books.Decide("dismiss", flag);

        books.Import(file);

        Assert.Equal("dismissed", Status);
    }

    [Fact]
    public void A_flag_that_is_no_longer_raised_can_be_decided()
    {
        var mistake = books.One("select mistake_id from mistakes");
        books.Run();
        books.Run();
        Assert.Empty(books.Rows("select * from mistakes"));

        books.Decide("confirm", mistake);

        Assert.Equal("confirmed|0.9|Because.", books.One("select status, probability, reason from flags"));
        Assert.DoesNotContain(Wrong, books.Occurrences);
        books.AssertConsistent();
    }

    [Fact]
    public void A_flag_older_than_the_history_is_known_by_its_names()
    {
        var missing = books.Run(Spurious(Wrong), Missing(Absent))[1];
        books.Run();
        books.Run();
        books.Database.Execute("delete from notf_run where id < 4");
        books.Run();
        Assert.Equal(ReviewOutcome.Unknown, books.Try(new ReviewRequest("confirm") { Id = flag }).Outcome);

        var lines = books.Import(
            $"flag_id,decision,contract,institution,role\n{flag},confirm,{Wrong}\n{missing},confirm,{Absent}\n"
                + "s-0123,confirm,D1,Cedar Bank,seller");

        Assert.Equal([ReviewOutcome.Recorded, ReviewOutcome.Recorded, ReviewOutcome.Unknown], lines.Select(line => line.Result.Outcome));
        Assert.Equal([Absent], books.Occurrences.Intersect([Wrong, Absent]));
    }

    [Fact]
    public void A_decision_on_a_stale_view_is_refused_until_the_reviewer_has_seen_the_other()
    {
        var request = new ReviewRequest("dismiss") { Id = flag, SeenRevision = 0 };
        books.Decide("confirm", flag, "reviewer1");

        var refused = books.Try(request, "reviewer2");

        Assert.Equal((ReviewOutcome.Conflict, "confirmed"), (refused.Outcome, Status));
        Assert.Contains("reviewer1 confirmed", refused.Message);
        Assert.Equal(ReviewOutcome.AlreadySo, books.Try(request with { Decision = "confirm" }, "reviewer2").Outcome);
        Assert.Equal(ReviewOutcome.Conflict, books.Try(request with { EvenOwnName = true }, "reviewer1").Outcome);
        books.Submit(request with { SeenRevision = refused.Revision }, "reviewer2");
        Assert.Equal(["confirmed|reviewer1|reviewer2", "dismissed|reviewer2|"],
            books.Rows("select decision, reviewer, undone_by from decisions order by 1"));
    }

    [Fact]
    public void Deciding_a_flag_that_is_open_again_overrules_nobody()
    {
        books.Decide("confirm", flag, "reviewer1");
        books.Decide("undo", flag, "reviewer1");

        Assert.Empty(books.Submit(new ReviewRequest("dismiss") { Id = flag, SeenRevision = 0 }, "reviewer2").Remarks);
    }

    [Fact]
    public void A_conflict_on_one_member_records_none()
    {
        var flags = books.Run(Spurious("D1,Cedar Bank,seller"), Spurious(Wrong));
        books.Decide("dismiss", flag, "reviewer1");

        Assert.Equal(ReviewOutcome.Conflict,
            books.Try(new ReviewRequest("confirm") { Flags = flags, SeenRevision = 0 }, "reviewer2").Outcome);

        Assert.Equal(flag, books.One("select flag_id from decisions"));
    }

    [Fact]
    public void Two_changes_of_one_row_conflict_and_the_later_leaves_nothing_of_the_earlier()
    {
        books.Submit(new ReviewRequest("change") { Id = flag, NewRole = "servicer" }, "reviewer1");
        var request = new ReviewRequest("change") { Id = flag, NewRole = "sponsor", SeenRevision = 0 };

        Assert.Equal(ReviewOutcome.Conflict, books.Try(request, "reviewer2").Outcome);
        books.Submit(request with { SeenRevision = null }, "reviewer2");

        Assert.Equal("sponsor", books.One("select role from occurrences where institution = 'Alder Capital'"));
    }

    [Fact]
    public void An_old_file_does_not_overrule_a_later_word_on_a_name()
    {
        books.Deliver("more.csv", "D3,Pellbrook Mortgage Capital LLC,seller", "D4,Pellbrook Mortgage Capital LLC,seller",
            "D5,Pelbrook Mortgage Capital LLC,seller");
        var suggestion = books.One("select suggestion_id from name_suggestions");
        books.Decide("dismiss", suggestion);

        Assert.Equal(ReviewOutcome.Conflict, books.Import($"{Header}{suggestion},confirm,2026-01-01")[0].Result.Outcome);
        Assert.Equal(ReviewOutcome.Conflict,
            books.Try(new ReviewRequest("confirm") { Id = suggestion, SeenRevision = 0 }, "reviewer2").Outcome);
        Assert.Equal("dismissed", books.One("select status from name_suggestions"));
    }

    [Theory]
    [InlineData("flag_id,status\nF,confirmed", "the column status")]
    [InlineData("flag_id,status,decision\nF,dismissed,", "the column status")]
    [InlineData("flag_id,verdict\nF,confirm", "no column named decision")]
    public void A_file_that_decides_nothing_says_why(string file, string cause) =>
        Assert.Contains(cause, Assert.Throws<NotfException>(() => books.Import(file.Replace("F", flag, StringComparison.Ordinal))).Message);

    [Fact]
    public void The_same_verdict_again_can_add_a_note_and_overrules_nobody()
    {
        books.Decide("dismiss", flag);
        books.Submit(new ReviewRequest("confirm") { Id = flag, Note = "page 4" });
        Assert.Equal(ReviewOutcome.AlreadySo, books.Submit(new ReviewRequest("confirm") { Id = flag, Note = " " }, "reviewer2").Outcome);

        var result = books.Submit(new ReviewRequest("confirm") { Id = flag, Note = "page 5", SeenRevision = 0 }, "reviewer2");

        Assert.Empty(result.Remarks);
        Assert.Equal("page 5", books.One("select note from decisions where undone_at is null"));
    }

    [Fact]
    public void A_change_of_a_row_that_someone_has_just_removed_conflicts()
    {
        books.Submit(Books.About("remove", Wrong), "reviewer1");
        books.Submit(Books.About("remove", "D1,Cedar Bank,seller"), "reviewer1");

        Assert.Equal(ReviewOutcome.Conflict,
            books.Try(new ReviewRequest("change") { Id = flag, NewRole = "sponsor", SeenRevision = 0 }, "reviewer2").Outcome);
        Assert.Contains("reviewer1 removed Cedar Bank",
            books.Try(Books.About("change", "D1,Cedar Bank,seller") with { NewRole = "sponsor", SeenRevision = 0 }, "reviewer2").Message);
    }

    public void Dispose() => books.Dispose();
}
