using System.IO.Compression;

namespace Notf.Ingest.Tests;

/// <summary>Wide tables, mappings, JSON and workbooks.</summary>
public class LayoutTests
{
    private const string Foreign = "Kennung,Treuhänder,Führer,Datum\nD1,Erle AG,Birke GmbH,14.03.2005\nD2,Erle AG,KEINER,15.03.2005\n";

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
        Assert.Contains("--column contract=Kennung --role-column Treuhänder --role-column Führer --column date=Datum",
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

    [Theory]
    [InlineData("""[{"deal":"007","party":"Alder","role":"trustee"},{"role":"seller","Party":"Birch","deal":"007","x":null},]""")]
    [InlineData("{\"deal\":\"007\",\"trustee\":\"Alder\"}\n\n{\"deal\":\"007\",\"seller\":[\"Birch\"]}\n")]
    [InlineData("""{"total":1,"data":[{"deal":"007","parties":{"trustee":{"name":"Alder"},"sellers":[{"name":"Birch"}]}}]}""")]
    [InlineData("""{"deal":"007","parties":[{"name":"Alder","role":"trustee"},{"name":"Birch","role":"seller"}]}""")]
    [InlineData("```json\n// exported\n[[\"deal\",\"party\",\"role\"],\n[\"007\",\"Alder\",\"trustee\"],[\"007\",\"Birch\",\"seller\"]]\n```\n")]
    public void Every_shape_of_JSON_reads_alike(string json) =>
        Assert.Equal(["007|Alder|trustee", "007|Birch|seller"], Read.Text(json, "data").Lines());

    [Fact]
    public void Bad_JSON_costs_its_line_or_else_the_file()
    {
        const string good = """{"deal":"D1","party":"Alder","role":"trustee"}""";
        var lines = Read.Text($"{good}\n{good[..20]}\n7\n", "in.jsonl").Lines();
        Assert.Equal(("D1|Alder|trustee", "line 3: the value is not a JSON object"), (lines[0], lines[2]));
        Assert.StartsWith("line 2: not valid JSON", lines[1]);
        Assert.StartsWith("line 3: not valid JSON", Read.Text($"[\n{good},\n{good[..20]}", "in.json").Result.Problem);
    }

    [Fact]
    public void JSON_larger_than_its_buffer_keeps_every_row_and_line()
    {
        var row = $$"""{"deal":"D1","party":"Alder","role":"trustee","note":"{{new string('é', 500)}}"},""" + "\n";
        var result = Read.Text($"{{\"rows\":[\n{string.Concat(Enumerable.Repeat(row, 9000))}{{\"deal\":\"D2\"}}]}}", "in.json").Result;
        Assert.Equal((9000, 9002), (result.Mentions, result.FirstBadRows.Single().Line));
    }

    [Fact]
    public void An_old_workbook_gives_identifiers_and_dates_as_it_shows_them()
    {
        var preview = Read.Bytes(File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "deals.xls")), "deals.xls");
        Assert.Equal(["007|Société Cèdre S.A.|trustee"], preview.Lines());
        Assert.Equal(("xls", new DateOnly(2005, 3, 4)), (preview.Format, preview.FirstMentions[0].Date));
    }

    [Fact]
    public void Every_sheet_with_a_header_is_read_and_merged_cells_fill_down()
    {
        var book = Workbook(
            ("Notes", "Exported today", ""),
            ("Long", "deal,party,role\nD1,Alder,trustee\n,Birch,seller\n,Cedar,seller", """<mergeCells><mergeCell ref="A2:A3"/></mergeCells>"""),
            ("Wide", "deal,servicer\nD2,Elm", ""));
        Assert.Equal(
            ["D1|Alder|trustee", "D1|Birch|seller", "D2|Elm|servicer", "line 4: sheet \"Long\": the contract is blank"],
            Read.Bytes(book, "in.xlsx").Lines());
        Assert.Equal(["D2|Elm|servicer"], Read.Bytes(book, "in.xlsx", new() { Sheet = "wide" }).Lines());
        Assert.Contains("\"Notes\", \"Long\", \"Wide\"", Read.Bytes(book, "in.xlsx", new() { Sheet = "other" }).Result.Problem);
        Assert.Contains("damaged workbook", Read.Bytes(book[..^40], "in.xlsx").Result.Problem);
    }

    private static byte[] Workbook(params (string Name, string Csv, string Extra)[] sheets)
    {
        const string main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
        const string links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        const string package = "http://schemas.openxmlformats.org/package/2006/relationships";
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            var listed = sheets.Select((sheet, n) => $"""<sheet name="{sheet.Name}" sheetId="{n + 1}" r:id="s{n}"/>""");
            var linked = sheets.Select((_, n) => $"""<Relationship Id="s{n}" Type="{links}/worksheet" Target="worksheets/{n}.xml"/>""");
            Add("xl/workbook.xml", $"""<workbook {main} xmlns:r="{links}"><sheets>{string.Concat(listed)}</sheets></workbook>""");
            Add("xl/_rels/workbook.xml.rels", $"""<Relationships xmlns="{package}">{string.Concat(linked)}</Relationships>""");
            foreach (var (n, sheet) in sheets.Index())
            {
                var rows = sheet.Csv.Split('\n').Select(
                    row => $"<row>{string.Concat(row.Split(',').Select(cell => $"<c t=\"inlineStr\"><is><t>{cell}</t></is></c>"))}</row>");
                Add($"xl/worksheets/{n}.xml", $"<worksheet {main}><sheetData>{string.Concat(rows)}</sheetData>{sheet.Extra}</worksheet>");
            }

            void Add(string name, string xml)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(xml);
            }
        }

        return bytes.ToArray();
    }
}
