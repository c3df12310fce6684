using System.Runtime.CompilerServices;

namespace Notf.Flags.Evidence;

/// <summary>
/// How each seat fares wherever it appears. A mistake that an extractor repeats makes its seat common, but the seat stays
/// a surplus, or a stranger to its company, or a stand-in for the same other seat.
/// </summary>
internal sealed class TrackRecordTable
{
    private const int Jury = 8;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TrackRecordTable(SeatTable table, Neighbours neighbours, HeadcountTable headcounts, Workers workers)
    {
        Rows = new Conduct[table.Rows.Length];
        workers.For(table.Contracts, () => new Scratch(table),
            (contract, scratch) => Observe(table, neighbours, headcounts, contract, scratch));
        Seats = new Conduct[table.Seats.Length];
        for (int contract = 0, row = 0; contract < table.Contracts; contract++)
        {
            foreach (var seat in table.SeatsOf(contract))
                Seats[seat] += Rows[row++];
        }
    }

    public Conduct[] Rows { get; }

    public Conduct[] Seats { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Observe(SeatTable table, Neighbours neighbours, HeadcountTable headcounts, int contract, Scratch scratch)
    {
        var (votes, roleVotes, counts, firmSeats) = (scratch.Votes, scratch.RoleVotes, scratch.Counts, scratch.FirmSeats);
        votes.Clear();
        roleVotes.Clear();
        firmSeats.Clear();
        HeadcountTable.Count(table, contract, counts);
        var jury = neighbours.Of(contract)[..Math.Min(Jury, neighbours.Of(contract).Length)];
        foreach (var other in jury)
        {
            foreach (var seat in table.SeatsOf(other))
            {
                votes.Edit(seat)++;
                roleVotes.Edit(table.Seats[seat].Role)++;
            }
        }

        foreach (var seat in table.SeatsOf(contract))
            firmSeats.Edit(table.Seats[seat].Institution)++;
        var row = table.FirstRow(contract);
        foreach (var seat in table.SeatsOf(contract))
        {
            var (institution, role) = table.Seats[seat];
            var (with, without) = (headcounts.Contracts(role, counts[role]), headcounts.Contracts(role, counts[role] - 1));
            Rows[row++] = new Conduct(
                Support: votes[seat] / (jury.Length + 0.1f),
                Surplus: Math.Clamp((counts[role] * jury.Length - roleVotes[role]) / (jury.Length + 0.1f), 0, 1),
                Crowding: (float)without / (with + without),
                Doubling: firmSeats[institution] > 1 ? 1 : 0);
        }
    }

    private sealed class Scratch(SeatTable table)
    {
        public Sheet<int> Votes { get; } = new(table.Seats.Length);

        public Sheet<int> RoleVotes { get; } = new(table.Roles);

        public Sheet<int> Counts { get; } = new(table.Roles);

        public Sheet<int> FirmSeats { get; } = new(table.Institutions);
    }
}

/// <param name="Support">The share of the nearest contracts that have the seat.</param>
/// <param name="Surplus">How far the role has more firms than in those contracts.</param>
/// <param name="Crowding">How much more usual one firm fewer is in the market.</param>
/// <param name="Doubling">Whether the firm has another role in the contract.</param>
internal readonly record struct Conduct(float Support, float Surplus, float Crowding, float Doubling)
{
    public static Conduct operator +(Conduct a, Conduct b) =>
        new(a.Support + b.Support, a.Surplus + b.Surplus, a.Crowding + b.Crowding, a.Doubling + b.Doubling);
}

internal sealed class TrackRecords(SeatTable table, TrackRecordTable records) : IWitness
{
    private int contract;

    public EvidenceKinds Kind => EvidenceKinds.TrackRecords;

    public void Study(int contract, Sheet<float> expected) => this.contract = contract;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Testify(int seat, int own, ref Clues clues)
    {
        var (all, elsewhere) = (records.Seats[seat], table.Holders(seat).Length - own);
        var here = own == 0 ? default : records.Rows[table.RowOf(contract, seat)];
        clues.AddOdds(all.Support - here.Support, elsewhere, 0.5f);
        clues.AddOdds(all.Surplus - here.Surplus, elsewhere, 0.5f);
        clues.AddOdds(all.Crowding - here.Crowding, elsewhere, 0.5f);
        clues.AddOdds(all.Doubling - here.Doubling, elsewhere, 0.5f);
    }
}
