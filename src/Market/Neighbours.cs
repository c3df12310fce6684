using System.Runtime.CompilerServices;

namespace Notf.Market;

/// <summary>
/// Each contract's most similar contracts: the cosine of their seats, weighted by rarity. The search reads a bounded number of
/// holders of the contract's rarest seats, so its cost does not grow with the market.
/// </summary>
internal sealed class Neighbours
{
    public const int Most = 32;
    private const int Shortlist = 48;
    private const int HoldersPerSeat = 256;
    private const int HoldersPerContract = 1024;

    private readonly SeatTable table;
    private readonly int[][] contracts;
    private readonly float[][] similarities;

    public Neighbours(SeatTable table, Func<int, int> programmeOf, Workers workers)
    {
        this.table = table;
        contracts = new int[table.Contracts][];
        similarities = new float[table.Contracts][];
        Order = Numbers.Map(table.Contracts, contract => contract);
        Array.Sort(Numbers.Map(table.Contracts, programmeOf), Order);
        workers.For(table.Contracts, () => new Scratch(table), (at, scratch) => Search(Order[at], scratch));
    }

    /// <summary>The contracts by programme. A loop in this order finds each one's neighbours in the processor's cache.</summary>
    public int[] Order { get; }

    /// <summary>Most similar first.</summary>
    public ReadOnlySpan<int> Of(int contract) => contracts[contract];

    public ReadOnlySpan<float> Similarities(int contract) => similarities[contract];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Search(int contract, Scratch scratch)
    {
        var found = Gather(contract, scratch);
        var ranked = scratch.Ranked.AsSpan(0, KeepBest(contract, scratch, found));
        foreach (var seat in table.SeatsOf(contract))
            scratch.Own[seat] = table.Rarity[seat];
        foreach (ref var entry in ranked)
        {
            var other = (int)entry;
            var shared = 0f;
            foreach (var seat in table.SeatsOf(other))
                shared += scratch.Own[seat];
            var similarity = Math.Min(1, shared / MathF.Sqrt(table.Mass[contract] * table.Mass[other]));

            // Positive floats order as their bits do, so one integer sort ranks by similarity and then by contract.
            entry = (long)~BitConverter.SingleToInt32Bits(similarity) << 32 | (uint)other;
        }

        foreach (var seat in table.SeatsOf(contract))
            scratch.Own[seat] = 0;
        ranked.Sort();
        var kept = Math.Min(Most, ranked.Length);
        contracts[contract] = kept == 0 ? [] : new int[kept];
        similarities[contract] = kept == 0 ? [] : new float[kept];
        for (var rank = 0; rank < kept; rank++)
        {
            contracts[contract][rank] = (int)ranked[rank];
            similarities[contract][rank] = BitConverter.Int32BitsToSingle(~(int)(ranked[rank] >> 32));
        }
    }

    /// <summary>Adds up what other contracts share with this one, rarest seats first, until the budget is spent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Gather(int contract, Scratch scratch)
    {
        var (found, budget) = (0, HoldersPerContract);
        var (shared, met) = (scratch.Shared, scratch.Met);
        foreach (var entry in table.RarestFirst(contract, ref scratch.Order))
        {
            var holders = table.HoldersNear((int)entry, contract, HoldersPerSeat);
            var rarity = table.Rarity[(int)entry];
            foreach (var other in holders)
            {
                met[found] = other;
                found += shared[other] == 0 & other != contract ? 1 : 0;
                shared[other] += rarity;
            }

            if ((budget -= holders.Length - 1) <= 0)
                break;
        }

        shared[contract] = 0;
        return found;
    }

    /// <summary>Shortlists by a histogram of the scores, which is several times quicker than sorting them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int KeepBest(int contract, Scratch scratch, int found)
    {
        const int Levels = 256;
        var met = scratch.Met.AsSpan(0, found);
        var best = 0f;
        foreach (var other in met)
            best = float.MaxNative(best, scratch.Shared[other] /= MathF.Sqrt(table.Mass[other]));
        var scale = (Levels - 1) / best;
        Span<int> histogram = stackalloc int[Levels];
        foreach (var other in met)
            histogram[(int)(scratch.Shared[other] * scale)]++;
        var (cut, room) = (Levels - 1, Shortlist);
        while (cut > 0 && histogram[cut] < room)
            room -= histogram[cut--];
        var kept = 0;
        foreach (var other in met)
        {
            var level = (int)(scratch.Shared[other] * scale);
            scratch.Shared[other] = 0;
            if ((level > cut || (level == cut && room-- > 0)) && table.IsPeer(contract, other))
                scratch.Ranked[kept++] = other;
        }

        return kept;
    }

    private sealed class Scratch(SeatTable table)
    {
        public readonly float[] Shared = new float[table.Contracts];
        public readonly float[] Own = new float[table.Seats.Length];
        public readonly int[] Met = new int[HoldersPerContract + HoldersPerSeat + 1];
        public readonly long[] Ranked = new long[Shortlist];
        public long[] Order = [];
    }
}
