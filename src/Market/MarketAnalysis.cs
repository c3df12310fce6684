using Notf.Factorize;
using Notf.Market.Summaries;
using Notf.Market.Ties;
using Notf.Market.Time;

namespace Notf.Market;

/// <summary>Who works with whom, and how that changes. Communities and syndicates are referred to by their places in their lists.</summary>
internal sealed record MarketFindings
{
    public required MarketStructure Structure { get; init; }

    public Occurrences Market => Structure.Market;

    public required Factorization Model { get; init; }

    public required IReadOnlyList<Syndicate> Syndicates { get; init; }

    public required IReadOnlyList<CommunityTies> Communities { get; init; }

    public required Turnover Turnover { get; init; }

    public required IReadOnlyList<Partnership> Partnerships { get; init; }

    public required MarketAmounts Amounts { get; init; }

    public required FirmFigures Firms { get; init; }

    /// <summary>The same for the firms' owners on each contract's date.</summary>
    public required FirmFigures Owners { get; init; }

    public required IReadOnlyList<CurrencyShare> CurrencyShares { get; init; }

    public required IReadOnlyList<ClientShare> ClientShares { get; init; }

    public required Profiles Profiles { get; init; }

    public required Stability? Stability { get; init; }

    /// <summary>Sentences for the run's notes.</summary>
    public required IReadOnlyList<string> Notes { get; init; }
}

internal static class MarketAnalysis
{
    /// <param name="options">Those that gave the model.</param>
    /// <param name="stability">Whether to measure it; when null, only where that is cheap.</param>
    public static MarketFindings Of(
        MarketStructure structure, Factorization model, FactorizeOptions options, bool? stability, CancellationToken cancellation = default)
    {
        var (market, table, workers) = (structure.Market, structure.Table, new Workers(options.Threads, cancellation));
        var syndicates = SyndicateFinder.Find(structure);
        var (network, amounts) = (new Network(table), new MarketAmounts(market));
        var firms = FirmFigures.Of(market, table, network, amounts, workers);
        var measuresStability = Stability.IsPossible(market) && (stability ?? Stability.IsCheap(market, options));
        return new MarketFindings
        {
            Structure = structure,
            Model = model,
            Syndicates = syndicates,
            Communities = CommunityTies.Of(market, table, model, syndicates, workers),
            Turnover = Turnover.Of(market, table, syndicates),
            Partnerships = Partnerships.Of(table, workers),
            Amounts = amounts,
            Firms = firms,
            Owners = market.Owners is { } owners ? FiguresOf(owners.RollUp(market), amounts, workers) : firms,
            CurrencyShares = amounts.Shares(table),
            ClientShares = ClientShares.Of(structure),
            Profiles = Profiles.Of(market, table, network, syndicates),
            Stability = measuresStability ? Stability.Of(market, model, syndicates, options, workers) : null,
            Notes = ModelFit.Warning(table, model, options) is { } warning ? [warning] : [],
        };
    }

    private static FirmFigures FiguresOf(Occurrences market, MarketAmounts amounts, Workers workers)
    {
        var table = SeatTable.Of(market.Tensor);
        return FirmFigures.Of(market, table, new Network(table), amounts, workers);
    }
}
