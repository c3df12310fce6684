using Notf.Ingest.Tests;

namespace Notf.Tables.Tests;

/// <summary>Wide tables and mappings.</summary>
public class LayoutTests
{
    private const string Foreign = "Kennung,Treuhänder,Führer,Tag\nD1,Erle AG,Birke GmbH,14.03.2005\nD2,Erle AG,KEINER,15.03.2005\n";

    [Fact]
    public void A_wide_table_needs_no_mapping_when_its_headers_are_roles() => Assert.Equal(
        ["D1|Alder|sponsor", "D1|Alder|seller", "D1|Birch|underwriter", "D1|Cedar, Inc.|underwriter",
            "D1|Elm|underwriter", "D2|Fir|collateral agent"],
        Read.Text("""
            Deal,Sponsor and Seller,Underwriter 1,Underwriter 2,Number of underwriters,Collateral Agent,Amount
            D1,Alder,"Birch; Cedar, Inc.",Elm,3,N/A,100
            D2,TBD,-,,0,Fir,200
            """).Lines());

    [Fact]
    public void A_comma_between_firms_leaves_legal_forms_with_their_names() => Assert.Equal(
        ["D1|Alder Bank, N.A.|trustee", "D1|Birch, Inc.|trustee", "D1|Cedar|trustee"],
        Read.Text("deal,trustee\nD1,\"Alder Bank, N.A., Birch, Inc., N/A, Cedar\"", options: new() { FirmSeparator = "," }).Lines());

    [Fact]
    public void A_long_table_keeps_its_cells_whole() =>
        Assert.Equal(["D1|Alder'); drop table x; --|trustee"], Read.Text(Store.Header + "D1,Alder'); drop table x; --,trustee").Lines());

    [Fact]
    public void Unknown_headers_get_the_options_that_would_read_them()
    {
        Assert.Contains("--column contract=Kennung --role-column Treuhänder --role-column Führer --column date=Tag",
            Read.Text(Foreign).Result.Problem);
        var options = new TableSettings
        {
            Columns = new() { ["contract"] = "KENNUNG" },
            RoleColumns = ["Treuhänder=trustee", "Führer"],
            Placeholders = ["keiner"]
        };
        Assert.Equal(["D1|Erle AG|trustee", "D1|Birke GmbH|führer", "D2|Erle AG|trustee"], Read.Text(Foreign, options: options).Lines());
        Assert.StartsWith("line 1: no column is named \"Nummer\"",
            Read.Text(Foreign, options: options with { Columns = new() { ["contract"] = "Nummer" } }).Result.Problem);
    }

    [Fact]
    public void A_long_table_with_an_unknown_role_header_is_not_taken_for_a_wide_one() =>
        Assert.Contains("found no column for role", Read.Text("deal,issuer,party,acts\nD1,Alder Trust,Birch,trustee").Result.Problem);
}
