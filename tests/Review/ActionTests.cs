using System.Text.Json;
using Notf.Db.Review;
using static Notf.Review.Tests.Raised;

namespace Notf.Review.Tests;

/// <summary>What keeps one reviewer's keys from changing another's work.</summary>
[Collection(nameof(Desk))]
public sealed class ActionTests : IDisposable
{
    private static readonly string[] Alder = ["D1,Alder Capital,trustee", "D2,Alder Capital,trustee", "D3,Alder Capital,trustee"];

    private readonly Books books = new([.. Alder, "D4,Birch Trust,trustee", "D4,Cedar Bank,seller"]);
    private readonly string[] flags;
    private readonly string mistake;
    private readonly Desk desk;
    private int keys;

    public ActionTests()
    {
        desk = new Desk(books);
        flags = books.Run([.. Alder.Select(row => Spurious(row))]);
        mistake = books.One("select mistake_id from mistakes");
    }

    private string[] Statuses => books.Rows("select status from flags order by contract");

    [Fact]
    public void A_request_that_changed_nothing_leaves_nothing_to_take_back_or_to_build_on()
    {
        var stale = FromPage("confirm", flags);
        books.Decide("confirm", mistake, "reviewer1");

        var again = books.Submit(stale, "reviewer2");
        var takenBack = books.Submit(new ReviewRequest("take_back") { Action = new(null, stale.Key) }, "reviewer2");
        var undone = books.Try(FromPage("undo") with { Rows = [new(flags[0], new(null, stale.Key))] }, "reviewer2");

        Assert.Equal((ReviewOutcome.AlreadySo, null), (again.Outcome, again.ActionId));
        Assert.Contains("nothing to take back", takenBack.Message);
        Assert.Equal(ReviewOutcome.Conflict, undone.Outcome);
        Assert.Equal("reviewer1|3", books.One("select reviewer, count(*) from decisions where undone_at is null"));
    }

    [Fact]
    public void An_overruled_action_stands_until_the_later_is_taken_back_and_returns_with_its_author_and_note()
    {
        var first = books.Submit(new ReviewRequest("confirm") { Id = mistake, Note = "page 4" }, "reviewer1").ActionId;
        var second = books.Submit(FromPage("dismiss", flags), "reviewer2");
        Assert.Equal("Dismissed: Remove Alder Capital as trustee from 3 deals.", second.Message);
        Assert.StartsWith("This overrules reviewer1", Assert.Single(second.Remarks));

        var refused = desk.Notf("review", "take-back", $"{first}");
        Assert.Equal((1, "dismissed"), (refused.ExitCode, Statuses[0]));
        Assert.Contains($"action {second.ActionId}, by reviewer2, stands on", refused.Output);

        Assert.Equal(0, desk.Notf("review", "take-back", $"{second.ActionId}").ExitCode);
        Assert.Equal("confirmed|reviewer1|page 4",
            books.One("select distinct decision, reviewer, note from decisions where undone_at is null"));
        Assert.Equal(ReviewOutcome.Conflict, books.Try(new ReviewRequest("undo") { Id = mistake, SeenRevision = 0 }, "reviewer2").Outcome);
        Assert.Equal(1, desk.Notf("review", "take-back", $"{second.ActionId}").ExitCode);
    }

    [Theory]
    [InlineData("undo", "dismiss")]
    [InlineData("dismiss", "never_in_role")]
    public void A_later_action_on_the_row_stands_in_the_way_though_it_superseded_nothing(string earlier, string later)
    {
        books.Decide("confirm", flags[0]);
        var action = books.Decide(earlier, flags[0]).ActionId;
        books.Decide(later, flags[0]);

        Assert.Equal(1, desk.Notf("review", "take-back", $"{action}").ExitCode);
        Assert.Equal(0, desk.Notf("review", "take-back", "1-3").ExitCode);
        Assert.Equal(["open", "open", "open"], Statuses);
    }

    [Fact]
    public void Several_actions_are_taken_back_together_or_not_at_all_and_other_rows_are_no_obstacle()
    {
        Array.ForEach(flags, flag => books.Decide("confirm", flag));
        books.Decide("dismiss", flags[0]);

        Assert.Equal(1, desk.Notf("review", "take-back", "1", "2").ExitCode);
        Assert.Equal(["dismissed", "confirmed", "confirmed"], Statuses);
        Assert.Equal(0, desk.Notf("review", "take-back", "2").ExitCode);
        Assert.Equal(["dismissed", "open", "confirmed"], Statuses);
        Assert.Matches(@"\n2 .* reviewer1 +\(taken back by .*\) Confirmed: Alder Capital as trustee in D2",
            desk.Notf("review", "history").Output);
    }

    [Fact]
    public async Task A_change_of_a_party_that_has_changed_since_it_was_drawn_is_a_conflict_until_it_is_overruled()
    {
        var party = new { contract = "D4", institution = "Cedar Bank", role = "seller" };
        books.Submit(Books.About("change", "D4,Cedar Bank,seller") with { NewRole = "servicer" }, "reviewer1");

        var (status, answer) = await Change("first", overrule: null);
        Assert.Equal(409, status);
        Assert.Contains("D4,Cedar Bank,servicer", books.Occurrences);

        Assert.Equal(200, (await Change("second", answer.GetProperty("last_action_id").GetInt32())).Status);
        Assert.Equal("sponsor", books.One("select role from occurrences where institution = 'Cedar Bank'"));
        Assert.Equal(["first|refused", "second|recorded"], books.Rows("select key, outcome from receipts order by 1"));

        Task<(int Status, JsonElement Answer)> Change(string key, int? overrule) => desk.Post(
            "reviewer2", new
            {
                key,
                overrule,
                decision = "change",
                party.contract,
                party.institution,
                party.role,
                new_role = "sponsor",
                rows = new[] { party }
            });
    }

    [Fact]
    public void A_page_does_not_supersede_a_colleagues_action_that_it_did_not_list()
    {
        books.Submit(Books.About("remove", "D4,Cedar Bank,seller"), "reviewer1");

        Assert.Equal(ReviewOutcome.Conflict, books.Try(Books.About("add", "D4,Cedar Bank,seller") with { Rows = [] }, "reviewer2").Outcome);
    }

    [Fact]
    public async Task A_request_sent_twice_is_carried_out_once_even_after_it_was_taken_back()
    {
        var body = new { key = "only", decision = "confirm", id = mistake, rows = Array.Empty<object>() };
        var (_, first) = await desk.Post("reviewer1", body);
        await desk.Post("reviewer1", new { decision = "take_back", action_key = "only" });

        var (_, second) = await desk.Post("reviewer1", body);

        Assert.Equal((1, 1), (first.GetProperty("action_id").GetInt32(), second.GetProperty("action_id").GetInt32()));
        Assert.Equal("confirmed", first.GetProperty("rows")[0].GetProperty("status").GetString());
        Assert.Equal(["open", "open", "open"], Statuses);
    }

    [Fact]
    public async Task An_unknown_field_and_a_time_in_the_future_are_refused()
    {
        var (status, answer) = await desk.Post("reviewer1", new { decision = "confirm", id = mistake, flag = flags[..1] });
        var line = Assert.Single(books.Import($"flag_id,decision,decided_at\n{flags[0]},confirm,{books.Now.AddHours(1):O}"));

        Assert.Equal((400, ReviewOutcome.Invalid), (status, line.Result.Outcome));
        Assert.Contains("$.flag ", answer.GetProperty("error").GetString());
        Assert.Contains("in the future", line.Result.Message);
        Assert.Empty(books.Rows("select * from actions"));
    }

    [Fact]
    public void A_pages_verdict_on_a_mistake_touches_its_open_members_only()
    {
        books.Submit(FromPage("confirm", flags[..2]));
        books.Submit(FromPage("dismiss", flags));

        Assert.Equal(ReviewOutcome.AlreadySo, books.Submit(FromPage("dismiss")).Outcome);
        Assert.Equal(["confirmed", "confirmed", "dismissed"], Statuses);
    }

    [Fact]
    public void A_corrected_mistake_says_what_was_done_and_is_not_confirmed_a_second_time()
    {
        books.Run(Pair(Alder[0], "D1,Alder Capital,seller"));
        var pair = books.One("select mistake_id from mistakes");
        books.Decide("confirm", pair);
        var change = books.Submit(new ReviewRequest("change") { Id = pair, NewRole = "servicer" }).ActionId;

        Assert.Equal("Change Alder Capital from trustee to servicer in D1", books.One("select summary from mistakes"));
        Assert.Equal("trustee|servicer", books.One("select role, new_role from notf_replacement"));
        Assert.Equal(ReviewOutcome.AlreadySo, books.Decide("confirm", pair).Outcome);
        desk.Notf("review", "take-back", $"{change}");
        Assert.Equal("seller", books.One("select role from occurrences where contract = 'D1'"));
    }

    [Fact]
    public void A_row_that_is_changed_again_still_stands_in_place_of_the_first()
    {
        books.Submit(Books.About("change", Alder[0]) with { NewRole = "seller" });
        books.Submit(Books.About("change", "D1,Alder Capital,seller") with { NewRole = "servicer" });

        Assert.Equal("trustee|servicer", books.One("select role, new_role from notf_replacement"));
    }

    [Fact]
    public void Undoing_a_rules_flags_on_a_page_undoes_the_rule()
    {
        books.Submit(FromPage("not_a_firm", flags));

        Assert.EndsWith("with it the rule r-1.", books.Submit(FromPage("undo", flags)).Message);
        Assert.Equal(Alder, books.Occurrences[..3]);
    }

    [Fact]
    public void A_rule_that_comes_back_answers_the_flags_raised_meanwhile_and_takes_them_along_when_it_goes()
    {
        books.Decide("always_fine", mistake);
        books.Decide("undo", "r-1");
        books.Deliver("later.csv", "D5,Alder Capital,trustee");
        books.Run(Spurious("D5,Alder Capital,trustee"));

        desk.Notf("review", "take-back", "2");
        Assert.Equal("dismissed|4", books.One("select status, count(*) from flags"));
        desk.Notf("review", "take-back", "1");
        Assert.Equal("open|1", books.One("select status, count(*) from flags group by 1"));
        books.AssertConsistent();
    }

    [Fact]
    public void A_dry_run_says_what_a_rule_would_remove()
    {
        var (code, output) = desk.Notf("review", "rule", "never-in-role", flags[0], "--dry-run");

        Assert.Equal(0, code);
        Assert.Contains("would remove 3 rows", output);
        Assert.Empty(books.Rows("select rule_id from rules union all select action_id from actions"));
    }

    [Fact]
    public void A_note_can_follow_ones_own_decision()
    {
        var action = new ActionReference(books.Decide("confirm", mistake, "reviewer1").ActionId);

        Assert.True(books.Try(new ReviewRequest("note") { Action = action, Note = "no" }, "reviewer2").IsRefused);
        books.Submit(new ReviewRequest("note") { Action = action, Note = "page 4" }, "reviewer1");

        Assert.Equal("page 4", books.One("select note from decisions union select note from actions"));
    }

    [Fact]
    public void A_merge_settles_its_typos_mistake_and_is_undone_whatever_else_was_decided()
    {
        const string Real = "Pellbrook Mortgage Capital LLC";
        books.Deliver("more.csv", $"D5,{Real},seller", $"D6,{Real},seller", "D7,Pelbrook Mortgage Capital LLC,seller");
        books.Run([Spurious(Alder[0]), .. Pair("D7,Pelbrook Mortgage Capital LLC,seller", $"D7,{Real},seller")]);
        var suggestion = books.One("select suggestion_id from name_suggestions");
        var merge = books.Decide("confirm", suggestion, "reviewer1");
        Assert.Equal("D7", books.One("select contract from mistakes where merged"));
        books.Decide("confirm", flags[0], "reviewer2");

        books.Submit(new ReviewRequest("undo") { Id = suggestion, SeenRevision = merge.Revision, EvenOwnName = true }, "reviewer1");

        Assert.Empty(books.Rows("select * from mistakes where merged"));
    }

    [Fact]
    public void A_row_added_while_its_name_is_merged_follows_that_name()
    {
        books.Submit(new ReviewRequest("merge") { Institution = "Cedar Bank", NewInstitution = "Birch Trust" });
        books.Submit(Books.About("add", "D1,Cedar Bank,seller"));
        Assert.Contains("D1,Birch Trust,seller", books.Occurrences);

        Assert.Equal(0, desk.Notf("review", "take-back", "1").ExitCode);
        books.Submit(Books.About("add", "D1,Birch Trust,seller"));

        Assert.Equal(["D1,Alder Capital,trustee", "D1,Birch Trust,seller", "D1,Cedar Bank,seller"], books.Occurrences[..3]);
    }

    [Fact]
    public void A_new_role_is_added_once_it_is_said_to_be_new()
    {
        var request = Books.About("add", "D1,Cedar Bank,Dissemination Helper");

        Assert.True(books.Try(request).RoleIsUnknown);
        books.Submit(request with { RoleIsNew = true });

        Assert.Contains("D1,Cedar Bank,dissemination helper", books.Occurrences);
    }

    [Fact]
    public void The_verdicts_of_a_spreadsheet_are_one_action_but_for_those_with_a_note_of_their_own()
    {
        books.Import($"flag_id,decision,note\n{flags[0]},confirm,\n{flags[1]},dismiss,\n{flags[2]},dismiss,page 4");

        Assert.Equal(
            ["Confirmed: Alder Capital as trustee in D1. And 1 more.|", "Dismissed: Alder Capital as trustee in D3.|page 4"],
            books.Rows("select summary, note from actions order by action_id"));
    }

    [Fact]
    public void An_outbox_is_imported_once_and_an_entry_falls_with_the_one_that_it_builds_on()
    {
        books.Decide("dismiss", flags[2], "reviewer1");
        var file = $"""
            key,decision,mistake_id,flag_id,seen,action
            a,confirm,{mistake},{flags[0]},,
            a,confirm,{mistake},{flags[1]},,
            b,dismiss,{mistake},{flags[0]},a,
            c,take_back,,,,b
            d,confirm,{mistake},{flags[2]},,
            e,undo,{mistake},{flags[2]},d,
            """;

        books.Import(file);
        books.Decide("undo", flags[2], "reviewer1");
        books.Import(file);

        Assert.Equal(["confirmed", "confirmed", "open"], Statuses);
        Assert.Equal(
            ["a|recorded|2", "b|recorded|3", "c|recorded|", "d|refused|", "e|refused|"],
            books.Rows("select key, outcome, action_id from receipts order by 1"));
    }

    [Theory]
    [InlineData("EUR 25m", null, "25000000|EUR")]
    [InlineData("1,250,000", "usd", "1250000|USD")]
    [InlineData("none", null, "|")]
    [InlineData("EUR 25m", "USD", null)]
    [InlineData("much", null, null)]
    [InlineData("5", "beans", null)]
    public void An_amount_is_corrected_as_people_write_it(string amount, string? currency, string? stored)
    {
        var result = books.Try(new ReviewRequest("amount") { Contract = "D1", Amount = amount, Currency = currency });

        Assert.Equal(stored is null, result.IsRefused);
        Assert.Equal(stored, books.Rows("select cast(amount as integer), currency from notf_amount_correction").SingleOrDefault());
    }

    [Fact]
    public void Only_an_empty_role_is_a_gap_to_dismiss()
    {
        Assert.Equal(1, desk.Notf("review", "dismiss-gap", "--contract", "D4", "--role", "seller").ExitCode);
        Assert.Equal(0, desk.Notf("review", "dismiss-gap", "--contract", "D1", "--role", "seller").ExitCode);

        Assert.Equal("D1|seller", books.One("select contract, role from notf_row_action"));
    }

    public void Dispose()
    {
        desk.Dispose();
        books.Dispose();
    }

    private ReviewRequest FromPage(string word, params string[] members) => new(word)
    {
        Key = $"key {++keys}",
        Id = mistake,
        Rows = [.. members.Select(flag => new DrawnRow(flag, new ActionReference(new ActionStore(books.Database).On(flag))))],
    };
}
