using Notf.Factorize;
using Notf.Market.Programmes;
using Notf.Market.Teams;

namespace Notf.Market;

/// <summary>What a run works out once about its market, for the syndicates and the flags alike.</summary>
internal sealed class MarketStructure
{
    private readonly Lazy<Neighbours> neighbours;
    private readonly Lazy<TeamFit> teams;
    private readonly List<int> clientRoles;
    private readonly Groups programmesOf;

    public MarketStructure(Occurrences market, Workers workers)
    {
        (Market, Table) = (market, SeatTable.Of(market.Tensor));
        neighbours = new(() => new Neighbours(Table, ProgrammeOf, workers));
        teams = new(() => new TeamFit(market, Table, workers));
        clientRoles = ClientRoles.Of(market, Table);
        Programmes = ProgrammeFinder.Find(market, Table, clientRoles);
        programmesOf = Groups.Inverse(Table.Contracts, [.. Programmes.Select(programme => programme.Contracts)]);
    }

    public Occurrences Market { get; }

    public SeatTable Table { get; }

    public Neighbours Neighbours => neighbours.Value;

    public IReadOnlyList<Programme> Programmes { get; }

    public IReadOnlyList<Team> Teams => teams.Value.Teams;

    public IReadOnlyList<BlockTermStage> TeamStages => teams.Value.Stages;

    /// <summary>The index of the contract's programme, or -1.</summary>
    public int ProgrammeOf(int contract) => programmesOf[contract] is [var programme] ? programme : -1;

    /// <summary>The indices of the contract's teams, the largest first.</summary>
    public ReadOnlySpan<int> TeamsOf(int contract) => teams.Value.Of(contract);

    /// <summary>The team of this contract that holds the seat most surely, and how many of its contracts have the seat.</summary>
    public (Team Team, int Having)? TeamWith(int contract, int seat)
    {
        var (best, most) = (default((Team, int)?), 0.0);
        foreach (var index in TeamsOf(contract))
        {
            var team = Teams[index];
            foreach (var held in team.Seats)
            {
                if (held.Seat == seat && (held.Contracts + 1.0) / (team.Contracts.Length + 2) is var share && share > most)
                    (best, most) = ((team, held.Contracts), share);
            }
        }

        return best;
    }

    /// <summary>The institution whose contract it is: its programme's client, or else its first firm in a client's role.</summary>
    public int? ClientOf(int contract)
    {
        if (ProgrammeOf(contract) is >= 0 and var programme)
            return Table.Seats[Programmes[programme].ClientSeat].Institution;
        foreach (var role in clientRoles)
        {
            foreach (var seat in Table.SeatsOf(contract))
            {
                if (Table.Seats[seat].Role == role)
                    return Table.Seats[seat].Institution;
            }
        }

        return null;
    }
}
