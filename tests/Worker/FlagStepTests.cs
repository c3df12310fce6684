namespace Notf.Worker.Tests;

/// <summary>What the flags take from the database, and what they leave in it.</summary>
public class FlagStepTests
{
    private static readonly string[] Teams = ["Alder", "Birch", "Cedar"];
    private static readonly (string Role, string Trade)[] Roles = [("sponsor", "Funding"), ("servicer", "Mortgage"), ("trustee", "Bank"),
        ("underwriter", "Securities")];

    private static IEnumerable<string> Deals => Enumerable.Range(0, 90)
        .SelectMany(deal => Roles.Select(role => $"Deal {deal},{Teams[deal % 3]} {role.Trade} Inc.,{role.Role}\n"));

    [Fact]
    public void A_flag_is_resolved_by_the_data_or_a_decision_and_otherwise_only_fades()
    {
        using var site = new Site();
        string[] lost = ["Deal 3,Alder Bank Inc.,trustee\n", "Deal 4,Birch Bank Inc.,trustee\n", "Deal 5,Cedar Bank Inc.,trustee\n"];
        site.Folder.Write("deals.csv", Site.Header + string.Concat(Deals.Except(lost)));
        site.Notf("run", "deals.csv");
        Assert.Equal(["1", "1", "1"], site.Rows(
            "select abs(1 / (1 + exp(-sum(weight))) - probability) < 0.01 from flags join flag_evidence using (flag_id) group by flag_id"));

        site.Notf("review", "dismiss", site.One("select flag_id from flags where contract = 'Deal 4'"));
        site.Folder.Write("late.csv", Site.Header + lost[0]);
        site.Notf("run", "late.csv", "--min-probability", "0.999");

        Assert.Equal(["3|resolved", "4|resolved", "5|faded"],
            site.Rows("select substr(label, -1), change from changes where subject = 'flag' order by 1"));
    }

    [Fact]
    public void A_document_is_asked_about_its_own_contract_and_decisions_teach()
    {
        using var site = new Site();
        site.Folder.Write("deals.csv", Site.Header + string.Concat(Deals)
            + string.Concat(Enumerable.Range(0, 8).Select(deal => $"Deal {deal * 3},Birch Mortgage Inc.,trustee\n")));
        site.Folder.Write("notes.txt", "Alder Funding Inc., as sponsor, sells the loans. Alder Mortgage Inc., as servicer, collects them. "
            + "Alder Securities Inc., as underwriter, sells the notes.");
        site.Notf("run", "deals.csv", "notes.txt");
        site.Notf(
            ["review", "dismiss", .. site.Rows("select flag_id from flags where kind = 'spurious' and institution like 'Birch%' limit 4")]);

        site.Notf("run", "--min-probability", "0.001");

        Assert.Contains("The document never names Alder Bank Inc.|1",
            site.Rows("select text, source like '%notes.txt' from flag_evidence where evidence = 'document'"));
        Assert.Contains("Reviewers dismissed 4 of 4 flags on Birch Mortgage Inc. as trustee.",
            site.Rows("select text from flag_evidence where evidence = 'decisions' and weight < -1"));
    }
}
