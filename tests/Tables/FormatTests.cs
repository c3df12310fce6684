using System.IO.Compression;
using System.Text;
using Notf.Common.Inputs;
using Notf.Ingest;
using Notf.Ingest.Tests;
using Parquet.Serialization;

namespace Notf.Tables.Tests;

/// <summary>Workbooks of every age, Parquet and zip.</summary>
public class FormatTests
{
    [Fact]
    public void An_old_workbook_gives_identifiers_and_dates_as_it_shows_them()
    {
        var preview = Read.Bytes(File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "deals.xls")), "deals.xls");
        Assert.Equal(["007|Société Cèdre S.A.|trustee"], preview.Lines());
        Assert.Equal(("xls", new DateOnly(2005, 3, 4)), (preview.Format, preview.FirstMentions[0].Date));
    }

    [Fact]
    public void Every_sheet_is_read_or_counted()
    {
        var book = Packages.Workbook(
        [
            new("Notes", "Exported today"),
            new("Long", "deal|party|role\nD1|Alder|trustee\n|Birch|seller\n|Cedar|seller", "A2:A3"),
            new("Wide", "deal|servicer\nD2|Elm"),
            new("Old", "deal|servicer\nD0|Oak", IsHidden: true),
        ]);
        var preview = Read.Bytes(book, "in.xlsx");
        Assert.Equal(["D1|Alder|trustee", "D1|Birch|seller", "D2|Elm|servicer"], preview.Lines()[..3]);
        Assert.StartsWith("line 4: sheet \"Long\": the contract is blank", preview.Lines()[3]);
        Assert.Equal(
            ["sheet \"Old\": passed over (4 values), being hidden; --sheet would read it",
                "sheet \"Notes\": passed over (1 value), having no known header"],
            preview.Result.Notes);
        Assert.Equal(["D0|Oak|servicer"], Read.Bytes(book, "in.xlsx", new() { Sheet = "old" }).Lines());
        Assert.Contains("\"Notes\", \"Long\", \"Wide\"", Read.Bytes(book, "in.xlsx", new() { Sheet = "other" }).Result.Problem);
        Assert.Contains("damaged workbook", Read.Bytes(book[..^40], "in.xlsx").Result.Problem);
    }

    [Theory]
    [InlineData(false, "", "<c s='1'><v>38425</v></c>")]
    [InlineData(false, "date1904='true'", "<c s='1'><v>36963</v></c>")]
    [InlineData(false, "date1904='1'", "<c s='2'><v>36963.75</v></c>")]
    [InlineData(true, "", "<c t='d' s='1'><v>2005-03-14T00:00:00</v></c>")]
    public void Typed_cells_read_as_they_are_shown_in_either_date_system(bool isStrict, string properties, string date)
    {
        var cells = $"deal|trustee|date\n<c s='3'><v>7</v></c>|<c t='s'><v>0</v></c>|{date}";
        var preview = Read.Bytes(Packages.Workbook([new("S", cells)], isStrict, properties), "in.xlsx");
        Assert.Equal(["007|カエデ銀行|trustee"], preview.Lines());
        Assert.Equal(new DateOnly(2005, 3, 14), preview.FirstMentions[0].Date);
    }

    [Fact]
    public void Errors_and_formulas_without_a_value_cost_their_cell_and_are_counted()
    {
        var preview = Read.Bytes(
            Packages.Workbook([new("S", """
                deal|trustee|seller
                D1|<c><f>B1</f></c>|<c t='str'><f>X</f><v>Birch</v></c>
                D2|<c t='e'><v>#REF!</v></c>|<c t='str'><f>""</f><v></v></c>
                <c><v>1.2345E+112</v></c>|Alder
                """)]),
            "in.xlsx");
        Assert.Equal("D1|Birch|seller", preview.Lines()[0]);
        Assert.Contains("scientific notation", preview.Lines()[1]);
        Assert.Contains("formulas with no stored value passed over: \"trustee\" (1 value);", preview.Notes());
        Assert.Contains("spreadsheet errors passed over: \"trustee\" (1 value);", preview.Notes());
    }

    [Theory]
    [InlineData("in.xls", "xml", """

        <?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
        xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
        <Worksheet ss:Name="S"><Table><Row ss:Index="2"><Cell><Data>Deal</Data></Cell><Cell ss:Index="3" ss:MergeAcross="1">
        <Data>Seller</Data></Cell></Row>
        <Row><Cell ss:MergeDown="1"><Data>D1</Data></Cell><Cell/><Cell><Data>A &amp; B</Data><Comment><Data>x</Data></Comment>
        </Cell><Cell><Data>Cèdre</Data></Cell></Row>
        <Row><Cell ss:Index="3"><Data>Elm</Data></Cell></Row></Table></Worksheet></Workbook>
        """)]
    [InlineData("in.xls", "html-table", """
        <html><head><title>Deal</title><style>td { x: "<td>" }</style></head><h1>Report</h1><TABLE><TR><TH>Deal<TH colspan=2>Seller
        <TR><TD rowspan=2>D1<TD><b>A</b> &amp;
          B<TD>C&egrave;dre<TR><TD>Elm<TD>&nbsp;</TABLE><p>Printed on Monday</p>
        """)]
    [InlineData("in.html", "html-table",
        "<table><tr><th>Deal</th><th>Sellers</th></tr><tr><td>D1</td><td>A &amp; B<br>Cèdre<br/>Elm</td></tr></table>")]
    public void XML_and_HTML_are_read_under_the_name_of_a_workbook(string name, string format, string text)
    {
        var preview = Read.Text(text, name);
        Assert.Equal(["D1|A & B|seller", "D1|Cèdre|seller", "D1|Elm|seller"], preview.Lines());
        Assert.Equal(format, preview.Format);
    }

    [Theory]
    [InlineData("<meta charset='gbk'>", "D1|青松银行|trustee")]
    [InlineData("", "line 1: the text is neither UTF-8 nor Western European")]
    public void A_web_page_is_read_in_the_code_page_that_it_declares(string declaration, string result) => Assert.StartsWith(
        result, Read.Bytes(TextEncodings.Named("gbk")!.GetBytes($"{declaration}<table><tr><td>Deal<td>Trustee<tr><td>D1<td>青松银行"), "in.xls")
            .Lines()[0]);

    [Fact]
    public async Task Parquet_is_read_flat_or_nested()
    {
        using MemoryStream flat = new(), nested = new();
        await ParquetSerializer.SerializeAsync(
            new Flat[] { new() { Deal = 7, Seller = "Birch" }, new() { Deal = 8, Trustee = "Alder", Date = new(2005, 3, 14) } }, flat);
        await ParquetSerializer.SerializeAsync(
            new Nested[] { new() { Deal = "D1", Parties = [new() { Name = "Alder", Roles = ["trustee", "seller"] }] } }, nested);
        var preview = Read.Bytes(flat.ToArray(), "in.parquet");
        Assert.Equal(["7|Birch|seller", "8|Alder|trustee"], preview.Lines());
        Assert.Equal([null, new DateOnly(2005, 3, 14)], preview.FirstMentions.Select(mention => mention.Date));
        Assert.Equal(["D1|Alder|trustee", "D1|Alder|seller"], Read.Bytes(nested.ToArray(), "data").Lines());
        Assert.Contains("damaged Parquet", Read.Bytes(flat.ToArray()[..^20], "in.parquet").Result.Problem);
    }

    [Fact]
    public void A_zip_gives_its_tables_and_documents_and_rejects_the_rest()
    {
        using var store = new Store();
        var result = store.Add(
            Packages.Zip(
            [
                ("../a.csv", "deal,trustee,x\nD1,Alder,1\n,Oak,"u8.ToArray()),
                ("b/book.xlsx", Packages.Workbook([new("S", "deal|seller\nD2|Birch")])),
                ("c.txt", "Elm Home Trust 2005-1\n\nThe trustee is Cedar Bank, N.A."u8.ToArray()),
                ("d.csv", "p,q\n1,2"u8.ToArray()), ("e.zip", Packages.Zip(("f.csv", "x"))), ("README", "Read this first."u8.ToArray()),
                    ("__MACOSX/._a.csv", [0, 0, 0]),
            ]),
            "in.zip");
        Assert.Equal(
            ["../a.csv|Alder", "b/book.xlsx|Birch", "c.txt|Cedar Bank, N.A."],
            store.Rows("select member, institution from mentions order by 1"));
        Assert.Equal(["../a.csv", "d.csv", "e.zip"], result.FirstBadRows.Select(row => row.Reason.Split(':')[0]));
        Assert.Equal(["../a.csv: columns kept as attributes of the contracts: \"x\" (1 value)",
            "README: no parties were found in the document"], result.Notes);
    }

    [Fact]
    public void A_zip_is_held_to_the_limits_and_to_its_checksums()
    {
        Assert.Contains("ingest.maxMegabytes",
            Read.Bytes(Packages.Zip([("a", new byte[600_000]), ("b", new byte[600_000])]), "in.zip", maxMegabytes: 1).Result.Problem);
        Assert.Contains(
            "200 times", Read.Bytes(Packages.Zip([("a", new byte[34 << 20])], CompressionLevel.Optimal), "in.zip").Result.Problem);
        var zip = Packages.Zip([("a.csv", "deal,trustee\nD1,Alder"u8.ToArray())], CompressionLevel.NoCompression);
        zip[zip.AsSpan().IndexOf("Alder"u8)]++;
        Assert.Contains("checksum", Read.Bytes(zip, "in.zip").Result.Problem);
    }

    [Theory]
    [InlineData("xl/workbook.bin", ".xlsb")]
    [InlineData("content.xml mimetype", ".ods")]
    [InlineData("Index/Document.iwa", ".numbers")]
    [InlineData("[Content_Types].xml ppt/presentation.xml", ".pptx")]
    public void Other_packages_are_named_in_their_refusal(string parts, string name) =>
        Assert.Contains($"({name})", Read.Bytes(Packages.Zip(parts.Split(' ').Select(part => (part, "x"))), "data").Result.Problem);

    [Theory]
    [InlineData("7z\u00BC\u00AF'\u001C", "data", "7-Zip")]
    [InlineData("\0\u0001\0\0Standard ACE DB", "data", "Access")]
    [InlineData("ARROW1\0\0", "data", "Feather")]
    [InlineData("\u0003\0\0\0\0\0\0\0", "deals.dbf", "dBase")]
    [InlineData("<?xml version='1.0'?><deals><deal id='1'/></deals>", "deals.xml", "XML of another kind")]
    public void Other_formats_are_named_in_their_refusal(string bytes, string file, string name) =>
        Assert.Contains(name, Read.Bytes(Encoding.Latin1.GetBytes(bytes), file).Result.Problem);

    [Fact]
    public void A_row_is_shown_as_written_while_its_file_is_unchanged()
    {
        using var folder = new TempFolder();
        var path = folder.Write("in.json", """[{"deal":"D1","trustee":"Alder"},{"deal":"D2","sellers":["Birch","Elm"],"size":7}]""");
        var (sha256, place) =
            (Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(File.ReadAllBytes(path))),
                new RowPlace(null, 1, "D2", "Elm"));
        Assert.Equal(
            [("deal", "D2"), ("sellers", "Birch; Elm"), ("size", "7")],
            WrittenRows.Read(path, sha256, new(), new(), [place], default)[place]);
        File.AppendAllText(path, "\n");
        Assert.Empty(WrittenRows.Read(path, sha256, new(), new(), [place], default));
    }

    public sealed class Flat
    {
        public int Deal { get; set; }
        public string? Trustee { get; set; }
        public string? Seller { get; set; }
        public DateTime? Date { get; set; }
    }

    public sealed class Nested
    {
        public string? Deal { get; set; }
        public List<Party>? Parties { get; set; }
    }

    public sealed class Party
    {
        public string? Name { get; set; }
        public List<string>? Roles { get; set; }
    }

    [Fact]
    public void A_workbook_with_a_damaged_part_is_refused()
    {
        using var zip = new ZipArchive(new MemoryStream(Packages.Workbook([new("S", "Deal|Trustee\nD1|Alder")])));
        var book = Packages.Zip(
            zip.Entries.Select(entry => (entry.FullName, Encoding.UTF8.GetBytes(new StreamReader(entry.Open()).ReadToEnd()))),
            CompressionLevel.NoCompression);
        Assert.Equal(["D1|Alder|trustee"], Read.Bytes(book, "in.xlsx").Lines());
        book[book.AsSpan().IndexOf("Alder"u8)] = (byte)'E';
        Assert.Contains("checksum", Read.Bytes(book, "in.xlsx").Result.Problem);
    }

    [Fact]
    public async Task Parquet_takes_columns_from_its_folders_and_does_without_one_that_it_cannot_decode()
    {
        using var file = new MemoryStream();
        await ParquetSerializer.SerializeAsync([new Remarked { Deal = "D1", Party = "Alder", Remark = "spoilt" }], file);
        var bytes = file.ToArray();
        var chunks = (await Parquet.ParquetReader.CreateAsync(new MemoryStream(bytes))).Metadata!.RowGroups[0].Columns;

        Spoil(2);
        var (findings, reading) = Read.Whole(bytes, "year=2021/role=owner%20trustee/part-0.parquet");
        Assert.Equal(("Alder", "owner trustee"), findings.OfType<FoundMention>().Select(found => (found.Institution, found.Role)).Single());
        Assert.Equal([("year", "2021")], findings.OfType<FoundContract>().Single().Attributes);
        Assert.Contains(reading.Notes, note => note.StartsWith("the column \"Remark\" is passed over", StringComparison.Ordinal));

        Spoil(1);
        Assert.StartsWith("the column \"Party\" is damaged",
            Assert.Throws<InputException>(() => Read.Whole(bytes, "role=seller/a.parquet")).Message);

        void Spoil(int column) => bytes.AsSpan((int)chunks[column].MetaData!.DataPageOffset, 8).Fill(0xFF);
    }

    private sealed class Remarked
    {
        public string? Deal { get; set; }

        public string? Party { get; set; }

        public string? Remark { get; set; }
    }
}
