using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>
/// Coordinate descent on one block term: the best seats for some contracts, and the best contracts for some
/// seats. It only reads the cover, so each thread can run one.
/// </summary>
internal sealed class TermSearch(SeatMatrix matrix, SeatLoss loss, TermCover cover)
{
    public const int FewestContracts = 3;
    private const int FewestSeats = 2;
    private const int MostSteps = 4;
    private const int SampleSize = 256;
    private const int FewCandidates = 1000;

    /// <summary>A contract with more seats is a list, not a deal, and would be read once for each.</summary>
    private const int MostSeats = 1000;

    /// <summary>A seat is in this share of its term's contracts at least...</summary>
    private const double LeastShare = 0.66;

    /// <summary>...and its role is empty in under this share. More gaps than that are the term's habit, and no lost rows.</summary>
    private const double MostEmptyShare = 0.19;

    /// <summary>
    /// A contract must save this many times what it takes to name it, since seats are less independent than the loss has them.
    /// </summary>
    private const double MemberMargin = 1.2;

    private readonly Accumulator having = new(matrix.Seats.Length);
    private readonly int[] filling = new int[matrix.Roles];
    private readonly Accumulator candidates = new(matrix.Contracts);
    private readonly double[] unexplained = new double[matrix.Seats.Length];
    private readonly bool[] isInTerm = new bool[matrix.Seats.Length];
    private readonly int[] found = new int[Math.Max(matrix.Contracts, matrix.Seats.Length)];

    /// <summary>The seat's holders in which no term explains it.</summary>
    public int[] FreeHolders(int seat) => cover.FreeHolders(seat, MostSeats);

    /// <summary>Narrows a seat's free holders, one companion at a time, to the term that saves most. Null when none pays.</summary>
    public SeatBlock? From(int seat)
    {
        SeatBlock? best = null;
        for (var contracts = FreeHolders(seat); contracts.Length >= FewestContracts;)
        {
            // Most popular seats have no constant companion, and a sample is enough to see that and to choose the best.
            var counted = contracts.Length > 2 * SampleSize
                && CommonSeats(Ascending.Sample(contracts, SampleSize), 0.5).Length < FewestSeats
                ? SampleSize : contracts.Length;
            var term = counted < contracts.Length ? null : BestSeats(contracts);
            if (term?.Saving > (best?.Saving ?? double.NegativeInfinity))
                best = term;
            else if (best?.Saving > 0)
                break;
            if (Companion(counted, term?.Seats ?? []) is not { } next)
                break;
            contracts = matrix.HoldersAmong(contracts, next);
        }

        return best is not null && Improve(best) is { Saving: > 0 } improved ? improved : null;
    }

    /// <summary>The contracts with the seats that pay in them, priced. Null when that is no term.</summary>
    public SeatBlock? BestSeats(int[] contracts)
    {
        Count(contracts);
        var (paying, saving) = (0, 0.0);
        foreach (var seat in having.Touched)
        {
            var filled = filling[matrix.RoleOf[seat]];
            if (having[seat] < LeastShare * contracts.Length || contracts.Length - filled > MostEmptyShare * contracts.Length)
                continue;
            var gain = unexplained[seat] - loss.OfNaming(seat)
                - ((filled - having[seat]) * loss.OfZero(seat, true)) - ((contracts.Length - filled) * loss.OfZero(seat, false));
            if (gain <= 0)
                continue;
            found[paying++] = seat;
            saving += gain;
        }

        if (contracts.Length < FewestContracts || paying < FewestSeats)
            return null;
        var seats = Found(paying);
        return new SeatBlock(contracts, seats, saving - loss.OfMembers(contracts.Length, seats));
    }

    /// <summary>The contracts that have half of the term's seats, and save at least this share of what a member must.</summary>
    public int[] BestContracts(SeatBlock term, double strictness = 1)
    {
        // A member has one of the rarer half. The budget keeps a small term from reading the holders of a popular seat.
        var rarestFirst = matrix.RarestFirst(term.Seats);
        var budget = FewCandidates + (8 * term.Contracts.Length) + matrix.Holders(rarestFirst[0]).Length;
        candidates.Clear();
        var read = 0;
        for (; read <= rarestFirst.Length / 2 && (budget -= matrix.Holders(rarestFirst[read]).Length) >= 0; read++)
            candidates.AddAt(matrix.Holders(rarestFirst[read]), 1);

        // Nearly every member has half of those, and in a large market it pays to look at no others.
        var leastRead = matrix.Contracts > 10 * FewCandidates ? read / 2 : 0;
        var (likely, members, least) = (0, 0, strictness * LeastGain(term));
        foreach (var contract in candidates.Touched)
        {
            found[likely] = contract;
            likely += candidates[contract] >= leastRead ? 1 : 0;
        }

        foreach (var seat in term.Seats)
            isInTerm[seat] = true;
        for (var n = 0; n < likely; n++)
        {
            Simd.Prefetch(cover.Row(found[Math.Min(n + Simd.Lookahead, likely - 1)]));
            if (cover.Row(found[n]) is { Length: <= MostSeats } row && 2 * CountInTerm(row) >= term.Seats.Length
                && cover.Gain(found[n], term.Seats) > least)
            {
                found[members++] = found[n];
            }
        }

        foreach (var seat in term.Seats)
            isInTerm[seat] = false;
        return Found(members);
    }

    /// <summary>What a contract must save to be one of the term's.</summary>
    public double LeastGain(SeatBlock term) => MemberMargin * loss.OfMember(term.Contracts.Length, term.Seats);

    /// <summary>The seats that a share of the contracts have, and a share of those that fill the role, whether or not they pay.</summary>
    public int[] CommonSeats(int[] contracts, double ofAll, double ofFilled = 0)
    {
        Count(contracts);
        var common = 0;
        foreach (var seat in having.Touched)
        {
            if (having[seat] >= ofAll * contracts.Length && having[seat] >= ofFilled * filling[matrix.RoleOf[seat]])
                found[common++] = seat;
        }

        return Found(common);
    }

    private int[] Found(int count)
    {
        Ascending.Sort(found, count);
        return found[..count];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CountInTerm(ReadOnlySpan<SeatCell> row)
    {
        var (flags, count) = (isInTerm, 0);
        foreach (var cell in row)
            count += flags[cell.Seat] ? 1 : 0;
        return count;
    }

    private SeatBlock Improve(SeatBlock start)
    {
        var (best, term) = (start, start);
        for (var step = 0; step < MostSteps && BestSeats(BestContracts(term)) is { } next; step++)
        {
            best = next.Saving > best.Saving ? next : best;
            if (next.Seats.AsSpan().SequenceEqual(term.Seats))
                break;
            term = next;
        }

        return best;
    }

    /// <summary>Of the seats last counted, the one that is commoner there than in the market by the most bits.</summary>
    private int? Companion(int contracts, int[] taken)
    {
        var (best, most) = ((int?)null, 0.0);
        foreach (var seat in having.Touched)
        {
            if (having[seat] < FewestContracts || having[seat] == contracts || Array.BinarySearch(taken, seat) >= 0)
                continue;
            var bits = unexplained[seat] - (having[seat] * Math.Log2(contracts / having[seat]));
            if (bits > most)
                (best, most) = (seat, bits);
        }

        return best;
    }

    private void Count(int[] contracts)
    {
        foreach (var seat in having.Touched)
            (unexplained[seat], filling[matrix.RoleOf[seat]]) = (0, 0);
        having.Clear();
        var (roles, sums, filled) = (matrix.RoleOf, unexplained, filling);
        for (var n = 0; n < contracts.Length; n++)
        {
            var ahead = contracts[Math.Min(n + Simd.Lookahead, contracts.Length - 1)];
            Simd.Prefetch(cover.Row(ahead));
            Simd.Prefetch(matrix.SeatsOf(ahead));
            having.AddAt(matrix.SeatsOf(contracts[n]), 1);
            var role = -1;
            foreach (var cell in cover.Row(contracts[n]))
            {
                sums[cell.Seat] += cell.Unexplained;
                filled[roles[cell.Seat]] += roles[cell.Seat] != role ? 1 : 0;
                role = roles[cell.Seat];
            }
        }
    }
}
