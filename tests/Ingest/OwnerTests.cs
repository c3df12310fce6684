using Notf.Common;
using Notf.Db.Names;
using Notf.Ingest.Names;

namespace Notf.Ingest.Tests;

public sealed class OwnerTests : IDisposable
{
    private const string Header = "name,parent,from,to\n";

    private readonly Store store = new();

    private string[] OwnersByDeal => store.Rows("select contract, owner from occurrences_by_owner order by 1");

    public void Dispose() => store.Dispose();

    [Fact]
    public void An_occurrence_has_the_top_owner_of_its_day_until_the_import_is_undone()
    {
        store.Add(
            "deal,trustee,date\nD0,Ash,\nD1,Ash,1994-12-31\nD2,Ash,1995-01-01\nD3,Ash,2003-12-31\nD4,Ash,2006-10-01\nD5,Ash,2030-01-01");
        var before = store.Occurrences;
        Import(Header + "Ash,Yew Group,1995,2006-10-01\nYew Group,Top Holdings,2000-02,2003\nAsh,Fig Group,2006-10-01,present");
        string[] first = ["D0|Ash", "D1|Ash", "D2|Yew Group", "D3|Top Holdings", "D4|Fig Group", "D5|Fig Group"];
        Assert.Equal(first, OwnersByDeal);
        Assert.Equal(before, store.Occurrences);

        var (owners, ash) = (Owners.Load(store.Database), Institutions.Spelled(store.Database, "Ash")[0]);
        Assert.Equal(ash, owners.On(ash, null));
        Assert.Equal(Institutions.Spelled(store.Database, "Top Holdings")[0], owners.On(ash, new(2003, 12, 31)));

        Import(Header + "Ash,Yew Group,1995,2006-10-01\nAsh,Fig Group,2006-10-01,2019-12-31\nAsh,Oak Group,2020-01-01,");
        Assert.Equal([.. first[..^1], "D5|Oak Group"], OwnersByDeal);
        Assert.Equal(["5"], store.Rows("select count(*) from name_changes"));
        store.EditNames(editor => editor.Undo(2));
        Assert.Equal(first, OwnersByDeal);
    }

    [Fact]
    public void Overlaps_cycles_and_bad_dates_are_refused_with_their_lines()
    {
        Import(Header + "Elm,Oak,2001-01-01,2002-01-01\nOak,Elm,2003-01-01,");
        foreach (var (rows, cause) in new[]
        {
            ("Ash,Yew,2001-01-01,2005-01-01\nAsh,Fig,2004-01-01,",
                "line 3: the time in which \"Fig\" owns \"Ash\" overlaps its ownership in line 2"),
            ("Ash,Yew,2001,\nYew,Fig,2002,\nFig,Ash,2003,",
                "line 4: \"Fig\" owns \"Ash\" at that time, by line 2 and line 3, which makes a cycle"),
            ("Oak,Fig,2010,", "overlaps its ownership in an earlier import"),
            ("Ash,Ash,2001,", "line 2: \"Ash\" is its own parent"),
            ("Ash,Yew,2005,2001", "line 2: it ends on 2001-12-31, before it begins"),
            ("Ash,Yew,soon,", "line 2: \"soon\" is not a date"),
        })
        {
            Assert.Contains(cause, Assert.Throws<NotfException>(() => Import(Header + rows)).Message);
        }

        Assert.Contains("is a date and no alias", Assert.Throws<NotfException>(() => Import("name,from\nAsh,2001-01-01")).Message);
        Assert.Equal(["2"], store.Rows("select count(*) from ownership"));
    }

    [Fact]
    public void Without_dates_a_parent_is_a_roll_up()
    {
        store.AddFirms("Ash");
        Import(Header + "Ash,Yew,,");
        Assert.Equal(["Yew"], store.Institutions);
    }

    private void Import(string text) => store.EditNames(editor =>
    {
        var table = AliasTable.Read(store.Folder.Write("owners.csv", text), new(), default);
        editor.Link(table.Links);
        editor.Own(table.Owners);
    });
}
