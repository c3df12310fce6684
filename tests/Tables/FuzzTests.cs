using System.IO.Compression;
using System.Text;
using Notf.Common.Inputs;
using Notf.Ingest.Tests;

namespace Notf.Tables.Tests;

/// <summary>Damaged tables are read or refused, never a crash, and in bounded time and memory. NOTF_FUZZ_ROUNDS makes it a longer search.</summary>
public class FuzzTests
{
    private const long MaxAllocated = 256 << 20;

    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("NOTF_FUZZ_ROUNDS"), out var rounds) ? rounds : 150;

    private static readonly string[] Pieces =
    [
        "\"", "\\", "\n", "\r", ",", ";", "\t", "|", "  ", "{", "}", "[", "]", "[[", ":", "null", "NaN", "\0", "\u001E", "\u001F", "é", "\\ud800",
            "&#", "<", "-1",
        "99999999999", "Deal", "Role", "Party", "Trustee", "LEI", "Total", "(key)", "[]", "\"\":", "\"data\":[],", "\"columns\":[],", "<tr>",
            "<td rowspan=9 colspan=9999>",
    ];

    [Theory]
    [InlineData("in.csv", "Deals\nDeal,Date,Servicer,,LEI,,Deal,Party,Role\n,,Master,Special,,,,,\nD1,1/2/05,\"A, N.A.\",\"['B']\",1,,D2,\"C\nInc.\",seller\nTotal,,1,2,,,,,")]
    [InlineData("in.csv", "Deal: D1;\nTrustee;Alder Bank;Birch LLC\nSeller;Elm (60%)\n\nRole;Party;Count\nseller;Oak;1,5")]
    [InlineData("in.tsv", "Deal  Trustee     Sponsor\n----  ----------  -----\nD1    Alder Bank  Birch\n0  D2\tCedar")]
    [InlineData("in.json", """{"n":1,"data":[{"deal":"D1","parties":[{"name":"A","lei":"1","roles":["trustee"]}],"sellers":{"B Bank":1}}],"x":{"D2":{"C":"seller"}}}""")]
    [InlineData("in.json", """{"columns":["deal","trustee"],"index":[0],"data":[["D1",["A"]]],"t":{"deal":{"0":"D2"},"seller":{"0":"B"}},"u":{"deal":["D3"],"seller":["C"]}}""")]
    [InlineData("in.jsonl", "{\"deal\":\"D1\",\"party\":\"A\",\"role\":\"seller\",\"n\":NaN}\n{\"deal\":[\"D2\"],\"party\":{\"name\":\"B\"}}\n[[1],2]")]
    [InlineData("in.xls", "<table><tr><th>Deal<th colspan=2>Seller<tr><td rowspan=2>D1<td>A<br>B<td>C<tr><td>E</table><script>x</script>")]
    [InlineData("in.xls", """<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet><Row Index="2"><Cell><Data>Deal</Data></Cell><Cell Index="2" MergeAcross="1" MergeDown="1"><Data>Seller</Data></Cell></Row></Worksheet></Workbook>""")]
    public Task Damaged_text(string name, string sample) => Fuzz(name, random => Damage(Encoding.UTF8.GetBytes(sample), random));

    [Fact]
    public Task Damaged_workbooks()
    {
        var book = Packages.Workbook(
            [new("S", "Deal|Seller||Date\n<c r='A2' s='3'><v>7</v></c>|<c t='s'><v>0</v></c>||<c s='1'><v>38425</v></c>", "B1:C1 A2:A3")]);
        var parts = new ZipArchive(new MemoryStream(book))
            .Entries.Select(entry => (entry.FullName, Encoding.UTF8.GetBytes(new StreamReader(entry.Open()).ReadToEnd()))).ToList();
        return Fuzz("in.xlsx", random => random.Next(4) == 0
            ? Damage(book, random) : Packages.Zip([(parts[0].FullName, Damage(parts[0].Item2, random)), .. parts[1..]]));
    }

    private static Task Fuzz(string name, Func<Random, byte[]> make) => Task.Run(() =>
    {
        var read = 0;
        for (var seed = 0; seed < Rounds; seed++)
        {
            var (bytes, before) = (make(new Random(seed)), GC.GetAllocatedBytesForCurrentThread());
            var failure = Record.Exception(() => Assert.All(
                Read.Whole(bytes, name).Findings.OfType<FoundMention>(), found =>
                    Assert.DoesNotContain("", new[] { found.Contract, found.Institution, found.Role })));
            Assert.True(failure is null or InputException, $"{Encoding.UTF8.GetString(bytes)}\n{failure}");
            Assert.True(GC.GetAllocatedBytesForCurrentThread() - before < MaxAllocated, $"Too much memory for {Encoding.UTF8.GetString(bytes)}");
            read += failure is null ? 1 : 0;
        }

        // Damage that always refused the file would test little.
        Assert.NotEqual(0, read);
    }).WaitAsync(TimeSpan.FromSeconds(Rounds));

    private static byte[] Damage(byte[] sample, Random random)
    {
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
                    bytes.InsertRange(random.Next(bytes.Count), Enumerable.Repeat(bytes.GetRange(start, length), random.Next(10) == 0 ? 100 : 1)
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
}
