using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Notf.Flags.Evidence;

/// <summary>
/// Votes of the most similar contracts, from broad to sharp. Similarity is taken once without the judged seat and once without
/// its whole role, which still works when a wrong firm sits there.
/// </summary>
internal sealed class SimilarContracts(SeatTable table, Panel panel) : IWitness
{
    private const float Tiny = 1e-3f;

    private readonly Sheet<RoleBallot> ballots = new(table.Roles);
    private readonly float[] similarities = new float[Panel.Lanes];
    private float[] weights = new float[16 * Panel.Lanes];

    public EvidenceKinds Kind => EvidenceKinds.SimilarContracts;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Study(int contract, Sheet<float> expected)
    {
        ballots.Clear();
        foreach (var seat in panel.Holders.Keys)
        {
            ref var most = ref expected.Edit(seat);
            most = Math.Max(most, Support(seat));
        }
    }

    /// <summary>The share of the vote that the seat gets, judged on the contract's other roles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float Support(int seat)
    {
        var ballot = Ballot(table.Seats[seat].Role);
        return Panel.Sum(Broad(ballot), panel.Holders[seat]) / (ballot.BroadTotal + 0.2f);
    }

    /// <summary>Each neighbour's weight in a sharp vote on the role.</summary>
    public ReadOnlySpan<float> Weights(int role) => Sharp(Ballot(role));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Testify(int seat, int own, ref Clues clues)
    {
        var (institution, role) = table.Seats[seat];
        var (ballot, holders) = (Ballot(role), panel.Holders[seat]);
        var (broad, sharp) = (Panel.Sum(Broad(ballot), holders), Panel.Sum(Sharp(ballot), holders));
        clues.AddOdds(broad, ballot.BroadTotal);
        clues.AddOdds(sharp, ballot.SharpTotal);
        clues.Add(sharp / (ballot.SharpTotal + Tiny));
        clues.AddOdds(broad, ballot.BroadWithRole);
        clues.AddCount(ballot.SharpTotal);
        clues.Add(ballot.Best);
        clues.AddOdds(Panel.Sum(Broad(ballot), panel.Naming[institution]), ballot.BroadTotal);
        VoteWithoutSeat(table.Rarity[seat], own, holders, ref clues);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Cosine(Vector256<float> shared, float mass, Vector256<float> otherMass) =>
        Vector256.MaxNative(shared, Vector256<float>.Zero)
        / Vector256.Sqrt(Vector256.MaxNative(otherMass, Vector256.Create(Tiny)) * float.MaxNative(mass, Tiny));

    // The floor keeps high powers clear of denormal numbers, which are slow.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> FourthPower(Vector256<float> x)
    {
        x &= Vector256.GreaterThan(x, Vector256.Create(0.02f));
        return x * x * (x * x);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Largest(Vector256<float> x)
    {
        var half = Vector128.MaxNative(x.GetLower(), x.GetUpper());
        return float.MaxNative(float.MaxNative(half[0], half[1]), float.MaxNative(half[2], half[3]));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void VoteWithoutSeat(float rarity, int own, ulong holders, ref Clues clues)
    {
        Vector256<float> bestFor = default, bestAgainst = default;
        for (var lane = 0; lane < Panel.Lanes; lane += Panel.Step)
        {
            var has = Panel.Where(holders, lane);
            var held = Vector256.Create(rarity) & has;
            var similarity = Cosine(
                Panel.At(panel.Shared, lane) - held * own, table.Mass[panel.Contract] - rarity * own, Panel.At(panel.Mass, lane) - held);
            similarity.CopyTo(similarities, lane);
            bestFor = Vector256.MaxNative(bestFor, similarity & has);
            bestAgainst = Vector256.MaxNative(bestAgainst, similarity & ~has);
        }

        var (closestFor, closestAgainst) = (Largest(bestFor), Largest(bestAgainst));
        var scale = 1 / (float.MaxNative(closestFor, closestAgainst) + Tiny);
        Vector256<float> broad = default, broadAll = default, sharp = default, sharpAll = default;
        for (var lane = 0; lane < Panel.Lanes; lane += Panel.Step)
        {
            var has = Panel.Where(holders, lane);
            var weight = FourthPower(Panel.At(similarities, lane) * scale);
            (broad, broadAll) = (broad + (weight & has), broadAll + weight);
            weight = FourthPower(weight);
            weight *= weight;
            (sharp, sharpAll) = (sharp + (weight & has), sharpAll + weight);
        }

        clues.AddOdds(Vector256.Sum(broad), Vector256.Sum(broadAll));
        clues.AddOdds(Vector256.Sum(sharp), Vector256.Sum(sharpAll));
        clues.Add(closestFor);
        clues.Add(closestAgainst);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RoleBallot Ballot(int role) => ballots[role].End > 0 ? ballots[role] : NewBallot(role);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private RoleBallot NewBallot(int role)
    {
        ref var ballot = ref ballots.Edit(role);
        ballot.End = ballots.Keys.Length * 2 * Panel.Lanes;
        if (ballot.End > weights.Length)
            Array.Resize(ref weights, 2 * weights.Length);
        var best = Vector256<float>.Zero;
        for (var lane = 0; lane < Panel.Lanes; lane += Panel.Step)
        {
            var similarity = Cosine(
                Panel.At(panel.Shared, lane) - Panel.At(panel.SharedIn(role), lane),
                table.Mass[panel.Contract] - panel.OwnMassIn(role),
                Panel.At(panel.Mass, lane) - Panel.At(panel.MassIn(role), lane));
            similarity.CopyTo(similarities, lane);
            best = Vector256.MaxNative(best, similarity);
        }

        ballot.Best = Largest(best);
        for (var lane = 0; lane < Panel.Lanes; lane += Panel.Step)
        {
            var weight = FourthPower(Panel.At(similarities, lane) / (ballot.Best + Tiny));
            weight.CopyTo(Broad(ballot)[lane..]);
            FourthPower(weight).CopyTo(Sharp(ballot)[lane..]);
            var fillsRole = Vector256.GreaterThan(Panel.At(panel.Headcounts(role), lane), Vector256<float>.Zero);
            ballot.BroadWithRole += Vector256.Sum(weight & fillsRole);
        }

        (ballot.BroadTotal, ballot.SharpTotal) = (Panel.Sum(Broad(ballot), ulong.MaxValue), Panel.Sum(Sharp(ballot), ulong.MaxValue));
        return ballot;
    }

    private Span<float> Broad(RoleBallot ballot) => weights.AsSpan(ballot.End - 2 * Panel.Lanes, Panel.Lanes);

    private Span<float> Sharp(RoleBallot ballot) => weights.AsSpan(ballot.End - Panel.Lanes, Panel.Lanes);

    /// <param name="End">Where the role's broad and sharp weights end in the shared array.</param>
    private record struct RoleBallot(int End, float Best, float BroadTotal, float BroadWithRole, float SharpTotal);
}
