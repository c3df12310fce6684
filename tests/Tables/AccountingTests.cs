using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Notf.Common.Inputs;
using Notf.Ingest.Tests;

namespace Notf.Tables.Tests;

/// <summary>
/// Over generated layouts: every party is read once, nothing is invented, and every other value is counted under its column.
/// </summary>
public partial class AccountingTests
{
    private static readonly string[] Roles = ["Trustee", "Sponsor", "Custodian", "Depositor"];
    private static readonly string[] Nobody = ["N/A", "NULL", "(blank)", "TBD"];

    [Fact]
    public void Every_value_is_stored_rejected_or_counted_under_its_column()
    {
        for (var seed = 0; seed < 400; seed++)
        {
            var made = new MadeFile(new Random(seed));
            var (findings, reading) = Read.Whole(made.Bytes, made.Name);
            var counted = reading.Notes.SelectMany(note => Counts().Matches(note))
                .AggregateBy(count => count.Groups["column"].Value.Split('.')[^1], 0, (sum, count) =>
                    sum + int.Parse(count.Groups["cells"].Value, null));
            var expected = Account(made.Mentions, made.Rejected, made.Unstored);
            var actual = Account(
                findings.OfType<FoundMention>().Select(found => $"{found.Contract}|{found.Institution}|{found.Role}"),
                findings.OfType<BadRow>()
                    .Count(), counted);
            Assert.True(
                expected.SequenceEqual(actual),
                $"Seed {seed}, {made.Name}: lacks {string.Join(", ", expected.Except(actual))}; "
                    + $"adds {string.Join(", ", actual.Except(expected))}\n{string.Join('\n', reading.Notes)}");
        }
    }

    private static string[] Account(IEnumerable<string> mentions, int rejected, IEnumerable<KeyValuePair<string, int>> unstored) =>
        [.. mentions.Concat(unstored.Select(column => $"{column.Key}: {column.Value}")).Append($"rejected: {rejected}").Order()];

    [GeneratedRegex("""("(?<column>[^"]+)"|(?<column>column [A-Z]+)|sheet "(?<column>\w+)": passed over) \((?<cells>\d+) values?\)""")]
    private static partial Regex Counts();

    /// <summary>A file of a random format and layout, with what a reader must make of it.</summary>
    private sealed class MadeFile
    {
        private readonly Random random;
        private int serial;

        public MadeFile(Random random)
        {
            this.random = random;
            (Name, Bytes) = random.Next(6) switch
            {
                0 => ("in.csv", Encoding.UTF8.GetBytes(string.Join('\n', Sheet().Select(row => string.Join(',', row))))),
                1 => ("in.xlsx", Workbook()),
                2 => ("in.xls",
                    Encoding.UTF8.GetBytes(
                        $"<table>{string.Concat(Sheet().Select(row => $"<tr><td>{string.Join("<td>", row)}"))}</table>")),
                3 => ("in.zip",
                    Packages.Zip(
                        Enumerable.Range(0, 2)
                            .Select(n => ($"{n}.tsv", string.Join('\n', Sheet().Select(row => string.Join('\t', row))))))),
                _ => ("in.json", JsonSerializer.SerializeToUtf8Bytes(Json())),
            };
        }

        public string Name { get; }

        public byte[] Bytes { get; }

        public List<string> Mentions { get; } = [];

        public Dictionary<string, int> Unstored { get; } = [];

        public int Rejected { get; private set; }

        private bool Chance(double share = 0.3) => random.NextDouble() < share;

        private string Skipped(string column, string value)
        {
            Unstored[column] = Unstored.GetValueOrDefault(column) + 1;
            return value;
        }

        private byte[] Workbook()
        {
            List<TestSheet> sheets =
                [.. Enumerable.Range(0, random.Next(1, 3))
                    .Select(n => new TestSheet($"S{n}", string.Join('\n', Sheet().Select(row => string.Join('|', row)))))];
            if (Chance())
                sheets.Add(new("Old", $"{Skipped("Old", "Deal")}|{Skipped("Old", "Trustee")}", IsHidden: true));
            return Packages.Workbook([.. sheets]);
        }

        /// <summary>A title, then tables one below the other, each perhaps with another beside it and a row of totals.</summary>
        private List<string[]> Sheet()
        {
            List<string[]> rows = Chance() ? [[Skipped("column A", "Desk records")]] : [];
            for (var tables = random.Next(1, 3); tables > 0; tables--)
            {
                var length = random.Next(1, 5);
                var table = Table(length, $"Amount{"ABCD"[tables]}{++serial}x");
                if (Chance(0.2))
                {
                    table = [.. table.Zip(Table(length, "Fee"), (left, right) => (string[])[.. left, "", .. right])];
                }
                else if (Chance())
                {
                    var header = table[0];
                    table.Add(
                        [.. header.Select(column => column == "Deal" ? Skipped(column, "Total") : Chance() ? Skipped(column, "12") : "")]);
                }

                rows.AddRange(Chance(0.5) ? [[], .. table] : table);
            }

            return rows;
        }

        /// <summary>A wide or a long table with its columns in any order.</summary>
        private List<string[]> Table(int length, string extra)
        {
            var roles = Roles.Where(_ => Chance(0.5)).ToArray();
            string[] header = ["Deal", extra, "Date", .. roles.Length > 0 ? roles : ["Party", "Role"]];
            random.Shuffle(header);
            return [header, .. Enumerable.Range(0, length).Select(_ => Record(extra, roles))
                .Select(record => Array.ConvertAll(header, column => record[column]))];
        }

        private Dictionary<string, string> Record(string extra, string[] roles, bool mayBeBad = true)
        {
            var isBad = mayBeBad && Chance(0.1);
            var deal = isBad ? "1.2E+08" : $"D{++serial}";
            Rejected += isBad ? 1 : 0;
            Dictionary<string, string> record = new()
            {
                ["Deal"] = deal,
                [extra] = isBad || Chance() ? "" : Skipped(extra, "100"),
                ["Date"] = !isBad && Chance() ? Skipped("Date", "2005-13-45") : "2005-03-14",
            };
            foreach (var (index, role) in roles.Index())
            {
                record[role] = index > 0 && Chance() ? "" : index > 0 && !isBad && Chance()
                    ? Skipped(role, random.GetItems(Nobody, 1)[0]) : Firms(role, random.Next(1, 3));
            }

            if (roles.Length == 0)
                (record["Party"], record["Role"]) = (Firms("Seller", 1), "Seller");
            return record;

            string Firms(string role, int count)
            {
                var firms = Enumerable.Range(0, count).Select(_ => $"Alder {++serial} Bank").ToList();
                Mentions.AddRange(isBad ? [] : firms.Select(firm => $"{deal}|{firm}|{role}"));
                return string.Join("; ", firms);
            }
        }

        private object Json()
        {
            var (roles, shape) = (Roles.Where(_ => Chance(0.5)).ToArray(), random.Next(5));
            var records = Enumerable.Range(0, random.Next(2, 5))
                .Select(n => Record("Coupon", roles, mayBeBad: n > 0 && shape is not (1 or 2)))
                .ToList();
            object table = shape switch
            {
                0 => records.Select(record => record.ToDictionary(cell => cell.Key, object (cell) => cell.Value)
                    .Append(new("previous", new { Trustee = record["Deal"][0] == 'D' ? Skipped("Trustee", "Oak Bank") : null }))
                    .ToDictionary())
                    .ToList(),
                1 => records.Index().ToDictionary(record => Skipped("(key)", $"r{record.Index}"), record => record.Item),
                2 => records.ToDictionary(record => record["Deal"], record => record.Where(cell => cell.Key != "Deal").ToDictionary()),
                3 => records[0].Keys.ToDictionary(column => column, column => records.Select(record => record[column])),
                _ => new { columns = records[0].Keys, data = records.Select(record => record.Values) },
            };
            return Chance() ? new { exported = Skipped("exported", "today"), result = table } : table;
        }
    }
}
