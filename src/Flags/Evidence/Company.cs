using System.Runtime.CompilerServices;

namespace Notf.Flags.Evidence;

/// <summary>
/// The rest of the contract: whether the role's other firms or the firm's other roles look wrong, whether an expected seat is
/// vacant beside this one, and how odd the contract is as a whole. This tells a replaced row from an added one.
/// </summary>
internal sealed class Company(SeatTable table, SimilarContracts similar, Headcounts headcounts, Habits habits) : IWitness
{
    private readonly Sheet<Group> roles = new(table.Roles);
    private readonly Sheet<Group> firms = new(table.Institutions);
    private int size;
    private float strangers, vacancies, crowded, depleted;

    public EvidenceKinds Kind => EvidenceKinds.Company;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Study(int contract, Sheet<float> expected)
    {
        roles.Clear();
        firms.Clear();
        (size, strangers, vacancies, crowded, depleted) = (table.SeatsOf(contract).Length, 0, 0, 0, 0);
        foreach (var seat in table.SeatsOf(contract))
        {
            var support = similar.Support(seat);
            strangers += Strangeness(support);
            roles.Edit(table.Seats[seat].Role).Seat(seat, support, habits);
            firms.Edit(table.Seats[seat].Institution).Seat(seat, support, habits);
        }

        foreach (var seat in expected.Keys)
        {
            if (expected[seat] < 0.1f || table.Has(contract, seat))
                continue;
            var support = similar.Support(seat);
            vacancies += support * support;
            roles.Edit(table.Seats[seat].Role).Vacancy.Offer(seat, support);
            firms.Edit(table.Seats[seat].Institution).Vacancy.Offer(seat, support);
        }

        foreach (var role in roles.Keys)
        {
            ref var group = ref roles.Edit(role);
            (group.Crowded, group.Depleted) = headcounts.Compare(role);
            (crowded, depleted) = (crowded + group.Crowded * group.Crowded, depleted + group.Depleted * group.Depleted);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Testify(int seat, int own, ref Clues clues)
    {
        ref readonly var role = ref roles[table.Seats[seat].Role];
        ref readonly var firm = ref firms[table.Seats[seat].Institution];
        role.Write(seat, ref clues);
        firm.Write(seat, ref clues);
        clues.AddCount(firm.Seats - own, 0.5f);
        var support = similar.Support(seat);
        clues.AddCount(size - own, 1);
        clues.AddCount(strangers - own * Strangeness(support), 0.5f);
        clues.AddCount(vacancies - (1 - own) * support * support, 0.5f);
        clues.AddCount(crowded - role.Crowded * role.Crowded, 0.5f);
        clues.AddCount(depleted - role.Depleted * role.Depleted, 0.5f);
    }

    /// <summary>From 0 to 1, how far similar contracts speak against the cell as it stands, whatever the cause.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float Oddness(int seat, FlagKind kind)
    {
        ref readonly var role = ref roles[table.Seats[seat].Role];
        ref readonly var firm = ref firms[table.Seats[seat].Institution];
        var support = similar.Support(seat);
        if (kind == FlagKind.Missing)
        {
            var ousted = Math.Max(role.Misplaced.Besides(seat), firm.Misplaced.Besides(seat));
            return support * support * (role.Seats == 0 ? 1 : Math.Max(0.12f, ousted));
        }

        var vacancy = Math.Max(role.Vacancy.Besides(seat), firm.Vacancy.Besides(seat));
        var amiss = Math.Max(role.Crowded * role.Crowded, habits.Unfamiliarity(seat) * Math.Max(0.3f, vacancy));
        return (1 - support) * (1 - support) * Math.Max(amiss, 0.15f * vacancy * vacancy);
    }

    private static float Strangeness(float support) => 0.05f / (0.05f + support * support * 4);

    /// <summary>The seats of one role, or of one firm.</summary>
    private struct Group
    {
        public int Seats;
        public float Crowded, Depleted;
        public TopTwo Vacancy, Misplaced;
        private TopTwo unsupported, implausible, undevoted;

        public void Seat(int seat, float support, Habits habits)
        {
            Seats++;
            Misplaced.Offer(seat, (1 - support) * habits.Unfamiliarity(seat));
            unsupported.Offer(seat, 1 - Clues.Log(support + 0.01f));
            implausible.Offer(seat, 1 - habits.Plausibility(seat, 1));
            undevoted.Offer(seat, 1 - habits.Devotion(seat, 1));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Write(int seat, ref Clues clues)
        {
            clues.Add(Vacancy.Besides(seat));
            clues.Add(unsupported.Besides(seat));
            clues.Add(implausible.Besides(seat));
            clues.Add(undevoted.Besides(seat));
        }
    }

    /// <summary>The largest of some positive values, with any one seat's left out.</summary>
    private struct TopTwo
    {
        private int leader;
        private float first, second;

        public void Offer(int seat, float value)
        {
            second = float.MaxNative(second, float.MinNative(first, value));
            if (value > first)
                (leader, first) = (seat, value);
        }

        public readonly float Besides(int seat) => seat == leader ? second : first;
    }
}
