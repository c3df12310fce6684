using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Notf.Common.Inputs;
using Notf.Ingest.Tests;

namespace Notf.Tables.Tests;

/// <summary>
/// Damaged tables are read or refused, never a crash, and in bounded time and memory. NOTF_FUZZ_ROUNDS makes it a longer search.
/// </summary>
public partial class FuzzTests
{
    private const long MaxAllocated = 256 << 20;
    private const double MinShareRead = 0.2;

    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("NOTF_FUZZ_ROUNDS"), out var rounds)
        ? rounds : 150;

    private static readonly string[] Pieces =
    [
        "\"", "\\", "\n", "\r", ",", ";", "\t", "|", "  ", "{", "}", "[", "]", "[[", ":", "null", "NaN", "\0", "\u001E", "\u001F",
        "é", "\\ud800",
            "&#", "<", "-1",
        "99999999999", "Deal", "Role", "Party", "Trustee", "LEI", "Total", "(key)", "[]", "\"\":", "\"data\":[],",
        "\"columns\":[],", "<tr>",
            "<td rowspan=9 colspan=9999>",
    ];

    [Theory]
    [InlineData("in.csv", "Deals\nDeal,Date,Servicer,,LEI,,Deal,Party,Role\n,,Master,Special,,,,,\nD1,13/2/05,\"A, "
        + "N.A.\",\"['B']\",1,,D2,\"C\nInc.\",seller\nTotal,,1,2,,,,,")]
    [InlineData("in.csv", "Deal: D1;\nTrustee;Alder Bank;Birch LLC\nSeller;Elm (60%)\n\nRole;Party;Count\nseller;Oak;1,5")]
    [InlineData("in.tsv", "Deal  Trustee     Sponsor\n----  ----------  -----\nD1    Alder Bank  Birch\n0  D2\tCedar")]
    [InlineData(
        "in.json",
        """{"n":1,"data":[{"deal":"D1","parties":[{"name":"A","lei":"1","roles":["trustee"]}],"sellers":{"B Bank":1}}],"x":{"D2":"""
        + """{"C":"seller"}}}""")]
    [InlineData(
        "in.json",
        """{"columns":["deal","trustee"],"index":[0],"data":[["D1",["A"]]],"t":{"deal":{"0":"D2"},"seller":{"0":"B"}},"u":{"deal":"""
        + """["D3"],"seller":["C"]}}""")]
    [InlineData("in.jsonl",
        "{\"deal\":\"D1\",\"party\":\"A\",\"role\":\"seller\",\"n\":NaN}\n{\"deal\":[\"D2\"],\"party\":{\"name\":\"B\"}}\n[[1],2]")]
    [InlineData("in.xls", "<table><tr><th>Deal<th colspan=2>Seller<tr><td rowspan=2>D1<td>A<br>B<td>C<tr><td>E</table><script>x</script>")]
    [InlineData(
        "in.xls",
        """<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet><Row Index="2"><Cell><Data>Deal</Data></Cell>"""
        + """<Cell Index="2" MergeAcross="1"><Data>Seller</Data></Cell></Row><Row><Cell MergeDown="1"><Data>D1</Data></Cell><Cell>"""
        + """<Data>A</Data></Cell><Cell><Data>B Bank</Data></Cell></Row><Row><Cell Index="2"><Data>C Bank</Data></Cell></Row>"""
        + """</Worksheet></Workbook>""")]
    [InlineData("in.md",
        "Parties:\n## D 1\n| Role | Party | Size (€m) |\n|--|--|--|\n| Seller | **A**<br>B[1] | 1,5 |\n| Trustee | ~~C~~ E | 1,5 |")]
    [InlineData(
        "in.jsonl", """{"custom_id":"D1","result":{"content":[{"text":"```json\n{\"seller\":{\"value\":\"A\",\"page\":2}}\n```"}]}}""")]
    public Task Damaged_text(string name, string sample) =>
        Fuzz(name, Encoding.UTF8.GetBytes(sample), random => Damage(Encoding.UTF8.GetBytes(sample), random));

    [Fact]
    public Task Damaged_workbooks()
    {
        var book = Packages.Workbook(
            [new("S", "Deal|Seller||Date\n<c r='A2' s='3'><v>7</v></c>|<c t='s'><v>0</v></c>||<c s='1'><v>38425</v></c>", "B1:C1 A2:A3")]);
        var parts = new ZipArchive(new MemoryStream(book))
            .Entries.Select(entry => (entry.FullName, Encoding.UTF8.GetBytes(new StreamReader(entry.Open()).ReadToEnd()))).ToList();
        return Fuzz("in.xlsx", book, random => random.Next(4) == 0
            ? Damage(book, random) : Packages.Zip([(parts[0].FullName, Damage(parts[0].Item2, random)), .. parts[1..]]));
    }

    private static Task Fuzz(string name, byte[] sample, Func<Random, byte[]> make) => Task.Run(() =>
    {
        Assert.NotEmpty(Mentions(sample, name));
        var read = 0;
        for (var seed = 0; seed < Rounds; seed++)
        {
            var (bytes, before) = (make(new Random(seed)), GC.GetAllocatedBytesForCurrentThread());
            var failure = Record.Exception(() => read += Mentions(bytes, name).Count > 0 ? 1 : 0);
            Assert.True(failure is null or InputException, $"{Encoding.UTF8.GetString(bytes)}\n{failure}");
            Assert.True(GC.GetAllocatedBytesForCurrentThread() - before < MaxAllocated,
                $"Too much memory for {Encoding.UTF8.GetString(bytes)}");
        }

        // Damage that nearly always refused the file would test the parser alone.
        Assert.True(read >= Rounds * MinShareRead, $"Only {read} of {Rounds} gave a row");
    }).WaitAsync(TimeSpan.FromSeconds(Rounds));

    private static List<FoundMention> Mentions(byte[] bytes, string name)
    {
        var mentions = Read.Whole(bytes, name).Findings.OfType<FoundMention>().ToList();
        Assert.All(mentions, found => Assert.DoesNotContain("", new[] { found.Contract, found.Institution, found.Role }));
        return mentions;
    }

    private static byte[] Damage(byte[] sample, Random random)
    {
        // JSON and XML survive little of this, so half of the time only their words are changed.
        var text = Encoding.UTF8.GetString(sample);
        if (random.Next(2) == 0 && !text.Contains('\uFFFD') && Word().Matches(text) is { Count: > 0 } words
            && words[random.Next(words.Count)] is var word)
        {
            var other = random.Next(2) == 0 ? words[random.Next(words.Count)].Value : Pieces[random.Next(Pieces.Length)];
            return Encoding.UTF8.GetBytes(text.Remove(word.Index, word.Length).Insert(word.Index, other));
        }

        var bytes = sample.ToList();
        for (var edits = random.Next(1, 5); edits > 0 && bytes.Count > 0; edits--)
        {
            var start = random.Next(bytes.Count);
            var length = random.Next(Math.Min(20, bytes.Count - start)) + 1;
            switch (random.Next(5))
            {
                case 0:
                    bytes.RemoveRange(start, length);
                    break;
                case 1:
                    bytes.InsertRange(
                        random.Next(bytes.Count), Enumerable.Repeat(bytes.GetRange(start, length), random.Next(10) == 0 ? 100 : 1)
                        .SelectMany(run => run));
                    break;
                case 2:
                    bytes[start] = (byte)random.Next(256);
                    break;
                default:
                    bytes.InsertRange(start, Encoding.UTF8.GetBytes(Pieces[random.Next(Pieces.Length)]));
                    break;
            }
        }

        return [.. bytes];
    }

    /// <summary>Outside tags.</summary>
    [GeneratedRegex(@"\w+(?![^<>]*>)")]
    private static partial Regex Word();
}
