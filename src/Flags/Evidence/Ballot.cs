using System.Runtime.Intrinsics;

namespace Notf.Flags.Evidence;

/// <summary>
/// One thread's workspace for polling a contract's similar contracts. Each role that is judged in the contract gets a column, the other
/// roles share column 0, and each similar contract gets a line. Four columns are weighed at once.
/// </summary>
internal sealed class Ballot(JudgedCells cells, Neighbours neighbours, float[] cellVotes, byte[] backers)
{
    private const int Most = Neighbours.Most;
    private const int Lanes = 4;

    private readonly SeatTable table = cells.Table;
    private readonly SparseSums judgedRoles = new(cells.Table.Roles);
    private readonly int[] columnOf = new int[cells.Table.Roles];
    private readonly Poll[] polls = new Poll[cells.Table.Roles + Lanes];
    private readonly float[] ownMass = new float[cells.Table.Roles + Lanes];
    private readonly float[] ownFirms = new float[cells.Table.Roles + Lanes];
    private readonly Leaders vacancies = new(cells.Table.Roles);
    private readonly Tally[] bySeat = Blank(cells.Table);
    private readonly int[] voted = new int[cells.Table.Seats.Length + 1];

    // By line: the rarity of all the seats that it shares with the contract, and of all its seats.
    private readonly float[] shared = new float[Most];
    private readonly float[] masses = new float[Most];

    // By line and column: the same within the role, the firms in the role, and the weight of the vote on it.
    private float[] sharedInRole = [];
    private float[] massInRole = [];
    private float[] firmsInRole = [];
    private float[] weights = [];
    private int columns;

    public void Hold(int contract)
    {
        var others = neighbours.Of(contract);
        Open(contract);
        Compare(others);
        for (var column = 0; column < columns; column += Lanes)
            Weigh(table.Mass[contract], column, others.Length);
        var seats = Cast(others);
        foreach (var seat in seats)
        {
            ref var poll = ref polls[columnOf[table.Seats[seat].Role]];
            poll.Votes += bySeat[seat].Vote;
            poll.SquaredVotes += bySeat[seat].Vote * bySeat[seat].Vote;
        }

        Record(contract);
        foreach (var seat in seats)
            (bySeat[seat].Vote, bySeat[seat].Near, bySeat[seat].Voters) = (0, 0, 0);
        foreach (var seat in table.SeatsOf(contract))
            bySeat[seat].Own = 0;
    }

    private static Tally[] Blank(SeatTable table)
    {
        var tallies = new Tally[table.Seats.Length];
        for (var seat = 0; seat < tallies.Length; seat++)
            tallies[seat] = new Tally(table.Seats[seat].Role, table.Rarity[seat]);
        return tallies;
    }

    private void Open(int contract)
    {
        foreach (var role in judgedRoles.Keys)
            columnOf[role] = 0;
        judgedRoles.Clear();
        vacancies.Clear();
        foreach (var cell in cells.Of(contract))
            judgedRoles.Add(cells.Role(cell));
        columns = 0;
        foreach (var role in judgedRoles.Keys)
            columnOf[role] = ++columns;
        columns = (columns / Lanes + 1) * Lanes;

        var size = Most * columns;
        if (weights.Length < size)
            (sharedInRole, massInRole, firmsInRole, weights) = (new float[size], new float[size], new float[size], new float[size]);
        Array.Clear(sharedInRole, 0, size);
        Array.Clear(massInRole, 0, size);
        Array.Clear(firmsInRole, 0, size);
        Array.Clear(ownMass, 0, columns);
        Array.Clear(ownFirms, 0, columns);
        foreach (var seat in table.SeatsOf(contract))
        {
            ownMass[columnOf[table.Seats[seat].Role]] += bySeat[seat].Own = table.Rarity[seat];
            ownFirms[columnOf[table.Seats[seat].Role]]++;
        }
    }

    private void Compare(ReadOnlySpan<int> others)
    {
        for (var line = 0; line < others.Length; line++)
        {
            var start = line * columns;
            masses[line] = table.Mass[others[line]];
            shared[line] = Compare(table.SeatsOf(others[line]), sharedInRole.AsSpan(start, columns), massInRole.AsSpan(start, columns),
                firmsInRole.AsSpan(start, columns));
        }
    }

    private float Compare(ReadOnlySpan<int> seats, Span<float> common, Span<float> mass, Span<float> firms)
    {
        var (sum, facts, ofRole) = (0f, bySeat, columnOf);
        foreach (var seat in seats)
        {
            ref var fact = ref facts[seat];
            var column = ofRole[fact.Role];
            common[column] += fact.Own;
            mass[column] += fact.Rarity;
            firms[column]++;
            sum += fact.Own;
        }

        return sum;
    }

    /// <summary>Gives each voter its share of the vote on the roles of four columns, by its similarity in all the other roles.</summary>
    private void Weigh(float contractMass, int column, int lines)
    {
        // Subtracting a role from a sum leaves rounding error, which must not pass for something shared.
        var noise = Vector128.Create(1e-3f);
        var (mass, firms) = (Vector128.Create(contractMass) - Vector128.Create(ownMass, column), Vector128.Create(ownFirms, column));
        Vector128<float> closeness = default, total = default, nearTotal = default, asMany = default, more = default;
        for (var (line, at) = (0, column); line < lines; line++, at += columns)
        {
            var common = Vector128.Create(shared[line]) - Vector128.Create(sharedInRole, at);
            var otherMass = Vector128.Create(masses[line]) - Vector128.Create(massInRole, at);
            var similarity = common / Vector128.Sqrt(mass * otherMass) & Vector128.GreaterThanOrEqual(common, noise);
            similarity.CopyTo(weights, at);
            closeness = Vector128.MaxNative(closeness, similarity);
        }

        for (var (line, at) = (0, column); line < lines; line++, at += columns)
        {
            var nearness = Vector128.Create(weights, at) / closeness & Vector128.GreaterThan(closeness, default);
            var (weight, filling) = (nearness * nearness * nearness * nearness, Vector128.Create(firmsInRole, at));
            weight.CopyTo(weights, at);
            total += weight;
            nearTotal += weight * weight * weight & Vector128.GreaterThan(filling, default);
            asMany += weight & Vector128.GreaterThanOrEqual(filling, firms);
            more += weight & Vector128.GreaterThan(filling, firms);
        }

        for (var lane = 0; lane < Lanes; lane++)
            polls[column + lane] = new Poll(closeness[lane], total[lane], nearTotal[lane], asMany[lane], more[lane]);
    }

    /// <summary>Returns the seats that got a vote.</summary>
    private ReadOnlySpan<int> Cast(ReadOnlySpan<int> others)
    {
        var (tallies, ofRole, listed, count) = (bySeat, columnOf, voted, 0);
        for (var line = 0; line < others.Length; line++)
        {
            var ofLine = weights.AsSpan(line * columns, columns);
            foreach (var seat in table.SeatsOf(others[line]))
            {
                ref var tally = ref tallies[seat];
                var weight = ofLine[ofRole[tally.Role]];
                if (weight == 0)
                    continue;
                listed[count] = seat;
                count += tally.Voters++ == 0 ? 1 : 0;
                tally.Vote += weight;
                tally.Near += weight * weight * weight;
            }
        }

        return voted.AsSpan(0, count);
    }

    private void Record(int contract)
    {
        // A vote starts from this much weight against, so that one distant voter is not unanimity.
        const float Abstaining = 0.02f;
        var (features, regularity, rows) = (cells.Features, 0f, cells.RowsOf(contract).Count);
        foreach (var cell in cells.Of(contract))
        {
            ref var poll = ref polls[columnOf[cells.Role(cell)]];
            cellVotes[cell] = bySeat[cells.Seat(cell)].Vote / (poll.Total + Abstaining);
            if (cells.IsRow(cell))
            {
                regularity += cellVotes[cell];
                poll.OwnVotes += cellVotes[cell];
            }
            else
            {
                vacancies.Offer(cells.Role(cell), cell, cellVotes[cell]);
            }
        }

        foreach (var cell in cells.Of(contract))
        {
            var role = cells.Role(cell);
            ref var poll = ref polls[columnOf[role]];
            ref var tally = ref bySeat[cells.Seat(cell)];
            features[cell, Feature.Vote] = LogOdds.OfShare(cellVotes[cell]);
            features[cell, Feature.NearVote] = LogOdds.OfShare(tally.Near / (poll.NearTotal + Abstaining));
            features[cell, Feature.Closeness] = poll.Closeness;
            features[cell, Feature.Voters] = MathF.Log(poll.Total);
            features[cell, Feature.Agreement] = poll.Votes > 0 ? poll.SquaredVotes / poll.Votes / poll.Total : 0;
            features[cell, Feature.Vacancy] = vacancies.BestBut(role, cell);
            features[cell, Feature.ContractRegularity] = (regularity - poll.OwnVotes) / Math.Max(1, rows - (int)ownFirms[columnOf[role]]);
            features[cell, Feature.NearHeadcount] = LogOdds.OfShare(
                ((cells.IsRow(cell) ? poll.AsMany : poll.More) + Abstaining) / (poll.Total + 2 * Abstaining));
            features[cell, Feature.AsFull] = cells.IsRow(cell) ? 0 : poll.AsMany / (poll.Total + Abstaining);
            backers[cell] = (byte)tally.Voters;
        }
    }

    /// <summary>
    /// A seat, with its rarity again if the contract has it; then the weight of its voters, the same with weights that favour the very
    /// nearest, and their number.
    /// </summary>
    private record struct Tally(int Role, float Rarity, float Own = 0, float Vote = 0, float Near = 0, int Voters = 0);

    private record struct Poll(
        float Closeness, float Total, float NearTotal, float AsMany, float More,
        float Votes = 0, float SquaredVotes = 0, float OwnVotes = 0);
}
