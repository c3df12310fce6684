using System.Runtime.CompilerServices;
using Notf.Flags.Evidence;

namespace Notf.Flags.Repeats;

internal enum DeviationKind : byte
{
    /// <summary>Another party of the contract usually comes with this seat, or the seat is too rare to tell.</summary>
    None,

    /// <summary>Nothing in the contract predicts the row, and nothing is amiss with it.</summary>
    Unattached,

    /// <summary>The role has a firm more than in like contracts.</summary>
    Surplus,

    /// <summary>The firm is absent from a role that it plays and that like contracts fill.</summary>
    OtherRole,

    /// <summary>The firm stands where like contracts have another.</summary>
    OtherFirm,
}

/// <param name="Displaced">The seat that the contract would have instead, or -1.</param>
internal readonly record struct Deviation(DeviationKind Kind, int Displaced = -1);

/// <summary>
/// Sets each row against the most similar contracts that lack its seat. Contracts that share a repeated mistake are each
/// other's nearest neighbours, and would otherwise vouch for one another.
/// </summary>
internal sealed class Deviations(Dossier dossier)
{
    private const float Attached = 0.6f;
    private const int Controls = 6;
    private const int LongestContract = 1000;

    private readonly SeatTable table = dossier.Table;
    private readonly Sheet<int> together = new(dossier.Table.Seats.Length);
    private readonly Sheet<int> seatVotes = new(dossier.Table.Seats.Length);
    private readonly Sheet<int> roleVotes = new(dossier.Table.Roles);
    private readonly Sheet<int> headcounts = new(dossier.Table.Roles);

    /// <summary>A deviation for each row of the table.</summary>
    public static Deviation[] Of(Dossier dossier, Workers workers)
    {
        var rows = new Deviation[dossier.Table.Rows.Length];
        workers.For(dossier.Table.Seats.Length, () => new Deviations(dossier), (seat, deviations) => deviations.Fill(seat, rows));
        return rows;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(int seat, Deviation[] rows)
    {
        if (table.Holders(seat).Length < 2)
            return;
        together.Clear();
        foreach (var contract in table.Holders(seat))
        {
            foreach (var partner in Parties(contract))
                together.Edit(partner)++;
        }

        foreach (var contract in table.Holders(seat))
        {
            if (!Parties(contract).IsEmpty && !IsAttached(seat, contract))
                rows[table.RowOf(contract, seat)] = Compare(seat, contract);
        }
    }

    private ReadOnlySpan<int> Parties(int contract) => table.SeatsOf(contract).Length <= LongestContract ? table.SeatsOf(contract) : [];

    // A partner of the same firm or role may be the same mistake.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsAttached(int seat, int contract)
    {
        var (institution, role) = table.Seats[seat];
        foreach (var partner in table.SeatsOf(contract))
        {
            if (table.Seats[partner].Institution != institution && table.Seats[partner].Role != role
                && together[partner] - 1 >= Attached * (table.Holders(partner).Length + 1))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Deviation Compare(int seat, int contract)
    {
        var controls = PollControls(seat, contract);
        HeadcountTable.Count(table, contract, headcounts);
        var (institution, role) = table.Seats[seat];
        var (displaced, best) = (-1, 0);
        if (Excess(role, controls) >= 0.5f)
        {
            foreach (var other in table.SeatsOfInstitution(institution))
            {
                var weight = table.Holders(other).Length * (1 + 4 * seatVotes[other]);
                var isHabit = table.Holders(other).Length >= table.Holders(seat).Length / 2;
                if (weight > best && isHabit && Excess(table.Seats[other].Role, controls) <= -0.5f && !table.Has(contract, other))
                    (displaced, best) = (other, weight);
            }

            return new Deviation(displaced < 0 ? DeviationKind.Surplus : DeviationKind.OtherRole, displaced);
        }

        foreach (var other in seatVotes.Keys)
        {
            if (table.Seats[other].Role == role && seatVotes[other] > best && 2 * seatVotes[other] >= controls && !table.Has(contract, other))
                (displaced, best) = (other, seatVotes[other]);
        }

        return new Deviation(displaced < 0 ? DeviationKind.Unattached : DeviationKind.OtherFirm, displaced);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int PollControls(int seat, int contract)
    {
        seatVotes.Clear();
        roleVotes.Clear();
        var others = dossier.Neighbours.Of(contract);
        var similarities = dossier.Neighbours.Similarities(contract);
        var (controls, least) = (0, 0f);
        for (var rank = 0; rank < others.Length && controls < Controls && similarities[rank] >= least; rank++)
        {
            if (table.Has(others[rank], seat))
                continue;
            if (++controls == 2)
                least = 0.7f * similarities[rank];
            foreach (var other in table.SeatsOf(others[rank]))
            {
                seatVotes.Edit(other)++;
                roleVotes.Edit(table.Seats[other].Role)++;
            }
        }

        return controls;
    }

    /// <summary>How many more firms the role has than in the controls; the market's mean counts as half of one.</summary>
    private float Excess(int role, int controls) =>
        headcounts[role] - (roleVotes[role] + 0.5f * table.RowsOfRole[role] / table.Contracts) / (controls + 0.5f);
}
