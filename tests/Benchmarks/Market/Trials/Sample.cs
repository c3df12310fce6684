using Notf.Factorize;

namespace Notf.Market.Trials;

internal readonly record struct Party(string Contract, string Institution, string Role);

internal readonly record struct Change(string Role, string From, string To, string FirstContract);

/// <summary>Named rows as the analysis takes them, with what it finds.</summary>
internal sealed class Sample
{
    private readonly Lazy<MarketFindings> findings;

    public Sample(IEnumerable<Party> parties, IReadOnlyDictionary<string, DateOnly>? dates = null)
    {
        Parties = [.. parties];
        string[][] names = [Sorted(row => row.Contract), Sorted(row => row.Institution), Sorted(row => row.Role)];
        var indices = Array.ConvertAll(names, axis => axis.Index().ToDictionary(name => name.Item, name => name.Index));
        var cells = Parties.Select(row => new Cell(indices[0][row.Contract], indices[1][row.Institution], indices[2][row.Role]));
        Market = new Occurrences(
            new SparseTensor(new Shape(names[0].Length, names[1].Length, names[2].Length), cells), names[0], names[1], names[2])
        {
            Dates = dates is { Count: > 0 }
                ? Array.ConvertAll(names[0], contract => dates.TryGetValue(contract, out var date) ? date : (DateOnly?)null) : [],
        };
        findings = new(() => Analyse(new FactorizeOptions(), stability: false));

        string[] Sorted(Func<Party, string> name) => [.. Parties.Select(name).Distinct().Order(StringComparer.Ordinal)];
    }

    public HashSet<Party> Parties { get; }

    public Occurrences Market { get; }

    public MarketFindings Findings => findings.Value;

    public IReadOnlyList<Syndicate> Syndicates => Findings.Syndicates;

    public List<Syndicate> Programmes => [.. Syndicates.Where(syndicate => syndicate.Kind == SyndicateKind.Programme)];

    public List<Syndicate> Teams => [.. Syndicates.Where(syndicate => syndicate.Kind == SyndicateKind.Team)];

    public IEnumerable<Change> Successions => Findings.Turnover.Successions.Select(change =>
        new Change(Market.Roles[change.Role], Market.Institutions[change.From], Market.Institutions[change.To],
            Market.Contracts[change.FirstContract]));

    public MarketFindings Analyse(FactorizeOptions options, bool? stability) =>
        MarketAnalysis.Begin(Market, options, stability).Finish(Factorizer.Run(Market.Tensor, options));

    public Party PartyOf(int contract, int institution, int role) =>
        new(Market.Contracts[contract], Market.Institutions[institution], Market.Roles[role]);
}
