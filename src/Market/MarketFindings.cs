using Notf.Factorize;
using Notf.Market.Summaries;
using Notf.Market.Ties;
using Notf.Market.Time;

namespace Notf.Market;

/// <summary>Who works with whom, and how that changes. Syndicates are referred to by their places in their list.</summary>
internal record MarketFigures
{
    public MarketFigures(MarketStructure structure, Workers workers)
    {
        var (market, table) = (structure.Market, structure.Table);
        var network = new Network(table);
        Structure = structure;
        Syndicates = SyndicateFinder.Find(structure);
        Turnover = Turnover.Of(market, table, Syndicates);
        Partnerships = Ties.Partnerships.Of(table, workers);
        Amounts = new MarketAmounts(market);
        Firms = FirmFigures.Of(market, table, network, Amounts, workers);
        Owners = market.Owners is { } owners ? FiguresOf(owners.RollUp(market), Amounts, workers) : Firms;
        CurrencyShares = Amounts.Shares(table);
        ClientShares = Summaries.ClientShares.Of(structure);
        Profiles = Profiles.Of(market, table, network, Syndicates);
    }

    public MarketStructure Structure { get; }

    public Occurrences Market => Structure.Market;

    public IReadOnlyList<Syndicate> Syndicates { get; }

    public Turnover Turnover { get; }

    public IReadOnlyList<Partnership> Partnerships { get; }

    public MarketAmounts Amounts { get; }

    public FirmFigures Firms { get; }

    /// <summary>The same for the firms' owners on each contract's date.</summary>
    public FirmFigures Owners { get; }

    public IReadOnlyList<CurrencyShare> CurrencyShares { get; }

    public IReadOnlyList<ClientShare> ClientShares { get; }

    public Profiles Profiles { get; }

    private static FirmFigures FiguresOf(Occurrences market, MarketAmounts amounts, Workers workers)
    {
        var table = SeatTable.Of(market.Tensor);
        return FirmFigures.Of(market, table, new Network(table), amounts, workers);
    }
}

/// <summary>The figures, and what needs the communities as well, which are referred to by their places in the model.</summary>
internal sealed record MarketFindings : MarketFigures
{
    public MarketFindings(MarketFigures figures)
        : base(figures)
    {
    }

    public required Factorization Model { get; init; }

    public required IReadOnlyList<CommunityTies> Communities { get; init; }

    public required Stability? Stability { get; init; }

    /// <summary>Sentences for the run's notes.</summary>
    public required IReadOnlyList<string> Notes { get; init; }
}
