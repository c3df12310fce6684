using System.Collections.Concurrent;
using Notf.Flags.Checking;

namespace Notf.Flags.Tests;

/// <summary>Tables of rows with the documents that they came from, and Notf's reading of those.</summary>
internal sealed class CheckedMarket(IEnumerable<Row> truth)
{
    private SearchCache searches = Readings.None.Searches;

    public List<Row> Truth { get; } = [.. truth];

    public List<List<Row>> Tables { get; } = [[.. truth]];

    public List<Row> Table => Tables[0];

    public List<Row> ReadByNotf { get; } = [.. truth];

    public Dictionary<Row, (string Words, int? Page)> Quotes { get; } = [];

    /// <summary>What a contract's document says in place of its true rows.</summary>
    public Dictionary<string, string> Texts { get; } = [];

    /// <summary>The contracts that cite another's document beside their own, with that other.</summary>
    public Dictionary<string, string> AlsoCited { get; } = [];

    public bool HasDocuments { get; init; } = true;

    public List<(Row Wrong, Row Right)> Corrections { get; } = [];

    /// <summary>The contracts whose documents the last check opened.</summary>
    public ConcurrentBag<string> Opened { get; } = [];

    public static string Statement(Row row) => $"{row.Institution}, as {row.Role}, has signed this agreement.";

    public CheckedMarket Change(Row lost, params Row[] added)
    {
        Table.Remove(lost);
        Table.AddRange(added);
        return this;
    }

    public Outcome Check(double minProbability = 0.01)
    {
        Opened.Clear();
        var rows = Tables.SelectMany(table => table).Distinct().ToList();
        var trial = new Trial(rows, rows);
        var named = ReadByNotf.Concat(Corrections.SelectMany(correction => new[] { correction.Wrong, correction.Right })).ToList();
        var firms = trial.Market.Institutions.Union(named.Select(row => row.Institution)).ToList();
        var roles = trial.Market.Roles.Union(named.Select(row => row.Role)).ToList();
        var claims = Tables
            .SelectMany((table, number) => table.Select(row => new Claim(number + 1, CellOf(row))
            {
                Quote = Quotes.GetValueOrDefault(row).Words,
                Page = Quotes.GetValueOrDefault(row).Page,
            }))
            .Concat(from contract in HasDocuments ? trial.Market.Contracts : []
                    from row in ReadByNotf
                    where Cited(contract).Contains(row.Contract)
                    select new Claim(Claim.ByNotf, CellOf(row with { Contract = contract }), ClaimStatus.Evidence)
                    {
                        Confidence = 0.95,
                        Quote = Statement(row),
                        Source = $"{row.Contract}.txt",
                    });
        var market = trial.Market with
        {
            AllInstitutions = firms,
            AllRoles = roles,
            Corrections = [.. Corrections.Select(correction => new Correction(CellOf(correction.Wrong), CellOf(correction.Right)))],
            Readings = new Readings(["Notf", .. Tables.Select((_, number) => $"table{number + 1}.csv")], [.. claims])
            {
                Kinds = Enumerable.Range(0, HasDocuments ? trial.Market.Contracts.Count : 0)
                    .ToDictionary(contract => contract, _ => "loan"),
                Documents = contract => [.. Cited(trial.Market.Contracts[contract]).Select(DocumentOf)],
                Searches = searches = new SearchCache(searches.Answers),
                Spellings = firm => [firms[firm]],
                Titles = role => [roles[role]],
            },
        };
        var found = FlagFinder.Find(market, trial.Structure, trial.Model, new FlagOptions(minProbability));
        return new Outcome(found, cell => new Row(market.Contracts[cell.Contract], firms[cell.Institution], roles[cell.Role]));

        Triple CellOf(Row row) => new(trial.CellOf(row).Contract, firms.IndexOf(row.Institution), roles.IndexOf(row.Role));
    }

    private string[] Cited(string contract) => AlsoCited.TryGetValue(contract, out var other) ? [contract, other] : [contract];

    private CheckedDocument DocumentOf(string contract) => new($"{contract}.txt", TextOf(contract), () =>
    {
        Opened.Add(contract);
        return TextOf(contract);
    });

    private string TextOf(string contract) =>
        Texts.GetValueOrDefault(contract) ?? string.Join("\n\n", Truth.Where(row => row.Contract == contract).Select(Statement));

    internal sealed record Outcome(FlagFindings Found, Func<Triple, Row> RowOf)
    {
        public List<Row> Shown => From(0.2);

        public Flag this[Row row] => Assert.Single(Found.Flags, flag => RowOf(flag.Cell) == row);

        public List<Row> From(double probability) =>
            [.. Found.Flags.Where(flag => flag.Probability >= probability).Select(flag => RowOf(flag.Cell)).Order()];

        public WeighedFinding Evidence(Row row, string kind) => Assert.Single(this[row].Evidence, finding => finding.Evidence == kind);

        public ExtractorQuality Quality(string extractor) =>
            Assert.Single(Found.Quality, quality => quality.Extractor == extractor && quality is { Kind: null, Role: null });
    }
}
