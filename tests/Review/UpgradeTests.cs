using Microsoft.Data.Sqlite;
using Notf.Db;

namespace Notf.Review.Tests;

/// <summary>The releases' fixtures, with more decisions as they would have stored them.</summary>
public class UpgradeTests
{
    // The fixture merges Pelbrook (spelling 48) into Pellbrook at 07:09:03. Contract 1 has both as its sponsor.
    private const string Sponsors =
        "select count(*) from occurrences where contract = 'Pellbrook Mortgage Loan Trust 2004-1' and role = 'sponsor'";

    [Fact]
    public void The_decisions_rules_and_merges_of_format_2_become_actions_that_can_be_taken_back()
    {
        using var folder = new TempFolder();
        File.Copy(Path.Combine(Checkout.Root, "tests", "Db", "Fixtures", "format-2.db"), folder["notf.db"]);
        using (var old = new SqliteConnection($"Data Source={folder["notf.db"]};Pooling=false"))
        {
            // A minute later the first decision is overruled, and the second undone.
            old.Open();
            using var later = new SqliteCommand(
                """
                create temp table overruling as select * from notf_decision where id = 1;
                update overruling set id = 8, verdict = 'dismissed', reviewer = 'third', decided_at = '2026-12-21T05:17:00Z', note = null,
                  revision = 5;
                insert into notf_decision select * from overruling;
                update notf_decision set undone_at = '2026-12-21T05:17:00Z', undone_by = 'third', revision = 4 + id where id in (1, 2);
                update notf_state set value = 6 where name = 'review_revision';
                """,
                old);
            later.ExecuteNonQuery();
        }

        using var database = Database.Open(folder["notf.db"]);
        var reviewer = new Reviewer(database, "reviewer1", TimeProvider.System, new());

        Assert.Equal(
            [
                "confirm first-reviewer 16:34 not on the cover", "dismiss second-reviewer 16:34 ", "not_a_firm first-reviewer 16:35 ",
                "confirm second-reviewer 16:35 ", "merge root 16:36 ", "undo third 17:00 ", "dismiss third 17:00 ",
            ],
            database.Rows<string>(
                "select format('%s %s %s %s', kind, reviewer, substr(decided_at, 15, 5), note) from actions order by action_id"));
        Assert.True(reviewer.TakeBack([1])[0].IsRefused);
        Assert.DoesNotContain(reviewer.TakeBack([3, 4, 5, 6, 7]), result => result.IsRefused);
        Assert.Equal(
            ["first-reviewer not on the cover", "second-reviewer "],
            database.Rows<string>("select format('%s %s', reviewer, note) from decisions where undone_at is null order by 1"));
        Assert.Equal(0, database.Number("select count(*) from rules where undone_at is null"));
        Assert.Equal(0, database.Number("select count(*) from name_changes where undone_at is null"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Taking_back_all_that_an_earlier_release_recorded_leaves_the_rows_as_they_came(int format)
    {
        const string Uncorrected = """
            select count(*)
            from (select contract, institution, role from mentions except select contract, institution, role from occurrences)
            """;
        using var folder = new TempFolder();
        File.Copy(Path.Combine(Checkout.Root, "tests", "Db", "Fixtures", $"format-{format}.db"), folder["notf.db"]);
        using var database = Database.Open(folder["notf.db"]);
        Assert.NotEqual(0, database.Number(Uncorrected));

        var results = new Reviewer(database, "reviewer1", TimeProvider.System, new())
            .TakeBack([.. database.Query("select action_id from actions", row => row.Int("action_id"))]);

        Assert.All(results, result => Assert.Equal(ReviewOutcome.Recorded, result.Outcome));
        Assert.Equal(0, database.Number(Uncorrected));
        Assert.Equal(0, database.Number("select count(*) from corrections"));
        Assert.All(["decisions", "rules", "name_changes"],
            view => Assert.Equal(0, database.Number($"select count(*) from {view} where undone_at is null")));
    }

    [Theory]
    [InlineData("07:09:02", "[]", "Pelbrook Mortgage Capital LLC", true)]
    [InlineData("07:09:02", "[1]", "Pelbrook Mortgage Capital LLC", true)]
    [InlineData("07:09:09", "[]", "Pellbrook Mortgage Capital LLC", false)]
    public void A_strike_covers_the_firm_as_it_was_when_decided(string time, string spared, string struck, bool realFirmStays)
    {
        using var folder = new TempFolder();
        File.Copy(Path.Combine(Checkout.Root, "tests", "Db", "Fixtures", "format-1.db"), folder["notf.db"]);
        using (var old = new SqliteConnection($"Data Source={folder["notf.db"]};Pooling=false"))
        {
            old.Open();
            using var strike = new SqliteCommand(
                $"update notf_decision set verdict = 'confirmed', decided_at = '2026-12-20T{time}Z', "
                    + $"spared_spellings = '{spared}' where id = 4", old);
            strike.ExecuteNonQuery();
        }

        using var database = Database.Open(folder["notf.db"]);

        Assert.Equal(struck, database.Text("select institution from decisions where flag_id = 's-f60c73618475f83c' and undone_at is null"));
        Assert.Equal(realFirmStays, database.Number(Sponsors) == 1);
        Assert.Equal(1, database.Number("select count(*) from corrections where institution_as_written = 'Pelbrook Mortgage Capital LLC'"));
        Assert.Equal(database.Number("select count(*) from flags"), database.Number("select count(distinct flag_id) from mistake_flags"));
        Assert.Equal(database.Number("select count(*) from flags"), database.Number("select sum(flags) from mistakes"));
    }
}
