using System.Runtime.CompilerServices;

namespace Notf.Flags.Evidence;

/// <summary>
/// Who sits with each of the contract's rarest seats elsewhere: "this issuer always uses that trustee". This carries short
/// contracts, whose neighbours are too many and too alike to rank.
/// </summary>
internal sealed class Partners(SeatTable table) : IWitness
{
    private const int Anchors = 4;
    private const int RowsPerAnchor = 500;

    private readonly Sheet<PerAnchor> together = new(table.Seats.Length);
    private readonly Sheet<PerAnchor> inRole = new(table.Roles);
    private readonly List<(int Seat, int Sampled)> anchors = [];
    private long[] order = [];

    public EvidenceKinds Kind => EvidenceKinds.Partners;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Study(int contract, Sheet<float> expected)
    {
        together.Clear();
        inRole.Clear();
        anchors.Clear();
        var size = table.SeatsOf(contract).Length;
        foreach (var entry in table.RarestFirst(contract, ref order))
        {
            if (anchors.Count < Anchors && table.Holders((int)entry).Length > 1)
                anchors.Add(((int)entry, Sample((int)entry, contract, Math.Max(8, RowsPerAnchor / size))));
        }

        foreach (var seat in together.Keys)
        {
            ref var most = ref expected.Edit(seat);
            for (var anchor = 0; anchor < anchors.Count; anchor++)
            {
                inRole.Edit(table.Seats[seat].Role)[anchor] += together[seat][anchor];
                most = Math.Max(most, together[seat][anchor] / (anchors[anchor].Sampled + 1f + size / 2));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Testify(int seat, int own, ref Clues clues)
    {
        var role = table.Seats[seat].Role;
        var usual = (table.Holders(seat).Length - own + 0.3f) / (table.RowsOfRole[role] + 1);
        var (sum, best, worst, roleUse) = (0f, 0f, 0f, 1f);
        var (rarestTogether, rarestInRole, rarestSampled) = (0, 0, -1);
        for (var anchor = 0; anchor < anchors.Count; anchor++)
        {
            if (anchors[anchor].Seat == seat)
                continue;
            var (seen, chances, sampled) = (together[seat][anchor], inRole[role][anchor], anchors[anchor].Sampled);
            var share = (seen + 2 * usual) / (chances + 2);
            var lift = Clues.Log(share / usual);
            (sum, best, worst) = (sum + lift, float.MaxNative(best, share), float.MinNative(worst, lift));
            roleUse = float.MinNative(roleUse, (chances + 0.5f) / (sampled + 0.5f));
            if (rarestSampled < 0)
                (rarestTogether, rarestInRole, rarestSampled) = (seen, chances, sampled);
        }

        clues.Add(sum);
        clues.Add(worst);
        clues.AddOdds(best, 1, 0.01f);
        clues.AddCount(roleUse, 0.02f);
        clues.AddCount(rarestTogether);
        clues.AddCount(rarestInRole - rarestTogether);
        clues.AddCount(rarestSampled - rarestTogether);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Sample(int anchor, int contract, int most)
    {
        var (sampled, slot) = (0, anchors.Count);
        foreach (var other in table.HoldersNear(anchor, contract, most))
        {
            if (!table.IsPeer(contract, other))
                continue;
            sampled++;
            foreach (var seat in table.SeatsOf(other))
                together.Edit(seat)[slot]++;
        }

        return sampled;
    }

    [InlineArray(Anchors)]
    private struct PerAnchor
    {
        private int first;
    }
}
