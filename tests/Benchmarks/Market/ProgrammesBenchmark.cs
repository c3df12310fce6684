using Notf.Db;
using Notf.Market.Trials;
using Notf.TensorBuild;

namespace Notf.Benchmarks.Markets;

internal sealed class ProgrammesBenchmark : IBenchmark
{
    public string Name => "programmes";

    public string Description =>
        "DATABASE ROLE: Syndicates against the clients in that role, and successions against the deals that followed";

    public void Run(string[] arguments)
    {
        if (arguments is not [var path, var clientRole])
        {
            Console.WriteLine("Skipped: name a database, and the role of its issuers or sponsors.");
            return;
        }

        using var database = Database.Open(path);
        var data = TensorBuilder.Build(database, new TensorOptions());
        List<Party> rows = [.. data.Tensor.Cells.ToArray()
            .Select(cell => new Party(data.Contracts.Names[cell.I], data.Institutions.Names[cell.J], data.Roles.Names[cell.K]))];
        var dates = data.Contracts.Names.Zip(data.Dates).Where(contract => contract.Second is not null)
            .ToDictionary(contract => contract.First, contract => contract.Second!.Value);
        var known = rows.Where(row => row.Role == clientRole).GroupBy(row => row.Institution, row => row.Contract)
            .Select(client => client.ToHashSet()).Where(contracts => contracts.Count >= 3).ToList();
        var random = new Random(1);
        var whole = new Sample(rows, dates);

        Console.WriteLine($"{known.Count} clients have three contracts or more.");
        Score("teams alone", whole, whole.Findings.Structure.Teams.Select(team => team.Contracts));
        Score("syndicates", whole);
        Score("roles renamed", new Sample(rows.Select(row => row with { Role = $"as {row.Role}" }), dates));
        Score("client missing from a fifth", new Sample(rows.Where(row => row.Role != clientRole || random.NextDouble() >= 0.2), dates));
        Score("client's role left out", new Sample(rows.Where(row => row.Role != clientRole), dates));
        Backtest(whole, dates, clientRole);

        void Score(string name, Sample sample, IEnumerable<int[]>? groups = null)
        {
            var found = (groups ?? sample.Syndicates.Select(syndicate => syndicate.Contracts))
                .Select(group => group.Select(contract => sample.Market.Contracts[contract]).ToHashSet()).ToList();
            var overlap = known.Average(client =>
                found.Where(client.Overlaps).Select(group => PlantedTeams.Jaccard(client, group)).DefaultIfEmpty().Max());
            var covered = (double)found.SelectMany(group => group).Distinct().Count() / data.Contracts.Length;
            Console.WriteLine($"{name,-30}{found.Count,5} groups cover {covered:P0}; overlap with the clients' programmes {overlap:F2}");
        }
    }

    /// <summary>
    /// At each new year, takes the changes that the data so far shows last in a client's role, and looks at that role's next deal.
    /// </summary>
    private static void Backtest(Sample whole, Dictionary<string, DateOnly> dates, string clientRole)
    {
        var clients = whole.Parties.Where(row => row.Role == clientRole).ToLookup(row => row.Contract, row => row.Institution);
        var deals = whole.Parties.Where(row => dates.ContainsKey(row.Contract) && row.Role != clientRole)
            .SelectMany(row => clients[row.Contract], (row, client) => (client, row))
            .GroupBy(x => (x.client, x.row.Role), x => x.row)
            .ToDictionary(role => role.Key, role =>
                role.GroupBy(row => dates[row.Contract], row => row.Institution).OrderBy(deal => deal.Key).ToList());
        Dictionary<(string, string, DateOnly), (bool New, bool Old)> successions = [], changes = [];
        foreach (var cut in dates.Values.Select(date => new DateOnly(date.Year, 1, 1)).Distinct().Order().Skip(1))
        {
            var past = new Sample(whole.Parties.Where(row => dates.TryGetValue(row.Contract, out var date) && date < cut), dates);
            foreach (var change in past.Successions.OrderBy(change => dates[change.FirstContract])
                .GroupBy(change => (clients[change.FirstContract].FirstOrDefault(), change.Role), (_, all) => all.Last()))
            {
                if (clients[change.FirstContract].FirstOrDefault() is { } client
                    && deals.GetValueOrDefault((client, change.Role))?.Find(deal => deal.Key >= cut) is { } next)
                {
                    successions.TryAdd(
                        (client, change.Role, dates[change.FirstContract]), (next.Contains(change.To), next.Contains(change.From)));
                }
            }

            foreach (var (role, history) in deals)
            {
                if (history.FindIndex(deal => deal.Key >= cut) is >= 2 and var next && history[next - 1].Min() != history[next - 2].Min())
                {
                    changes.TryAdd((role.client, role.Role, history[next].Key),
                        (history[next].Contains(history[next - 1].Min()), history[next].Contains(history[next - 2].Min())));
                }
            }
        }

        foreach (var (name, cases) in new[]
        { ("successions", successions.Values), ("any change of firm", changes.Values) }.Where(kind => kind.Values.Count > 0))
        {
            Console.WriteLine(
                $"After {name} ({cases.Count}), the next deal has the new firm in {cases.Average(next => next.New ? 1 : 0):P0}, "
                + $"and the old in {cases.Average(next => next.Old ? 1 : 0):P0}.");
        }
    }
}
