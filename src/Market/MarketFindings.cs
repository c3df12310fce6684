using Notf.Factorize;
using Notf.Market.Summaries;
using Notf.Market.Ties;
using Notf.Market.Time;

namespace Notf.Market;

/// <summary>What is counted of a market without any factorization.</summary>
internal record MarketFigures
{
    public MarketFigures(MarketStructure structure, Workers workers)
    {
        var (market, table) = (structure.Market, structure.Table);
        (Structure, Network) = (structure, new Network(table));
        Partnerships = Ties.Partnerships.Of(table, workers);
        Amounts = new MarketAmounts(market);
        Firms = FirmFigures.Of(market, table, Network, Amounts, workers);
        Owners = market.Owners is { } owners ? FiguresOf(owners.RollUp(market), Amounts, workers) : Firms;
        CurrencyShares = Amounts.Shares(table);
        ClientShares = Summaries.ClientShares.Of(structure);
    }

    public MarketStructure Structure { get; }

    public Occurrences Market => Structure.Market;

    public Network Network { get; }

    public IReadOnlyList<Partnership> Partnerships { get; }

    public MarketAmounts Amounts { get; }

    public FirmFigures Firms { get; }

    /// <summary>The same for the firms' owners on each contract's date.</summary>
    public FirmFigures Owners { get; }

    public IReadOnlyList<CurrencyShare> CurrencyShares { get; }

    public IReadOnlyList<ClientShare> ClientShares { get; }

    private static FirmFigures FiguresOf(Occurrences market, MarketAmounts amounts, Workers workers)
    {
        var table = SeatTable.Of(market.Tensor);
        return FirmFigures.Of(market, table, new Network(table), amounts, workers);
    }
}

/// <summary>Who works with whom, and how that changes. Syndicates and communities are referred to by their places in their lists.</summary>
internal sealed record MarketFindings : MarketFigures
{
    public MarketFindings(MarketFigures figures, Factorization model, Folds? folds, Workers workers)
        : base(figures)
    {
        Syndicates = SyndicateFinder.Find(Structure);
        Turnover = Turnover.Of(Market, Structure.Table, Syndicates);
        Profiles = Profiles.Of(Market, Structure.Table, Network, Syndicates);
        Model = model;
        Communities = CommunityTies.Of(Market, Structure.Table, model, Syndicates, workers);
        Stability = folds is null ? null : Stability.Of(model, Syndicates, folds);
    }

    public IReadOnlyList<Syndicate> Syndicates { get; }

    public Turnover Turnover { get; }

    public Profiles Profiles { get; }

    public Factorization Model { get; }

    public IReadOnlyList<CommunityTies> Communities { get; }

    public Stability? Stability { get; }

    /// <summary>Sentences for the run's notes.</summary>
    public required IReadOnlyList<string> Notes { get; init; }
}
