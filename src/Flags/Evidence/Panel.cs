using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Notf.Flags.Evidence;

/// <summary>A contract's neighbours laid side by side, one to a vector lane, so that a weighted vote is a few instructions.</summary>
internal sealed class Panel(SeatTable table, Neighbours neighbours)
{
    public const int Lanes = Neighbours.Most;
    public const int Step = 8;

    // Per role: the neighbours' headcounts, the rarity of their seats, and the rarity that they share with the contract.
    private const int RoleRows = 3;

    private readonly Sheet<int> slotOfRole = new(table.Roles);
    private readonly Sheet<float> ownMassOfRole = new(table.Roles);
    private float[] roleLanes = new float[8 * RoleRows * Lanes];
    private int slots;

    public int Contract { get; private set; }

    /// <summary>Per seat, a bit for each neighbour that has it.</summary>
    public Sheet<ulong> Holders { get; } = new(table.Seats.Length);

    /// <summary>Per institution, a bit for each neighbour that names it in any role.</summary>
    public Sheet<ulong> Naming { get; } = new(table.Institutions);

    public float[] Shared { get; } = new float[Lanes];

    public float[] Mass { get; } = new float[Lanes];

    /// <summary>All ones in the lanes, from <paramref name="lane"/> on, whose bit is set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Where(ulong bits, int lane)
    {
        var each = Vector256.Create(1, 2, 4, 8, 16, 32, 64, 128);
        return Vector256.Equals(Vector256.Create((int)(bits >> lane)) & each, each).AsSingle();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> At(ReadOnlySpan<float> lanes, int lane) => Vector256.Create(lanes[lane..]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float Sum(ReadOnlySpan<float> lanes, ulong bits)
    {
        var sum = Vector256<float>.Zero;
        for (var lane = 0; lane < lanes.Length; lane += Step)
            sum += At(lanes, lane) & Where(bits, lane);
        return Vector256.Sum(sum);
    }

    public ReadOnlySpan<float> Headcounts(int role) => RoleRow(slotOfRole[role], 0);

    public ReadOnlySpan<float> MassIn(int role) => RoleRow(slotOfRole[role], 1);

    public ReadOnlySpan<float> SharedIn(int role) => RoleRow(slotOfRole[role], 2);

    public float OwnMassIn(int role) => ownMassOfRole[role];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Convene(int contract)
    {
        Clear();
        Contract = contract;
        var others = neighbours.Of(contract);
        for (var lane = 0; lane < others.Length; lane++)
        {
            Mass[lane] = table.Mass[others[lane]];
            foreach (var seat in table.SeatsOf(others[lane]))
            {
                Holders.Edit(seat) |= 1UL << lane;
                var at = Slot(table.Seats[seat].Role) * RoleRows * Lanes + lane;
                roleLanes[at]++;
                roleLanes[at + Lanes] += table.Rarity[seat];
            }
        }

        foreach (var seat in Holders.Keys)
            Naming.Edit(table.Seats[seat].Institution) |= Holders[seat];
        foreach (var seat in table.SeatsOf(contract))
        {
            var role = table.Seats[seat].Role;
            ownMassOfRole.Edit(role) += table.Rarity[seat];
            var inRole = RoleRow(slotOfRole[role], 2);
            for (var lane = 0; lane < Lanes && Holders[seat] != 0; lane += Step)
            {
                var rarity = Vector256.Create(table.Rarity[seat]) & Where(Holders[seat], lane);
                (At(Shared, lane) + rarity).CopyTo(Shared, lane);
                (At(inRole, lane) + rarity).CopyTo(inRole[lane..]);
            }
        }
    }

    private void Clear()
    {
        Holders.Clear();
        Naming.Clear();
        slotOfRole.Clear();
        ownMassOfRole.Clear();
        Array.Clear(Shared);
        Array.Clear(Mass);
        Array.Clear(roleLanes, 0, (slots + 1) * RoleRows * Lanes);
        slots = 0;
    }

    // Slot 0 stays empty, and stands for every role that no neighbour has.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Slot(int role)
    {
        if (slotOfRole[role] > 0)
            return slotOfRole[role];
        if ((++slots + 1) * RoleRows * Lanes > roleLanes.Length)
            Array.Resize(ref roleLanes, 2 * roleLanes.Length);
        return slotOfRole.Edit(role) = slots;
    }

    private Span<float> RoleRow(int slot, int row) => roleLanes.AsSpan((slot * RoleRows + row) * Lanes, Lanes);
}
