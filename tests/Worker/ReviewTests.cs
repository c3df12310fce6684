namespace Notf.Worker.Tests;

public class ReviewTests
{
    [Fact]
    public void Confirmed_flags_correct_the_occurrences_and_the_next_tensor_but_no_mention()
    {
        using var site = Site.WithMarket();
        var (spurious, missing) = (Top(site, "spurious"), Top(site, "missing"));
        var mentions = site.Rows("select * from mentions");
        Assert.Contains(spurious, site.Notf("review", "list", "--kind", "spurious", "--limit", "0").Output);

        site.Notf("review", "confirm", spurious, missing, "--by", "Reviewer 1", "--note", "page 4'; drop table notf_flag; --");

        Assert.Equal((false, true), (Occurs(site, spurious), Occurs(site, missing)));
        Assert.Equal(mentions, site.Rows("select * from mentions"));
        Assert.Equal("confirmed|Reviewer 1|page 4'; drop table notf_flag; --|1", site.One(
            "select distinct decision, reviewer, note, julianday('now') - julianday(decided_at) between 0 and 1 from decisions"));
        Assert.Contains("Run 2", site.Notf("run").Output);
        site.AssertCountsAddUp();
        Assert.Equal(["confirmed", "confirmed"], site.Rows($"select status from flags where flag_id in ('{spurious}', '{missing}')"));
        Assert.Empty(site.Rows(
            "select * from flags a join flags b using (contract, institution, role) where a.status = 'open' and b.status <> 'open'"));

        site.Notf("review", "undo", spurious, missing);

        Assert.Equal((true, false), (Occurs(site, spurious), Occurs(site, missing)));
        Assert.Equal(["open", "open"], site.Rows($"select status from flags where flag_id in ('{spurious}', '{missing}')"));
        Assert.Equal("2", site.One("select count(*) from decisions where undone_at is not null"));
    }

    [Fact]
    public void Decisions_survive_reingestion_merges_and_reruns()
    {
        using var site = Site.WithMarket();
        var (confirmed, dismissed) = (Top(site, "spurious"), Top(site, "missing"));
        site.Notf("review", "confirm", confirmed);
        site.Notf("review", "dismiss", dismissed);
        site.Folder.Write("again.csv", File.ReadAllText(site.Folder["deals.csv"]) + "Other deal,Newmark Holdings,trustee,1,1,2005-01-01\n");

        site.Notf("sources", "withdraw", "1");
        site.Notf("ingest", "again.csv");
        site.Notf("names", "merge", site.One($"select institution from flags where flag_id = '{confirmed}'"), "--into", "Newmark Holdings");
        site.Notf("run");

        Assert.Equal("confirmed|Newmark Holdings", site.One($"select status, institution from flags where flag_id = '{confirmed}'"));
        Assert.False(Occurs(site, confirmed));
        Assert.Equal("dismissed",
            site.One($"select b.status from flags a join flags b using (contract, institution, role) where a.flag_id = '{dismissed}'"));
    }

    [Fact]
    public void Mistakes_rules_and_corrections_work_from_the_terminal()
    {
        using var site = Site.WithMarket();
        var before = site.Rows("select * from occurrences");
        var mistake = site.One("select mistake_id, summary, flags from mistakes where contracts > 2 and action = 'add' limit 1").Split('|');
        var member = site.Rows($"select flag_id from mistake_flags where mistake_id = '{mistake[0]}'")[0];
        var party = site.One(
            "select contract, institution from occurrences where role = 'trustee' and count > 3 order by 1 limit 1").Split('|');

        Assert.Contains(mistake[1], site.Notf("review", "list", "--mistakes", "--kind", "missing", "--limit", "0").Output);
        Assert.Contains(member, site.Notf("review", "show", mistake[0]).Output);
        Assert.Matches(@"deals.csv, line \d+:\n +contract: ", site.Notf("review", "show", Top(site, "spurious")).Output);
        site.Notf("review", "confirm", mistake[0], "--except", member);
        site.Notf("review", "change", "--contract", party[0], "--institution", party[1], "--role", "trustee", "--to-institution",
            "Hazel Trust");
        site.Notf("review", "rule", "never-in-role", "--institution", party[1], "--role", "trustee", "--by", "Reviewer 1");

        Assert.Equal("1|open", site.One($"select flags, status from mistakes where mistake_id = '{mistake[0]}'"));
        Assert.Contains(
            "Hazel Trust", site.Rows($"select institution from occurrences where contract = '{party[0]}' and role = 'trustee'"));
        Assert.Matches("r-1 .* Reviewer 1 .* is never trustee", site.Notf("review", "rules").Output);
        site.Notf(["review", "undo", "r-1", .. site.Rows("select flag_id from decisions where rule_id is null")]);
        Assert.Equal(before, site.Rows("select * from occurrences"));
    }

    [Fact]
    public void Linked_decides_both_halves_of_a_mistake()
    {
        using var site = Site.WithMarket();
        var pair = site.One("select flag_id, linked_flag_id from flags where linked_flag_id is not null limit 1").Split('|');

        site.Notf("review", "confirm", pair[0], "--linked");

        Assert.Equal(pair.Order(), site.Rows("select flag_id from flags where status = 'confirmed'").Order());
    }

    [Fact]
    public void A_file_of_decisions_is_recorded_once_and_its_bad_lines_are_named()
    {
        using var site = Site.WithMarket();
        var ids = site.Rows("select flag_id from flags where kind = 'spurious' and probability >= 0.8 limit 4");
        site.Folder.Write("decisions.csv", $"""
            Flag_ID;Decision;Note;Reviewer;Decided_At
            {ids[0]};Confirm;'=1+1;Reviewer 2;2026-01-02T03:04:05.678+01:00
            s-unknown;confirm;;;
            {ids[1]};perhaps;;;
            {ids[2]};dismissed;;;
            {ids[3]};;;;
            {ids[3]};confirm;;;yesterday
            """);

        var result = site.Try("review", "import", "decisions.csv", "--by", "Reviewer 1");

        Assert.Equal(1, result.ExitCode);
        Assert.Matches("(?s)decisions.csv, line 3: .*s-unknown.*line 4: .*perhaps.*line 7: .*yesterday", result.Errors);
        Assert.Contains("0 confirmed, 0 dismissed, 0 undone, 2 already so", site.Try("review", "import", "decisions.csv").Output);
        Assert.Equal([$"{ids[0]}|confirmed|=1+1|Reviewer 2", $"{ids[2]}|dismissed||Reviewer 1"],
            site.Rows("select flag_id, decision, note, reviewer from decisions order by 2"));
        Assert.Equal("2026-01-02T02:04:05Z", site.One("select decided_at from decisions where decision = 'confirmed'"));
        Assert.Equal("spurious|0.8|1|2|1|0.5",
            site.One("select kind, probability_from, probability_to, decided, confirmed, agreement from review_agreement"));
    }

    private static string Top(Site site, string kind) =>
        site.One($"select flag_id from flags where kind = '{kind}' order by probability desc, flag_id limit 1");

    private static bool Occurs(Site site, string flag) =>
        site.One($"select count(*) from flags join occurrences using (contract, institution, role) where flag_id = '{flag}'") == "1";
}
