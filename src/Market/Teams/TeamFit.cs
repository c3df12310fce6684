using Notf.Factorize;

namespace Notf.Market.Teams;

/// <summary>The teams among a market's block terms, the largest first, and the stages of that fit.</summary>
internal sealed class TeamFit
{
    private readonly Groups ofContract;

    public TeamFit(Occurrences market, SeatTable table, Workers workers)
    {
        // The run's solver settings are the communities': a rank or a loss chosen for them would spoil the teams.
        var fit = Factorizer.FindBlockTerms(market.Tensor, new FactorizeOptions { Threads = workers.Threads }, null, workers.Cancellation);
        workers.Cancellation.ThrowIfCancellationRequested();
        var labels = new SyndicateLabels(market, table);
        Stages = fit.Stages;
        Teams = [.. fit.Terms.Select(term => TeamOf(term, table, labels)).OfType<Team>()];
        ofContract = Groups.Inverse(table.Contracts, [.. Teams.Select(team => team.Contracts)]);
    }

    public IReadOnlyList<Team> Teams { get; }

    public IReadOnlyList<BlockTermStage> Stages { get; }

    public ReadOnlySpan<int> Of(int contract) => ofContract[contract];

    /// <summary>Null when the term is one firm in several roles.</summary>
    private static Team? TeamOf(BlockTerm term, SeatTable table, SyndicateLabels labels)
    {
        var seats = Numbers.Map(term.Seats.Count, n =>
            new TeamSeat(table.Find(term.Seats[n].J, term.Seats[n].K), (int)Math.Round(term.Seats[n].Share * term.I.Count)));
        if (Array.TrueForAll(seats, seat => table.Seats[seat.Seat].Institution == term.Seats[0].J))
            return null;
        Array.Sort(seats, (one, other) => one.Contracts != other.Contracts ? other.Contracts - one.Contracts : one.Seat - other.Seat);
        return new Team(labels.ForTeam(seats), Numbers.Map(term.I.Count, n => term.I[n].Index), seats);
    }
}
