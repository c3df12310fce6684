using Notf.Common;
using Notf.Ingest.Names;

namespace Notf.Ingest.Tests;

public sealed class NameTests : IDisposable
{
    private readonly Store store = new();

    private string[] Suggestions => store.Rows("select institution, same_as, status from name_suggestions");

    public void Dispose() => store.Dispose();

    [Fact]
    public void The_commonest_live_spelling_is_shown()
    {
        store.AddFirms("ALDER CORP", "Alder Corporation");
        Assert.Equal(["Alder Corporation"], store.Institutions);
        store.AddFirms("ALDER CORP");
        Assert.Equal(["ALDER CORP"], store.Institutions);
        store.Withdraw(2);
        Assert.Equal(["Alder Corporation"], store.Institutions);
    }

    [Fact]
    public void Keys_and_names_do_not_depend_on_the_order_of_rows()
    {
        string[] rows = ["Deal One,Alder Corp,Émetteur\n", "DEAL ONE,Alder Corp.,emetteur\n",
            "deal one,The Alder Corp,Trustee\n", "D2,Alderr Corp,trustees\n"];
        const string names = """
            select key, name from notf_contract union select key, name from notf_institution union select key, name from notf_role
            union select suggestion_id, institution from name_suggestions
            """;
        using var reversed = new Store();
        store.Add(Store.Header + string.Concat(rows));
        reversed.Add(Store.Header + string.Concat(rows.Reverse()));
        Assert.Equal(6 + 1, store.Rows(names).Length);
        Assert.Equal(store.Rows(names), reversed.Rows(names));
    }

    [Fact]
    public void Keys_that_format_1_stored_without_ICU_keep_their_meaning()
    {
        store.Add(Store.Header + "Crédit 1,Société Cèdre,émetteur\n");
        using (var transaction = store.Database.Write())
        {
            store.Database.Execute("update notf_contract set key = 'crédit 1'");
            store.Database.Execute("update notf_institution set key = 'sociétécèdre'");
            store.Database.Execute("update notf_role set key = 'émetteur'");
            store.Database.SetState("names_need_aliases", "yes");
            transaction.Commit();
        }

        store.Add(Store.Header + "CRÉDIT 1,Societe Cedre,Émetteur\n", "later.csv");
        Assert.Equal(["2"], store.Rows("select count from occurrences"));
        Assert.Equal(["sociétécèdre"], store.Rows("select key from notf_institution"));
    }

    [Fact]
    public void A_merge_holds_for_later_spellings_and_a_split_takes_it_back()
    {
        store.AddFirms("Old Oak Bank", "Old Oak Bank", "Alder Bank");
        Link("old oak bank", "Alder Bank");
        store.AddFirms("OLD OAK BANK");
        Assert.Equal(["Alder Bank"], store.Institutions);
        store.EditNames(editor => editor.Split("Old Oak Bank", spellingOnly: false));
        Assert.Equal(["Alder Bank", "Old Oak Bank"], store.Institutions);
    }

    [Fact]
    public void A_folded_spelling_can_be_split_off_and_put_back()
    {
        store.AddFirms("A.B. Capital", "AB Capital", "AB Capital");
        store.EditNames(editor => editor.Split("AB Capital", spellingOnly: false));
        store.AddFirms("AB Capital", "a.b. capital");
        Assert.Equal(["A.B. Capital|2", "AB Capital|3"], store.Rows("select institution, count(*) from mentions group by 1"));
        Assert.Empty(Suggestions);
        store.EditNames(editor => editor.Undo(1));
        Assert.Equal(["AB Capital"], store.Institutions);
    }

    [Fact]
    public void Affiliates_roll_up_to_one_parent_at_a_time()
    {
        store.AddFirms("Alder Bank", "Alder Securities");
        Link("Alder Bank", "Alder Group", rollUp: true);
        Link("Alder Securities", "Alder Group", rollUp: true);
        Assert.Equal(["Alder Group"], store.Institutions);
        Assert.Throws<NotfException>(() => Link("Alder Group", "Alder Bank", rollUp: true));
        Link("Alder Bank", "Birch Group", rollUp: true);
        Assert.Equal(["Alder Group", "Birch Group"], store.Institutions);
        store.EditNames(editor => editor.Undo(2));
        Assert.Equal(["Alder Securities", "Birch Group"], store.Institutions);
    }

    [Fact]
    public void An_alias_table_can_come_before_the_data_and_is_undone_whole()
    {
        var (links, _) = AliasTable.Read(
            store.Folder.Write(".aliases", "Alias;Name;Parent\nAB;Alder Bank;\nBS;Birch Securities;Birch Group\n"), new(), default);
        store.EditNames(editor => Assert.Equal(3, editor.Link(links)));
        store.EditNames(editor => Assert.Equal(0, editor.Link(links)));
        store.AddFirms("A.B.", "bs");
        Assert.Equal(["Alder Bank", "Birch Group"], store.Institutions);
        store.EditNames(editor => editor.Undo(1));
        Assert.Equal(["A.B.", "bs"], store.Institutions);
    }

    [Theory]
    [InlineData("alias,name\nAB,Alder\nA.B.,Aspen\n", "line 3: \"A.B.\" goes to another firm on line 2")]
    [InlineData("alias,name\nAB,Alder, N.A.\n", "line 2: the row has more fields")]
    [InlineData("alias,name\nAB,\n", "line 2: the name is blank")]
    [InlineData("x,y\nAB,Alder\n", "no column is named alias")]
    public void A_bad_alias_table_is_refused_with_its_line(string text, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<NotfException>(() => AliasTable.Read(store.Folder.Write("a.csv", text), new(), default)).Message);

    [Theory]
    [InlineData("a.csv", "Title\nName,Aliases,Parent,Note\nAlder Bank,Fir Bank; Gum Bank,N/A,x\nBirch Bank,-,#N/A,\nSource: desk,,,")]
    [InlineData("a.csv", "name,alias 1,alias 2,parent\nAlder Bank,Fir Bank,Gum Bank,0")]
    [InlineData("a.csv", "name,alias\nAlder Bank,Fir Bank\n\nalias,name\nGum Bank,Alder Bank\nNone,Birch Bank")]
    [InlineData("a.json", """[{"name":"Alder Bank","alias":["Fir Bank","Gum Bank"],"parent":"none"}]""")]
    [InlineData("a.json", """{"a":{"name":"Alder Bank","aliases":[{"name":"Fir Bank"},{"name":"Gum Bank"},{"name":"TBD"}]}}""")]
    [InlineData("a.xls", "<table><tr><td>name<td>alias<tr><td rowspan=3>Alder Bank<td>Fir Bank<tr><td>['Gum Bank']<tr><td>(blank)</table>")]
    public void An_alias_table_is_read_as_any_other(string name, string text)
    {
        var (links, notes) = AliasTable.Read(store.Folder.Write(name, text), new(), default);
        Assert.Equal(
            [("Fir Bank", "Alder Bank", false), ("Gum Bank", "Alder Bank", false)],
            links.Select(link => (link.Name, link.Target, link.IsRollUp)));
        Assert.Contains(notes, note => note.StartsWith("placeholders for nobody", StringComparison.Ordinal));
    }

    [Fact]
    public void A_change_records_who_made_it_and_who_undid_it()
    {
        store.AddFirms("Alder Mortgage", "Alder Mortage", "Oak");
        Decide(store.Rows("select suggestion_id from name_suggestions")[0], "confirmed");
        using (var transaction = store.Database.Write())
        {
            new NameEditor(store.Database, "2025-01-02", "reviewer2").Link([new("Oak", "Alder Mortgage", IsRollUp: true)]);
            new NameEditor(store.Database, "2025-01-03", "reviewer3").Undo(1);
            transaction.Commit();
        }

        Assert.Equal(["merge|reviewer1|reviewer3", "rollup|reviewer2|"],
            store.Rows("select kind, reviewer, undone_by from name_changes order by change_id"));
    }

    [Fact]
    public void A_suggestion_merges_only_when_confirmed_and_stays_decided()
    {
        store.AddFirms("Alder Mortgage", "Alder Mortgage", "Alder Mortage");
        Assert.Equal(["Alder Mortage|Alder Mortgage|open"], Suggestions);
        var id = store.Rows("select suggestion_id from name_suggestions")[0];
        Assert.False(Decide("n-unknown", "confirmed"));

        foreach (var (status, firms) in new[] { ("confirmed", 1), ("dismissed", 2), ("confirmed", 1), ("open", 2) })
        {
            Assert.True(Decide(id, status));
            Assert.Equal(firms, store.Institutions.Length);
            store.AddFirms("Alder Mortgage");
            Assert.Equal([$"Alder Mortage|Alder Mortgage|{status}"], Suggestions);
        }

        store.Withdraw(1);
        Assert.Empty(Suggestions);
    }

    [Fact]
    [Trait("Category", "Acceptance")]
    public void The_wide_debentures_give_the_occurrences_of_the_long_file()
    {
        Assert.SkipUnless(Checkout.HasSharedData, Checkout.NoSharedData);
        using var wide = new Store();
        store.Ingest(Checkout.Shared("data/debentures/occurrences.csv"));
        wide.Ingest(Checkout.Shared("data/debentures/wide.csv"), new()
        {
            Columns = new() { ["contract"] = "Codigo do Ativo", ["date"] = "Data de Emissao" },
            RoleColumns = ["Empresa", "Banco Mandatario", "Agente Fiduciario", "Instituicao Depositaria", "Coordenador Lider"],
        });
        Assert.Equal(4695, wide.Database.Number("select count(distinct contract) from occurrences where date is not null"));
        Assert.Equal(store.Occurrences, wide.Occurrences);
    }

    private void Link(string name, string target, bool rollUp = false) =>
        store.EditNames(editor => editor.Link([new(name, target, rollUp)]));

    private bool Decide(string suggestionId, string status)
    {
        using var transaction = store.Database.Write();
        var isKnown = new NameEditor(store.Database, "2025-01-01T00:00:00Z", "reviewer1").Decide(suggestionId, status, null);
        transaction.Commit();
        return isKnown;
    }
}
