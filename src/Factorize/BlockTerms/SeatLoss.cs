using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>
/// The weights of the L0 loss on seats, and what it takes to name a term, all in bits. A cell that no term explains costs its surprise
/// among the contracts that fill its role, so firms that meet only as often as chance would have it never pay for a term.
/// </summary>
internal sealed class SeatLoss
{
    /// <summary>
    /// A zero where another firm has the role costs at least this, and for a rare seat the next times its surprise squared.
    /// </summary>
    private const double LeastFilledCost = 3;
    private const double FilledCostPerSquare = 0.4;

    /// <summary>A zero in an empty role may be a lost row, and costs this share of one in a filled role.</summary>
    private const double EmptyShare = 0.05;

    private const double LeastWeight = 0.1;
    private const double TermMargin = 1;

    private readonly SeatMatrix matrix;
    private readonly double[] pools;
    private readonly double[] surprises;
    private readonly double[] filledCosts;

    public SeatLoss(SeatMatrix matrix)
    {
        this.matrix = matrix;
        var (filling, places) = (new double[matrix.Roles], new double[matrix.Roles]);
        for (var cell = 0; cell < matrix.Cells.Count;)
        {
            var (role, firms) = RoleAt(cell);
            (filling[role], places[role], cell) = (filling[role] + 1, places[role] + firms, cell + firms);
        }

        // A few imagined contracts let a market that is all one team be seen as one.
        (pools, surprises, filledCosts) = (new double[matrix.Roles], new double[matrix.Seats.Length], new double[matrix.Seats.Length]);
        for (var seat = 0; seat < surprises.Length; seat++)
        {
            var pool = pools[matrix.RoleOf[seat]] = (1.1 * filling[matrix.RoleOf[seat]]) + 20;
            var surprise = surprises[seat] = Math.Log2(pool / matrix.Holders(seat).Length);
            filledCosts[seat] = Math.Max(LeastFilledCost, FilledCostPerSquare * surprise * surprise);
        }

        Weights = new float[matrix.Cells.Count];
        for (var cell = 0; cell < Weights.Length;)
        {
            // In a long list of underwriters any one is less of a surprise.
            var (role, firms) = RoleAt(cell);
            var crowding = firms == 1 ? 0 : Math.Max(0, Math.Log2(firms * filling[role] / places[role]));
            for (var end = cell + firms; cell < end; cell++)
                Weights[cell] = (float)Math.Max(LeastWeight, surprises[matrix.Cells.Index[1][cell]] - crowding);
        }
    }

    /// <summary>What each observed cell costs while no term holds it; never zero.</summary>
    public float[] Weights { get; }

    public double Surprise(int seat) => surprises[seat];

    public double OfZero(int seat, bool isRoleFilled) => filledCosts[seat] * (isRoleFilled ? 1 : EmptyShare);

    /// <summary>The cost of a seat that a row lacks, given the seats between which it would stand, or -1 at the row's ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double OfZero(int seat, int before, int after)
    {
        var roles = matrix.RoleOf;
        return OfZero(seat, (before >= 0 && roles[before] == roles[seat]) || (after >= 0 && roles[after] == roles[seat]));
    }

    /// <summary>What a mismatch at any cell costs.</summary>
    public double OfCell(int contract, int seat)
    {
        var row = matrix.SeatsOf(contract);
        var place = row.BinarySearch(seat);
        return place >= 0 ? Weights[matrix.Cells.RowStart[contract] + place]
            : OfZero(seat, ~place > 0 ? row[~place - 1] : -1, ~place < row.Length ? row[~place] : -1);
    }

    public double OfNaming(int seat) => Math.Log2((double)matrix.Cells.Count / matrix.Holders(seat).Length);

    /// <summary>The cost of naming one of so many contracts.</summary>
    public double OfMember(int members, int[] seats) => -Math.Log2(ShareOfPool(members, seats));

    /// <summary>The cost of a term but for its seats: the entropy of who is in it.</summary>
    public double OfMembers(int members, int[] seats)
    {
        var share = ShareOfPool(members, seats);
        return TermMargin - (members * (Math.Log2(share) + ((1 - share) / share * Math.Log2(1 - share))));
    }

    /// <summary>A term's contracts are chosen among those that fill its rarest role.</summary>
    private double ShareOfPool(int members, int[] seats)
    {
        var pool = double.MaxValue;
        foreach (var seat in seats)
            pool = Math.Min(pool, pools[matrix.RoleOf[seat]]);
        return members / Math.Max(pool, 1.1 * members);
    }

    /// <summary>The role of a cell, and how many of its contract's cells from there on are in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Role, int Firms) RoleAt(int cell)
    {
        var (seats, rowEnd) = (matrix.Cells.Index[1], matrix.Cells.RowStart[matrix.Cells.Index[0][cell] + 1]);
        var (role, end) = (matrix.RoleOf[seats[cell]], cell + 1);
        while (end < rowEnd && matrix.RoleOf[seats[end]] == role)
            end++;
        return (role, end - cell);
    }
}
