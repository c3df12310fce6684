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
        Teams = [.. fit.Terms.Where(term => term.Seats.Any(seat => seat.J != term.Seats[0].J)).Select(term =>
        {
            TeamSeat[] seats =
                [.. term.Seats.Select(seat => new TeamSeat(table.Find(seat.J, seat.K), (int)Math.Round(seat.Share * term.I.Count)))
                .OrderBy(seat => (-seat.Contracts, seat.Seat))];
            return new Team(labels.ForTeam(seats), [.. term.I.Select(member => member.Index)], seats);
        })];
        ofContract = Groups.Inverse(table.Contracts, [.. Teams.Select(team => team.Contracts)]);
    }

    public IReadOnlyList<Team> Teams { get; }

    public IReadOnlyList<BlockTermStage> Stages { get; }

    public ReadOnlySpan<int> Of(int contract) => ofContract[contract];
}
