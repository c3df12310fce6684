using System.IO.Compression;
using System.Text;
using CsCheck;
using Notf.Common;
using Notf.Common.Inputs;
using Notf.Ingest.Tests;
using Sylvan.Data.Csv;

namespace Notf.Tables.Tests;

public class CsvTests
{
    private const string Clean = "contract,institution,role\n007,Société Cèdre,trustee\n7,\"Alder Bank, N.A.\",servicer\n";

    private static readonly string[] Expected = ["007|Société Cèdre|trustee", "7|Alder Bank, N.A.|servicer"];

    [Theory]
    [InlineData(Clean)]
    [InlineData("contract;institution;role\r\n007;Société Cèdre;trustee\r\n7;Alder Bank, N.A.;servicer")]
    [InlineData("FC\tFI\tRole\r007\tSociété Cèdre\ttrustee\r7\tAlder Bank, N.A.\tservicer\r")]
    [InlineData("sep=:\n DEAL ID :Party_Name: Capacity\n007:Société Cèdre:Trustees\n7:Alder Bank, N.A.:SERVICER\n")]
    [InlineData("Deals, by party\n\n# exported today\nrole,note,entity,deal,\ntrustee,x,Société Cèdre,007,\n,,,,\n  \n"
        + "servicer,,\"Alder Bank, N.A.\",7,\n")]
    [InlineData("```csv\ncontract, institution, role\n007, Société Cèdre , trustee\ncontract,institution,role\n7, \"Alder Bank, N.A.\" , "
        + "servicer\n```\n")]
    public void Every_layout_reads_as_the_clean_file(string text) => Assert.Equal(Expected, Read.Text(text).Lines());

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16be", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void Usual_encodings_need_no_option(string name, bool marked)
    {
        var encoding = TextEncodings.Named(name)!;
        Assert.Equal(Expected, Read.Bytes([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]).Lines());
    }

    [Theory]
    [InlineData("gbk", "青松证券股份有限公司")]
    [InlineData("windows-1251", "Банк Ольха")]
    [InlineData("shift_jis", "カエデ信託銀行")]
    [InlineData("windows-1250", "Bank Śląski")]
    public void Another_code_page_is_refused_until_it_is_named(string encoding, string firm)
    {
        var bytes = TextEncodings.Named(encoding)!.GetBytes($"{Store.Header}D1,{firm},trustee\n");
        Assert.Matches("^line 2: .*--encoding", Read.Bytes(bytes).Result.Problem);
        Assert.Equal([$"D1|{firm}|trustee"], Read.Bytes(bytes, options: new() { Encoding = encoding }).Lines());
    }

    [Fact]
    public void One_foreign_byte_in_UTF8_costs_its_row_alone()
    {
        var lines = Read.Bytes([.. Encoding.UTF8.GetBytes(Clean + "8,Caf"), 0xE9, .. ",seller\n"u8]).Lines();
        Assert.Equal([.. Expected, "line 4: the institution has bytes that are not text in the file's encoding; see --encoding"], lines);
    }

    [Theory]
    [InlineData("D3,Cedar,seller\n", "D3|Cedar|seller")]
    [InlineData("D3,Cedar\",seller\n", "D3|Cedar\"|seller")]
    [InlineData("D3,\"Cedar, Inc.\",seller\n", "D3|Cedar, Inc.|seller")]
    public void A_stray_quote_costs_its_own_line(string lastRow, string lastMention) => Assert.Equal(
        ["D2|Birch|servicer", lastMention, "line 2: a quote is opened and not closed in its field"],
        Read.Text($"{Store.Header}D1,\"Alder,trustee\nD2,Birch,servicer\n{lastRow}").Lines());

    [Fact]
    public void Quoted_line_breaks_stay_in_their_field_and_count_as_lines()
    {
        var preview =
            Read.Text(
                "contract,institution,role,snippet\nD1,\"Best\" Bank,trustee,\"among\nAlder, Birch, Cedar, and \"\"Elm\"\"\"\n"
                    + "D2,Birch,seller,\n");
        Assert.Equal(
            [(2, "\"Best\" Bank", "among\nAlder, Birch, Cedar, and \"Elm\""), (4, "Birch", null)],
            preview.FirstMentions.Select(mention => (mention.Line, mention.Institution, mention.Snippet)));
    }

    [Fact]
    public void Guarded_and_quoted_cells_come_back_as_they_were() =>
        Gen.String[Gen.Char["ab ,;\"'=-@"], 0, 6].Array[3].Array[1, 5].ForAll(
            rows => CsvRows.Read(
                rows.Select(row => string.Join(',', row.Select(cell => $"\"{SpreadsheetText.Protect(cell).Replace("\"", "\"\"")}\""))), ',')
                .SelectMany(row => row.Cells).SequenceEqual(rows.SelectMany(row => row)),
            count: 500);

    [Fact]
    public void Well_formed_files_read_as_in_Sylvan() =>
        Gen.Select(Gen.Char[",;\t|"],
            Gen.Int[2, 4].SelectMany(
                width => Gen.Select(Gen.String[Gen.Char["aé ,;|\\\"\n"], 0, 6], Gen.Bool).Array[width].Array[1, 6])).ForAll(
            (delimiter, rows) =>
            {
                // A quoted break before a whole row's worth of fields is taken for two stray quotes, as tested above.
                var cells = rows.Select(row =>
                    row.Select(cell => cell.Item1.Contains('\n') ? cell with { Item1 = cell.Item1.Replace(delimiter, 'a') } : cell)
                    .Select(cell => cell.Item2 || cell.Item1.AsSpan().ContainsAny(delimiter, '"', '\n')
                        ? $"\"{cell.Item1.Replace("\"", "\"\"")}\"" : cell.Item1));
                var text = string.Join('\n', cells.Select(row => string.Join(delimiter, row.Prepend("x"))));
                using var library =
                    CsvDataReader.Create(new StringReader(text), new CsvDataReaderOptions { Delimiter = delimiter, HasHeaders = false });
                var expected = new List<string[]>();
                while (library.Read())
                    expected.Add([.. Enumerable.Range(0, library.RowFieldCount).Select(library.GetString)]);
                Assert.Equal(expected, CsvRows.Read(text.Split('\n'), delimiter).Select(row => row.Cells));
            },
            count: 20_000);

    [Theory]
    [InlineData(@"""Bank \""Alder\"" AG""", "Bank \"Alder\" AG")]
    [InlineData(@"""Bank \""Alder\"", \\ \""B\""""", "Bank \"Alder\", \\ \"B\"")]
    [InlineData(@"""Alder \DE\""", @"Alder \DE\")]
    public void Quotes_may_be_escaped_by_backslashes(string field, string firm) =>
        Assert.Equal([$"D1|{firm}|trustee"], Read.Text($"{Store.Header}D1,{field},trustee").Lines());

    [Fact]
    public void Valid_text_is_never_taken_for_backslash_escapes() => Assert.Equal(
        [["x", "a\\\"", ",\nb"], ["y", "c\\", "d"]],
        CsvRows.Read(["x,\"a\\\"\"\",\",", "b\"", "y,\"c\\\",\"d\""], ',').Select(row => row.Cells));

    [Fact]
    public void Any_text_is_split_with_every_line_in_exactly_one_row() =>
        Gen.String[Gen.Char["a,\" "], 0, 8].Array[1, 8].ForAll(
            lines => CsvRows.Read(lines, ',').SelectMany(row => row.Text.Split('\n')).SequenceEqual(lines),
            count: 2000);

    [Theory]
    [InlineData(",Alder,trustee,1,,", "the contract is blank")]
    [InlineData("D1, ,trustee,1,,", "the institution is blank")]
    [InlineData("D1,Alder,,1,,", "the role is blank")]
    [InlineData("N/A,Alder,trustee,1,,", "the contract is the placeholder \"N/A\"")]
    [InlineData("D1,#REF!,trustee,1,,", "the institution is a spreadsheet error")]
    [InlineData("D1,Alder", "the row is short: 2 fields where the header has 6")]
    [InlineData("D1,Alder, Inc.,trustee,,,", "the row is long: 7 fields")]
    [InlineData("D1,Alder,trustee,0,,", "the count \"0\" is zero")]
    [InlineData("1.2E+11,Alder,trustee,,,", "the contract \"1.2E+11\" is an id that a spreadsheet")]
    public void A_bad_row_is_rejected_with_line_and_cause(string row, string cause)
    {
        var lines = Read.Text($"contract,institution,role,count,confidence,date\n{row}\nD2,Birch,seller,,,\n").Lines();
        Assert.Equal("D2|Birch|seller", lines[0]);
        Assert.StartsWith($"line 2: {cause}", lines[1]);
    }

    [Fact]
    public void Limits_are_named_when_they_are_passed()
    {
        Assert.Equal(["line 2: the institution is longer than the limit of 1000 characters"],
            Read.Text($"{Store.Header}D1,{new('x', 1001)},trustee").Lines());
        Assert.Equal(["line 2: a row is longer than the limit of 1,000,000 characters"],
            Read.Text(Store.Header + new string('x', 1_000_001)).Lines());
        Assert.Contains("2000 columns", Read.Text(string.Join(',', Enumerable.Range(0, 2001))).Result.Problem);
        Assert.Contains("ingest.maxMegabytes", Read.Bytes(Gzip(new byte[2 << 20]), maxMegabytes: 1).Result.Problem);
        Assert.Contains("200 times its size", Read.Bytes(Gzip(new byte[40 << 20])).Result.Problem);
    }

    [Fact]
    public void Gzip_is_read_whole_or_refused()
    {
        var bytes = Encoding.UTF8.GetBytes(Clean);
        var packed = Gzip(bytes);
        Assert.Equal(Expected, Read.Bytes(packed, "in.csv.gz").Lines());
        Assert.Equal(Expected, Read.Bytes([.. Gzip(bytes[..40]), .. Gzip(bytes[40..])], "joined").Lines());
        for (var length = 2; length < packed.Length; length += 3)
            Assert.Equal(["the gzip file is cut short or damaged"], Read.Bytes(packed[..length], "in.csv.gz").Lines());
    }

    [Fact]
    public void The_content_tells_a_table_from_anything_else()
    {
        Assert.Equal(Expected, Read.Text(Clean, "export.txt").Lines());
        Assert.Equal(["it is empty"], Read.Text("\n\n").Lines());
        Assert.StartsWith("it is neither a table", Read.Bytes([0x89, .. "PNG"u8, .. new byte[100]], "logo.png").Result.Problem);
        Assert.Contains("--column contract=HEADER", Read.Text("a\tb\tc\n1\t2\t3\n4\t5\t6\n", "export.txt").Result.Problem);
    }

    private static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write(bytes);
        return packed.ToArray();
    }
}
