using Notf.Common;
using Notf.Common.Inputs;

namespace Notf.Ingest.Tests;

public sealed class IdentifierTests : IDisposable
{
    private const string Header = "contract,institution,role,lei\n";
    private const string A = "AAAA00AAAAAAAAAAAA01", B = "BBBB00BBBBBBBBBBBB02", C = "CCCC00CCCCCCCCCCCC03";

    private readonly Store store = new();

    private string[] Firms =>
        store.Rows("select group_concat(contract, ' ' order by contract), institution from occurrences group by 2 order by 1");

    public void Dispose() => store.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void One_identifier_is_one_firm_and_two_are_two_in_any_order(bool reversed)
    {
        string[] rows =
        [
            $"D1,First Bank,trustee,{A}\n", $"D2,First Bank,trustee,{B}\n", "D3,First Bank,trustee,\n",
            $"D4,Old Oak Bank,trustee,{C}\n", $"D5,Alder Bank,trustee,{C.ToLowerInvariant()}\n", "D6,OLD OAK BANK,trustee,N/A\n",
        ];
        store.Add(Header + string.Concat(reversed ? rows.Reverse() : rows));
        Assert.Equal([$"D1|First Bank (LEI {A})", $"D2|First Bank (LEI {B})", "D3|First Bank", "D4 D5 D6|Alder Bank"], Firms);
        Assert.Empty(store.Rows("select 1 from name_suggestions where institution like '%LEI%' and same_as like '%LEI%'"));
        Assert.Empty(store.Rows("select 1 from name_changes"));
    }

    [Fact]
    public void What_is_stored_keeps_its_institutions_until_the_user_asks()
    {
        store.Add($"{Store.Header}D1,Old Oak Bank,trustee\nD2,Alder Bank,trustee", "old.csv");
        store.Add($"{Header}D3,Old Oak Bank,trustee,{C}\nD4,Alder Bank,trustee,{C}", "new.csv");
        Assert.Equal(["D1|Old Oak Bank", "D2 D3 D4|Alder Bank"], Firms);
        Assert.Equal(["Old Oak Bank|Alder Bank|0.99"], store.Rows("select institution, same_as, similarity from name_suggestions"));

        store.Add($"{Header}D5,Alder Bank,trustee,{A}", "namesake.csv");
        Assert.Equal(["D1|Old Oak Bank", "D2 D3 D4|Alder Bank", $"D5|Alder Bank (LEI {A})"], Firms);
        store.EditNames(editor => editor.Link([new(A, "Old Oak Bank", IsRollUp: false)]));
        Assert.Equal(["D1 D5|Old Oak Bank", "D2 D3 D4|Alder Bank"], Firms);
    }

    [Fact]
    public void A_name_that_two_firms_have_must_be_given_with_its_identifier()
    {
        store.Add($"{Header}D1,First Bank,trustee,{A}\nD2,First Bank,trustee,{B}");
        Assert.Contains(
            $"\"First Bank (LEI {B})\"",
            Assert.Throws<NotfException>(() => store.EditNames(editor => editor.Require("First Bank"))).Message);
        store.EditNames(editor => editor.Link([new($"First Bank (LEI {B})", A, IsRollUp: false)]));
        Assert.Equal(["D1 D2|First Bank"], Firms);
    }

    [Fact]
    public void A_link_by_identifier_can_be_split_for_good()
    {
        store.Add($"{Header}D1,Alder Bank,trustee,{A}\nD2,Alder Bank,trustee,");
        store.EditNames(editor => editor.Split("Alder Bank", spellingOnly: false));
        store.AddFirms("Birch Bank");
        Assert.Equal([$"D1|Alder Bank (LEI {A})", "D1-0|Birch Bank", "D2|Alder Bank"], Firms);
    }

    [Fact]
    public void A_row_with_two_schemes_joins_the_tables_that_have_one()
    {
        store.Add($"contract,institution,role,cik,lei\nD1,Alder Bank,trustee,0000123,{A}\nD2,Alder Bank,trustee,123,{B}", "a.csv");
        store.Add("Deal,Trustee,Trustee CIK\nD3,Oak,123.0", "b.csv");
        store.Add("nr,who,role,code\nD4,Elm,trustee,x1\nD5,Fir,trustee,x1", "c.csv",
            new() { Columns = new() { ["contract"] = "nr", ["institution"] = "who", ["identifier"] = "code" } });
        Assert.Equal(["D1 D3", "D2", "D4 D5"], Firms.Select(firm => firm.Split('|')[0]));
    }

    [Theory]
    [InlineData($"Deal,CIK,Trustee,LEI,Sponsor CIK,Sponsor\nD1,55,Alder,{A},7,Birch", $"LEI {A}", "CIK 7")]
    [InlineData($"Deal,Trustee,,Sponsor,\n,Name,LEI,Name,LEI\nD1,Alder,{A},Birch,{B}", $"LEI {A}", $"LEI {B}")]
    [InlineData($"Deal,Sellers,Seller LEI\nD1,Alder; Birch,{A}; {B}", $"LEI {A}", $"LEI {B}")]
    [InlineData($"Deal,Sellers,Seller LEI\nD1,Alder; Birch,{A}", null, null)]
    [InlineData("Deal,Party 1,CIK 1,Role 1,Party 2,CIK 2,Role 2\nD1,Alder,5,seller,Birch,6,seller", "CIK 5", "CIK 6")]
    [InlineData("contract,cik,institution,role\nD1,55,Alder,trustee\nD1,55,Birch,seller", null, null)]
    [InlineData("contract,institution,role,filer_cik\nD1,Alder,trustee,55\nD2,Birch,seller,56", null, null)]
    [InlineData(
        $$"""[{"deal":"D1","cik":55,"parties":[{"name":"Alder","role":"seller","lei":"{{A}}"},{"name":"Birch","role":"seller"}]}]""",
        $"LEI {A}", null)]
    public void An_identifier_goes_with_its_own_firm_and_never_a_filers(string text, string? first, string? second) =>
        Assert.Equal([first, second], Read.Text(text).FirstMentions.Select(mention => mention.Identifier));

    [Fact]
    public void A_file_that_format_1_stored_is_read_as_it_was()
    {
        var preview = Read.Text(
            $"deal,party,role,lei,sale date\n7.0,Alder,trustee,{A},2005-03-14", options: new() { KeepsFirstColumns = true });
        Assert.Equal(new FoundMention(2, "7.0", "Alder", "trustee"), Assert.Single(preview.FirstMentions));
        Assert.Contains("earlier versions: \"lei\" (1 value), \"sale date\" (1 value)", preview.Notes());
    }
}
