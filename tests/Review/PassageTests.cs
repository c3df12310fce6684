namespace Notf.Review.Tests;

public sealed class PassageTests : IDisposable
{
    private const string Prospectus = """
        Larkspur Auto Receivables Trust 2021-2

        The notes are backed by loans on used cars, and by nothing else.

        Larkspur Motor Credit LLC, as servicer, will collect the payments. Birch Valley
        Trust Company,   as indenture trustee, will hold them for the noteholders.

        Earlier notes of the sponsor were listed through Hazel Grove Securities, which has no part in these.
        """;

    private readonly Books books = new("Other deal,\"Hazel Grove Securities, Inc.\",underwriter");
    private readonly string contract;

    public PassageTests()
    {
        books.Ingest(books.Folder.Write("notes.txt", Prospectus));
        contract = books.One("select distinct contract from mentions where rule is not null");
    }

    [Fact]
    public void A_struck_row_still_shows_its_passage_with_the_name_and_role_marked_and_the_file_gone()
    {
        var role = books.One("select distinct role from mentions where institution = 'Birch Valley Trust Company'");
        books.Submit(new ReviewRequest("remove") { Contract = contract, Institution = "Birch Valley Trust Company", Role = role });
        File.Delete(books.Folder["notes.txt"]);

        var passage = Passages.Of(books.Database, contract, "Birch Valley Trust Company", role)[0];

        Assert.Equal(["name: Birch Valley Trust Company", "role: indenture trustee"], Marked(passage));
        Assert.Contains("used cars", passage.Before);
        Assert.Contains("no part in these", passage.After);
        Assert.EndsWith("notes.txt", passage.Source);
        Assert.Equal("1", books.One("select removed > 0 from correction_origins where origin = 'rule' limit 1"));
    }

    [Fact]
    public void A_name_that_the_passage_shortens_is_marked_as_far_as_it_goes()
    {
        books.Database.Execute("update notf_institution_spelling set text = text || ', N.A.' where text = 'Birch Valley Trust Company'");
        var role = books.One("select distinct role from mentions where institution = 'Birch Valley Trust Company'");

        Assert.Contains("name: Birch Valley Trust Company",
            Marked(Passages.Of(books.Database, contract, "Birch Valley Trust Company", role)[0]));
    }

    [Fact]
    public void A_missing_row_shows_where_the_firm_is_named() =>
        Assert.Equal(["name: Hazel Grove Securities"],
            Marked(Assert.Single(Passages.Of(books.Database, contract, "Hazel Grove Securities, Inc.", "underwriter"))));

    [Fact]
    public void The_place_with_the_role_beside_the_name_comes_first()
    {
        var filler = string.Concat(Enumerable.Repeat("The loans are paid monthly. ", 20));
        books.Ingest(
            books.Folder.Write("more.txt", $"{Prospectus}\n\n{filler}\n\nNo underwriter has asked Hazel Grove Securities for advice."));

        var passages = Passages.Of(books.Database, contract, "Hazel Grove Securities, Inc.", "underwriter");

        Assert.Equal(["role: underwriter", "name: Hazel Grove Securities"], Marked(passages[0]));
    }

    [Fact]
    public void A_passage_keeps_line_breaks_and_closes_up_other_space()
    {
        var text = new Names.SearchableText("Trustee: \t Elm Bank \r\n\r\nSeller");

        Assert.Equal("Trustee: Elm Bank\nSeller", text.Cite("notes.txt", text.Whole, []).Text);
    }

    [Fact]
    public void Only_a_known_contract_has_mentions() =>
        Assert.Equal(
            (true, false), (new Passages(books.Database, contract).HasMentions, new Passages(books.Database, "No such deal").HasMentions));

    [Theory]
    [InlineData("VALLEY  trust", 1)]
    [InlineData("larkspur auto", 1)]
    [InlineData("these.", 1)]
    [InlineData(".*", 0)]
    [InlineData(" ", 0)]
    public void A_search_is_for_plain_words_in_any_case_and_across_lines(string words, int passages) =>
        Assert.Equal(passages, Passages.Search(books.Database, contract, words).Count(passage => passage.Marks.Count == 1));

    [Fact]
    public void A_search_keeps_to_the_contract() => Assert.Empty(Passages.Search(books.Database, "Other deal", "Birch"));

    [Fact]
    public void A_table_shows_the_row_as_written_and_without_its_file_the_stored_cells()
    {
        books.Ingest(books.Folder.Write("wide.csv", "Deal,Trustee,Seller,Remark\nD7,Elm Bank,ALDER  CAPITAL,from the cover\n"));
        Assert.Equal(
            [new("Deal", "D7"), new("Trustee", "Elm Bank"), new("Seller", "ALDER  CAPITAL"), new WrittenCell("Remark", "from the cover")],
            Assert.Single(Passages.Of(books.Database, "D7", "Alder Capital", "seller")).Cells);
        File.Delete(books.Folder["wide.csv"]);

        var passage = Assert.Single(Passages.Of(books.Database, "D7", "Alder Capital", "seller"));

        Assert.Equal(2, passage.Line);
        Assert.Equal(["name: ALDER CAPITAL", "role: Seller"], Marked(passage));
    }

    [Fact]
    public void A_stated_row_shows_its_own_line_and_a_missing_one_the_firms_and_then_the_roles()
    {
        books.Deliver("more.csv", "D7,Elm Bank,trustee", "D7,Alder Capital,seller", "D7,Cedar Bank,servicer");

        Assert.Equal([3], Passages.Of(books.Database, "D7", "Alder Capital", "seller").Select(passage => passage.Line));
        Assert.Equal([3, 2], Passages.Of(books.Database, "D7", "Alder Capital", "trustee").Select(passage => passage.Line));
    }

    [Fact]
    public void A_role_inside_a_name_is_not_marked()
    {
        books.Deliver("more.csv", "D7,Elm Trustee Services,trustee");

        Assert.Equal(["name: Elm Trustee Services", "role: trustee"],
            Marked(Passages.Of(books.Database, "D7", "Elm Trustee Services", "trustee")[0]));
    }

    [Fact]
    public void A_file_over_the_limit_is_not_read_again()
    {
        books.Ingest(books.Folder.Write("wide.csv", "Deal,Trustee,Seller\nD7,Elm Bank,Alder Capital\n"));

        var passage = Passages.Of(books.Database, "D7", "Elm Bank", "trustee", new TableFiles(books.Settings, LargestBytes: 10))[0];

        Assert.Equal(["contract", "institution", "role"], passage.Cells.Select(cell => cell.Header));
    }

    public void Dispose() => books.Dispose();

    private static IEnumerable<string> Marked(Passage passage) =>
        passage.Marks.Select(mark => $"{mark.Kind}: {passage.Text.Substring(mark.Start, mark.Length).ReplaceLineEndings(" ")}");
}
