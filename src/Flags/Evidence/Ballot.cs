namespace Notf.Flags.Evidence;

/// <summary>
/// One thread's workspace for polling a contract's similar contracts.
/// Arrays by role and rank hold a stretch of <see cref="Neighbours.Most"/> for each role.
/// </summary>
internal sealed class Ballot(JudgedCells cells, Neighbours neighbours, float[] cellVotes, byte[] backers)
{
    private const int Most = Neighbours.Most;

    private readonly SeatTable table = cells.Table;
    private readonly SparseSums own = new(cells.Table.Seats.Length);
    private readonly SparseSums ownMass = new(cells.Table.Roles);
    private readonly SparseSums ownFirms = new(cells.Table.Roles);
    private readonly SparseSums judgedRoles = new(cells.Table.Roles);
    private readonly (float Vote, float Near, int Voters)[] votes = new (float, float, int)[cells.Table.Seats.Length];
    private readonly List<int> voted = [];
    private readonly Voter[] voters = new Voter[cells.Table.Roles * Most];
    private readonly Poll[] polls = new Poll[cells.Table.Roles];
    private readonly float[] shared = new float[Most];
    private readonly Leaders vacancies = new(cells.Table.Roles);

    public void Hold(int contract)
    {
        Open(contract);
        var others = neighbours.Of(contract);
        for (var rank = 0; rank < others.Length; rank++)
            Compare(others[rank], rank);
        foreach (var role in judgedRoles.Keys)
            Weigh(contract, role, others);
        for (var rank = 0; rank < others.Length; rank++)
            Cast(others[rank], rank);
        foreach (var seat in voted)
        {
            ref var poll = ref polls[table.Seats[seat].Role];
            (poll.Votes, poll.SquaredVotes) = (poll.Votes + votes[seat].Vote, poll.SquaredVotes + votes[seat].Vote * votes[seat].Vote);
        }

        Record(contract);
    }

    private void Open(int contract)
    {
        foreach (var seat in voted)
            votes[seat] = default;
        voted.Clear();
        own.Clear();
        ownMass.Clear();
        ownFirms.Clear();
        judgedRoles.Clear();
        vacancies.Clear();
        foreach (var seat in table.SeatsOf(contract))
        {
            own.Add(seat, table.Rarity[seat]);
            ownMass.Add(table.Seats[seat].Role, table.Rarity[seat]);
            ownFirms.Add(table.Seats[seat].Role);
        }

        foreach (var cell in cells.Of(contract))
            judgedRoles.Add(cells.Role(cell));
        foreach (var role in judgedRoles.Keys)
            voters.AsSpan(role * Most, Most).Clear();
    }

    private void Compare(int other, int rank)
    {
        var sum = 0f;
        foreach (var seat in table.SeatsOf(other))
        {
            ref var voter = ref voters[table.Seats[seat].Role * Most + rank];
            voter.Shared += own[seat];
            voter.Mass += table.Rarity[seat];
            voter.Firms++;
            sum += own[seat];
        }

        shared[rank] = sum;
    }

    /// <summary>Gives each voter its share of the vote on this role.</summary>
    private void Weigh(int contract, int role, ReadOnlySpan<int> others)
    {
        // Subtracting a role from a sum leaves rounding error, which must not pass for something shared.
        const float Noise = 1e-3f;
        var ofRole = voters.AsSpan(role * Most, others.Length);
        var (poll, mass, firms, nearTotal) = (default(Poll), table.Mass[contract] - ownMass[role], ownFirms[role], 0f);
        for (var rank = 0; rank < ofRole.Length; rank++)
        {
            var common = shared[rank] - ofRole[rank].Shared;
            ofRole[rank].Weight = common < Noise ? 0 : common / MathF.Sqrt(mass * (table.Mass[others[rank]] - ofRole[rank].Mass));
            poll.Closeness = Math.Max(poll.Closeness, ofRole[rank].Weight);
        }

        foreach (ref var voter in poll.Closeness > 0 ? ofRole : [])
        {
            voter.Weight = SimilarContracts.Weight(voter.Weight / poll.Closeness);
            voter.NearWeight = voter.Firms > 0 ? voter.Weight * voter.Weight * voter.Weight : 0;
            poll.Total += voter.Weight;
            nearTotal += voter.NearWeight;
            poll.AsMany += voter.Firms >= firms ? voter.Weight : 0;
            poll.More += voter.Firms > firms ? voter.Weight : 0;
        }

        polls[role] = poll with { NearTotal = nearTotal };
    }

    private void Cast(int other, int rank)
    {
        foreach (var seat in table.SeatsOf(other))
        {
            var role = table.Seats[seat].Role;
            ref var voter = ref voters[role * Most + rank];
            if (judgedRoles[role] == 0 || voter.Weight == 0)
                continue;
            if (votes[seat].Vote == 0)
                voted.Add(seat);
            votes[seat].Vote += voter.Weight;
            votes[seat].Near += voter.NearWeight;
            votes[seat].Voters++;
        }
    }

    private void Record(int contract)
    {
        // A vote starts from this much weight against, so that one distant voter is not unanimity.
        const float Abstaining = 0.02f;
        var (features, regularity) = (cells.Features, 0f);
        foreach (var cell in cells.Of(contract))
        {
            cellVotes[cell] = votes[cells.Seat(cell)].Vote / (polls[cells.Role(cell)].Total + Abstaining);
            if (cells.IsRow(cell))
            {
                regularity += cellVotes[cell];
                polls[cells.Role(cell)].OwnVotes += cellVotes[cell];
            }
            else
            {
                vacancies.Offer(cells.Role(cell), cell, cellVotes[cell]);
            }
        }

        foreach (var cell in cells.Of(contract))
        {
            var role = cells.Role(cell);
            var poll = polls[role];
            features[cell, Feature.Vote] = LogOdds.OfShare(cellVotes[cell]);
            features[cell, Feature.NearVote] = LogOdds.OfShare(votes[cells.Seat(cell)].Near / (poll.NearTotal + Abstaining));
            features[cell, Feature.Closeness] = poll.Closeness;
            features[cell, Feature.Voters] = Math.Log(Math.Max(1, poll.Total));
            features[cell, Feature.Agreement] = poll.Votes > 0 ? poll.SquaredVotes / poll.Votes / poll.Total : 0;
            features[cell, Feature.Vacancy] = vacancies.BestBut(role, cell);
            features[cell, Feature.ContractRegularity] = (regularity - poll.OwnVotes) / Math.Max(
                1, cells.RowsOf(contract).Count - ownFirms[role]);
            features[cell, Feature.NearHeadcount] = LogOdds.OfShare(
                ((cells.IsRow(cell) ? poll.AsMany : poll.More) + Abstaining) / (poll.Total + 2 * Abstaining));
            backers[cell] = (byte)votes[cells.Seat(cell)].Voters;
        }
    }

    /// <summary>
    /// A similar contract's seats in one role: the rarity that they share with this contract, all their rarity, and their number.
    /// </summary>
    private record struct Voter(float Shared, float Mass, int Firms, float Weight, float NearWeight);

    private record struct Poll(
        float Closeness, float Total, float NearTotal, float AsMany, float More, float Votes, float SquaredVotes, float OwnVotes);
}
