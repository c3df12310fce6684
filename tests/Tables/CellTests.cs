using Notf.Common.Inputs;
using Notf.Ingest;
using Notf.Ingest.Tests;

namespace Notf.Tables.Tests;

/// <summary>The cells that name firms and contracts.</summary>
public class CellTests
{
    [Theory]
    [InlineData("['Alder Bank', \"Birch LLC\"]")]
    [InlineData("['Alder Bank' 'Birch LLC' nan]")]
    [InlineData("{\"Alder Bank\",Birch LLC,NULL}")]
    [InlineData("c(\"Alder Bank\", \"Birch LLC\")")]
    [InlineData("[Alder Bank, Birch LLC]")]
    [InlineData("Alder Bank, and Birch LLC")]
    [InlineData("Alder Bank/Birch LLC")]
    [InlineData("Alder Bank 60%, Birch LLC (40.0 %)")]
    [InlineData("Alder Bank ($50m) | Birch LLC | others")]
    [InlineData("1. Alder Bank\n2. Birch LLC")]
    [InlineData("Alder Bank,<br>Birch\nLLC")]
    public void A_list_of_firms_is_split_where_it_is_plain(string cell) => Assert.Equal(["Alder Bank", "Birch LLC"], Firms(Wide(cell)));

    [Theory]
    [InlineData("Alder Bank and Trust Company")]
    [InlineData("Millers and Weavers Trust Company")]
    [InlineData("Alder, Birch, Cedar & Elm Incorporated")]
    [InlineData("Alder Bank, Minnesota, N.A.")]
    [InlineData("Alder Bank AG, London Branch")]
    [InlineData("Alder Securities, a division of Birch Bank")]
    [InlineData("Alder Bank, as Trustee for Birch Trust")]
    [InlineData("Alder Bank f/k/a Birch Bank")]
    [InlineData("Cedro Participações S/A")]
    [InlineData("Alder Securities & Co. LLC")]
    [InlineData("Alder Securities and Commodities Limited")]
    [InlineData("[Alder Bank]")]
    public void One_name_is_never_split(string cell) => Assert.Equal([cell], Firms(Wide(cell)));

    [Theory]
    [InlineData("The Bank of New\nAlderton")]
    [InlineData("Alder Bank Trust\nCompany Americas")]
    [InlineData("Alder &\nBirch")]
    [InlineData("Alder Bank\n(London Branch)")]
    public void A_wrapped_name_is_one_firm(string cell) => Assert.Equal([cell.Replace('\n', ' ')], Firms(Wide(cell)));

    [Fact]
    public void A_cell_that_may_list_several_firms_names_the_option()
    {
        Assert.Matches("may list several.*--firm-separator", Wide("Alder, Birch, Cedar").Notes());
        var preview = Read.Text($"{Store.Header}D1,Alder Bank; Birch LLC,seller");
        Assert.Equal(["Alder Bank; Birch LLC"], Firms(preview));
        Assert.Matches("may list several.*--firm-separator", preview.Notes());
        Assert.Empty(Wide("Alder, Birch & Cedar LLP").Notes());
    }

    [Fact]
    public void Words_for_nobody_give_no_firm_and_are_counted()
    {
        var words =
            @"\N|NULL|<NA>|NaT|(blank)|[]|0|0.0|FALSE|Not Disclosed|Various|#N/A N/A|undefined|(empty)|n/d|--|?|无|Não informado".Split('|');
        var preview = Read.Text("Deal\tTrustee\nD0\tAlder\n" + string.Concat(words.Select(word => $"D1\t{word}\n")));
        Assert.Equal(["D0|Alder|trustee"], preview.Lines());
        Assert.Contains($"placeholders for nobody passed over: \"Trustee\" ({words.Length} values)", preview.Notes());
    }

    [Fact]
    public void Numbers_are_firms_in_a_column_of_codes() =>
        Assert.Equal(["0", "17"], Firms(Read.Text($"{Store.Header}D1,0,trustee\nD1,17,seller")));

    [Theory]
    [InlineData("O&#39;Elm &amp;amp; Co.", "O'Elm & Co.")]
    [InlineData("C&egrave;dre&nbsp;SA&#x20;", "Cèdre SA")]
    [InlineData("A&B", "A&B")]
    public void Entities_are_decoded(string cell, string firm) => Assert.Equal([firm], Firms(Wide(cell)));

    [Theory]
    [InlineData("=\"007\"", "007", "")]
    [InlineData("\"=\"\"007\"\"\"", "007", "")]
    [InlineData("'007", "007", "")]
    [InlineData("12345E108", "12345E108", "")]
    [InlineData("1.10", "1.10", "")]
    [InlineData("1001.0", "1001", "\".0\"")]
    [InlineData("Jan-05", "Jan-05", "look like dates")]
    [InlineData("37833100", "37833100", "dropped their zeros")]
    public void Ids_that_met_a_spreadsheet_are_mended_or_remarked_on(string cell, string contract, string note)
    {
        var preview = Read.Text($"CUSIP,Trustee\n{cell},Alder");
        Assert.Equal([$"{contract}|Alder|trustee"], preview.Lines());
        Assert.Equal(note.Length > 0, preview.Notes().Length > 0);
        Assert.Contains(note, preview.Notes());
    }

    [Theory]
    [InlineData("count", "-1", "counts taken as 1")]
    [InlineData("count", "1e999", "counts taken as 1")]
    [InlineData("confidence", "85", "confidences left out")]
    [InlineData("date", "2005-02-30", "dates left out")]
    [InlineData("lei", "pending 1", "identifiers left out")]
    public void A_bad_value_costs_itself_and_a_note_unless_strict(string header, string value, string note)
    {
        var text = $"contract,institution,role,{header}\nD1,Alder,trustee,{value}";
        var preview = Read.Text(text);
        Assert.Equal(new FoundMention(2, "D1", "Alder", "trustee"), Assert.Single(preview.FirstMentions));
        Assert.Matches($"^{note}.*\"{header}\" \\(1 value\\); the first is \"{value}\" on line 2", preview.Notes());

        using var store = new Store { Settings = new() { Strict = true } };
        Assert.Matches($"^line 2: \"{value}\".*--strict", store.Add(text).Problem);
    }

    [Theory]
    [InlineData("Sale Date")]
    [InlineData("date_of_sale")]
    [InlineData("Signed On")]
    [InlineData("Data de Emissão")]
    public void More_headers_are_dates_and_never_cost_a_file(string header)
    {
        var preview = Read.Text($"Deal,Maturity Date,{header},Trustee\nD1,2035-01-01,2005-03-14,Alder\nD2,,01/02/2005,Alder");
        Assert.Equal([new DateOnly(2005, 3, 14), null], preview.FirstMentions.Select(mention => mention.Date));
        Assert.Contains("--date-order", preview.Notes());
    }

    private static Preview Wide(string cell) => Read.Text($"Deal,Seller\nD1,\"{cell.Replace("\"", "\"\"")}\"");

    private static IEnumerable<string> Firms(Preview preview) => preview.FirstMentions.Select(mention => mention.Institution);
}
