using Notf.Ingest.Tests;

namespace Notf.Tables.Tests;

/// <summary>Headers, totals and other ways in which people lay a table out.</summary>
public class ShapeTests
{
    private static readonly string[] TwoDeals = ["D1|Alder Bank|trustee", "D1|Birch LLC|sponsor", "D2|Cedar Bank|trustee",
        "D2|Elm LLC|sponsor"];

    [Theory]
    [InlineData("Deal,Parties,\n,Trustee,Sponsor\nD1,Alder Bank,Birch LLC\nD2,Cedar Bank,Elm LLC")]
    [InlineData("Details,Parties,\nDeal,Trustee,Sponsor\nD1,Alder Bank,Birch LLC\nD2,Cedar Bank,Elm LLC")]
    [InlineData("Deal,Trustee,,Sponsor,\nID,Name,City,Name,Fee\nD1,Alder Bank,Oslo,Birch LLC,3\nD2,Cedar Bank,Rome,Elm LLC,4")]
    [InlineData(",Trustee,Sponsor\n,name,name\nDeal,,\nD1,Alder Bank,Birch LLC\nD2,Cedar Bank,Elm LLC")]
    [InlineData(",Trustee,Sponsor\nD1,Alder Bank,Birch LLC\nD2,Cedar Bank,Elm LLC")]
    [InlineData("Deal,Trustee,Sponsor\nD1,Alder Bank,Birch LLC\nSponsor,Trustee,Deal\nElm LLC,Cedar Bank,D2")]
    [InlineData("Deal,Trustee,Sponsor\nD1,Alder Bank,Birch LLC\n\nLater deals\ncontract,party,role,note\nD2,Cedar Bank,trustee,\n"
        + "D2,Elm LLC,sponsor,x")]
    [InlineData("Deal,Trustee,Sponsor,,Deal,Trustee,Sponsor\nD1,Alder Bank,Birch LLC,,D2,Cedar Bank,Elm LLC")]
    [InlineData("Deal,Trustee,Deal.1,Sponsor\nD1,Alder Bank,D2,Elm LLC\nD2,Cedar Bank,D1,Birch LLC")]
    [InlineData("Deal,Trustee,,Party,Role,Contract\nD1,Alder Bank,,Birch LLC,sponsor,D1\nD2,Cedar Bank,,,,\n,,,Elm LLC,sponsor,D2")]
    [InlineData("Deal,Party 1,Role 1,Party 2,Role 2,Party 3,Role 3\nD1,Alder Bank,trustee,Birch LLC,sponsor,,\n"
        + "D2,Elm LLC,sponsor,N/A,,Cedar Bank,trustee")]
    [InlineData(
        "deal,role_1,role_2,firm_1_name,firm_2_name\nD1,trustee,sponsor,Alder Bank,Birch LLC\nD2,trustee,sponsor,Cedar Bank,Elm LLC")]
    [InlineData("Deal,Trustee,Sponsor\nD1,Alder Bank,Birch LLC\nD1 Total,1,1\nD2,Cedar Bank,Elm LLC\nGrand Total:,2 banks,\n,2,2")]
    [InlineData("Deal,Trustee,Sponsor\nD1,Alder Bank,Birch LLC\nD2,Cedar Bank,Elm LLC\n* Names as at closing, not audited,,\n"
        + "Generated on 1 May 2005,by,desk\n(2 rows)")]
    [InlineData(
        "Deal,Trustee,Sponsor\nD1,Alder Bank,Birch LLC\nD2,Cedar Bank,Elm LLC\n\nTrustee,Number of deals,Share\nAlder Bank,one,half")]
    [InlineData("deal,party_a,role_a,party_b,role_b\nD1,Alder Bank,trustee,Birch LLC,sponsor\nD2,Cedar Bank,trustee,Elm LLC,sponsor")]
    [InlineData("deal,parties.0.name,parties.0.role,parties.1.name,parties.1.role\nD1,Alder Bank,trustee,Birch LLC,sponsor\n"
        + "D2,Cedar Bank,trustee,Elm LLC,sponsor")]
    [InlineData(
        "Deal,Party,Role,Counterparty,Counterparty Role\nD1,Alder Bank,trustee,Birch LLC,sponsor\nD2,Cedar Bank,trustee,Elm LLC,sponsor")]
    [InlineData("Party,Role\nDeal: D1\nAlder Bank,trustee\nBirch LLC,sponsor\nDeal: D2\nCedar Bank,trustee\nElm LLC,sponsor")]
    [InlineData("Deal,D1,D2\nTrustee,Alder Bank,Cedar Bank\nSponsor,Birch LLC,Elm LLC\nAmount,1,2")]
    [InlineData("Parties by deal,,\nRole,D1,D2\nTrustee,Alder Bank,Cedar Bank\nSponsor,Birch LLC,Elm LLC")]
    [InlineData(
        "Deal: D1,\nRole,Party\ntrustee,Alder Bank\nsponsor,Birch LLC\n\nDeal:,D2\nRole,Party\ntrustee,Cedar Bank\nsponsor,Elm LLC")]
    [InlineData("D1,Alder Bank,trustee\nD1,Birch LLC,sponsor\nD2,Cedar Bank,trustee\nD2,Elm LLC,sponsor")]
    [InlineData("| Deal | Trustee | Sponsor |\n|---|:---:|---|\n| D1 | Alder Bank | Birch LLC |\n| D2 | Cedar Bank | Elm LLC |")]
    [InlineData("+----+---+\n| Deal | Trustee | Sponsor |\n+----+---+\n| D1 | Alder Bank | Birch LLC |\n| D2 | Cedar Bank | Elm LLC |\n"
        + "+----+---+\n2 rows in set (0.01 sec)")]
    public void Delimited_text_of_any_shape_gives_the_same_rows(string text) => Assert.Equal(TwoDeals, Read.Text(text).Lines().Order());

    [Theory]
    [InlineData("Deal  Trustee     Sponsor\nD1    Alder Bank  Birch LLC\nD2    Cedar Bank  Elm LLC")]
    [InlineData("DEALS OF 2005\n\nDeal Trustee    Sponsor\n---- ---------- ---------\nD1   Alder Bank Birch LLC\nD2   Cedar Bank Elm LLC\n"
        + "\n(2 rows affected)")]
    [InlineData("  deal     trustee    sponsor\n0   D1  Alder Bank  Birch LLC\n1   D2  Cedar Bank    Elm LLC")]
    [InlineData("deal    trustee   sponsor\n  D1 Alder Bank Birch LLC\n  D2 Cedar Bank   Elm LLC")]
    [InlineData("Deal   Trustee      Sponsor\nD1     Alder Bank\nD1                  Birch LLC\n\fDeal   Trustee      Sponsor\n"
        + "D2     Cedar Bank   Elm LLC\nPage 2 of 2")]
    public void Columns_may_be_lined_up_with_spaces(string text) => Assert.Equal(TwoDeals, Read.Text(text, "report.txt").Lines().Order());

    [Theory]
    [InlineData("Deal,Servicer,\n,Master,Special\nD1,Alder,Birch")]
    [InlineData(",Master,Special\nDeal,Servicer,Servicer\nD1,Alder,Birch")]
    [InlineData(",Servicers,Servicers\nDeal,Master,Special\nD1,Alder,Birch")]
    [InlineData("Deal,Trustee\n\n,Master,Special\nDeal,Servicer,Servicer\nD1,Alder,Birch")]
    public void Two_rows_make_one_header(string text) =>
        Assert.Equal(["D1|Alder|master servicer", "D1|Birch|special servicer"], Read.Text(text).Lines());

    [Theory]
    [InlineData("Total,Alder Bank", "Total")]
    [InlineData("Total Capital 2005-1,Alder Bank", "Total Capital 2005-1")]
    [InlineData("#1001,Alder Bank", "#1001")]
    [InlineData("Note 2005-A,Alder Bank", "Note 2005-A")]
    [InlineData("\nBonds of the city of Elm for new roads,Alder Bank", "Bonds of the city of Elm for new roads")]
    [InlineData("0,Alder Bank", "0")]
    public void A_row_that_names_a_firm_is_no_total_or_footer(string row, string contract) =>
        Assert.Equal([$"{contract}|Alder Bank|trustee"], Read.Text($"Deal,Trustee\n{row}").Lines());

    [Theory]
    [InlineData("Ref,Sponsor,Trustee", 2, "rows under a header that is not understood passed over: column A (2 values)")]
    [InlineData("\nRef,Held by,Arranged by", 6, "may head another table")]
    public void A_second_header_in_unknown_words_is_never_read_in_silence(string header, int mentions, string note)
    {
        var preview = Read.Text($"Deal,Trustee,Sponsor\nD1,Alder Bank,Birch LLC\n{header}\nD2,Elm LLC,Cedar Bank");
        Assert.Equal(mentions, preview.Result.Mentions);
        Assert.Contains(note, preview.Notes());
    }

    [Fact]
    public void A_blank_header_continues_firms_and_not_remarks()
    {
        var preview = Read.Text("Deal,Underwriters,Unnamed: 2,Trustee,\nD1,Birch,Cedar,Alder,call them back");
        Assert.Equal(["D1|Birch|underwriter", "D1|Cedar|underwriter", "D1|Alder|trustee"], preview.Lines());
        Assert.Contains("columns not used: column E (1 value)", preview.Notes());
    }

    [Fact]
    public void A_contract_that_is_written_once_is_filled_down_on_request()
    {
        const string text = "deal,date,party,role\nD1,2005-03-14,Alder,trustee\n,,Birch,seller\n,,Cedar,\n#REF!,,Elm,seller\n,,Fir,seller";
        Assert.Contains("--fill-down", Read.Text(text).Lines()[1]);
        var filled = Read.Text(text, options: new() { FillDown = true });
        Assert.Equal(
            ["D1|Alder|trustee", "D1|Birch|seller", "D1|Cedar|seller", "line 5: the contract is a spreadsheet error",
                "line 6: the contract is blank"],
            filled.Lines());
        Assert.All(filled.FirstMentions, mention => Assert.Equal(new DateOnly(2005, 3, 14), mention.Date));
    }

    [Theory]
    [InlineData("D1,Alder Bank, N.A.,Birch LLC", "\"N.A.\" stands in a field of its own")]
    [InlineData("D1,Alder Capital,Inc.,Birch LLC", "\"Inc.\" stands in a field of its own")]
    [InlineData("D1,Alder Bank,N.A.,Birch LLC,", "the row is long")]
    public void A_comma_without_quotes_rejects_its_row(string row, string cause) =>
        Assert.StartsWith($"line 2: {cause}", Assert.Single(Read.Text($"Deal,Trustee,Sponsor,Servicer\n{row}").Lines()));

    [Fact]
    public void Columns_go_by_their_letters_and_a_file_may_be_one_deal() => Assert.Equal(
        ["D7|Alder|notar"],
        Read.Text("x,Alder,Notar", "D7.csv",
            new() { Columns = new() { ["contract"] = "@file", ["institution"] = "column B", ["role"] = "column C" } }).Lines());

    [Theory]
    [InlineData("Deal|Trustee|Custodian|Underwriters|\nD1|Alder||Birch|", "B2:C2 D1:E1 D2:E2", "D1|Alder|trustee", "D1|Alder|custodian",
        "D1|Birch|underwriter")]
    [InlineData("Deal|Trustee|Underwriter\nD1|Alder|Birch\n||Cedar", "A2:A3 B2:B3", "D1|Alder|trustee", "D1|Birch|underwriter",
        "D1|Cedar|underwriter")]
    [InlineData("Deal|Trustee\nD1|Alder\nD2|", "B2:B3", "D1|Alder|trustee", "D2|Alder|trustee")]
    [InlineData("Trustee report||\nDeal|Trustee|Sponsor\nClosed in 2005||\nD1|Alder|\nAlder Bank is a part of Birch||", "A1:C1 A3:C3 A5:C5",
        "D1|Alder|trustee")]
    [InlineData("Deal|Underwriters||Agents\n|Lead|Co-manager|Paying Agent\nD1|Alder|Birch|Cedar", "A1:A2 B1:C1", "D1|Alder|underwriter",
        "D1|Birch|underwriter", "D1|Cedar|paying agent")]
    [InlineData("Deal|Underwriters\nD1|Alder|Birch", "", "D1|Alder|underwriter", "D1|Birch|underwriter")]
    public void A_merged_cell_counts_once_for_each_contract_and_role(string cells, string merges, params string[] mentions) =>
        Assert.Equal(mentions, Read.Bytes(Packages.Workbook([new("Sheet1", cells, merges)]), "in.xlsx").Lines());

    [Theory]
    [InlineData("D1", "Party|Role\nAlder Bank|trustee\nBirch LLC|sponsor", "D2", "Role|Institution\ntrustee|Cedar Bank\nsponsor|Elm LLC")]
    [InlineData("D1", "Trustee|Alder Bank|New York\nSponsor:|Birch LLC", "D2",
        "Term sheet\nTrustee|Cedar Bank\nAmount|100\nSponsor|Elm LLC")]
    [InlineData("D1", "Trustee|Sponsor\nAlder Bank|Birch LLC", "D2", "Sponsor|Trustee\nElm LLC|Cedar Bank")]
    [InlineData("Sheet1", "Field|Value\nDeal|D1\nTrustee|Alder Bank\nSponsor|Birch LLC", "Sheet2",
        "Deal name|D2\n\nParty|Role\nCedar Bank|trustee\nElm LLC|sponsor")]
    [InlineData("Trustees", "Deal|Bank\nD1|Alder Bank\nD2|Cedar Bank", "Sponsors", "Deal|Name\nD1|Birch LLC\nD2|Elm LLC")]
    public void A_sheet_may_be_one_deal_or_one_role(string first, string cells, string second, string otherCells) =>
        Assert.Equal(TwoDeals, Read.Bytes(Packages.Workbook([new(first, cells), new(second, otherCells)]), "in.xlsx").Lines().Order());

    [Theory]
    [InlineData("2005", "2006", "Party|Role\nAlder Bank|trustee")]
    [InlineData("East", "West", "Ref|Party|Role\nD1|Alder Bank|trustee")]
    [InlineData("East", "West", "Trustee|Ref\nAlder Bank|D1\nBirch Bank|D2\nCedar Bank|D3")]
    public void No_contract_is_invented_from_a_sheet_that_is_no_deal(string first, string second, string cells) =>
        Assert.Contains(
            "found no column for contract",
            Read.Bytes(Packages.Workbook([new(first, cells), new(second, cells)]), "in.xlsx").Result.Problem);
}
