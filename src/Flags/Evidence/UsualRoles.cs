using System.Runtime.InteropServices;

namespace Notf.Flags.Evidence;

/// <summary>Which roles the firm plays in other contracts, and which firms the role usually has.</summary>
internal sealed class UsualRoles : IEvidence
{
    public const string Label = "usual roles";

    private const int Few = 5;

    private readonly JudgedCells cells;
    private readonly SeatTable table;
    private readonly Swaps swaps;
    private readonly Confinement confinement;
    private readonly float[] affinities;
    private readonly Dictionary<long, int> doubled;

    public UsualRoles(JudgedCells cells, Swaps swaps, Periods periods, Workers workers)
    {
        (this.cells, table, this.swaps, confinement) = (cells, cells.Table, swaps, new Confinement(cells, periods));
        (affinities, doubled) = (Affinities(workers), DoubledRoles());
        var newcomers = NewcomerRows();
        var usualHabit = UsualHabit();
        cells.SetByRole(Feature.UsualHabit, _ => usualHabit);
        cells.SetByRole(Feature.Newcomers, role => Math.Log((newcomers[role] + 0.5) / (table.RowsOfRole[role] + 1)));
        for (var seat = 0; seat < table.Seats.Length; seat++)
        {
            var (firm, inOtherRole) = (table.Seats[seat].Institution, 0);
            foreach (var other in table.SeatsOfInstitution(firm))
                inOtherRole = other == seat ? inOtherRole : Math.Max(inOtherRole, table.Holders(other).Length);
            Set(cells.OfHeldSeats, own: 1);
            Set(cells.OfAbsentSeats, own: 0);

            void Set(FeatureTable features, int own)
            {
                var others = table.Holders(seat).Length - own;
                features[seat, Feature.MainRole] =
                    Math.Log((Math.Max(others, inOtherRole) + 1.0) / (table.RowsOfInstitution[firm] - own + 1));
                features[seat, Feature.SeatCount] = Math.Log(1 + others);
                features[seat, Feature.RoleShare] = Math.Log((others + 0.5) / table.RowsOfRole[table.Seats[seat].Role]);
            }
        }

        workers.For(table.Contracts, () => new Stretch[table.Institutions], Measure);
    }

    public string Name => Label;

    public string? Describe(int cell, bool forError)
    {
        var (firm, role, inRole) = (cells.FirmName(cell), cells.RoleName(cell), cells.OtherHolders(cell));
        var elsewhere = table.RowsOfInstitution[cells.Firm(cell)] - SeatsOfFirm(cells.Contract(cell), cells.Firm(cell)).Length;
        if (elsewhere == 0)
            return $"{firm} is in no other contract";
        if (inRole == 0)
            return $"{firm} is never {role} elsewhere";
        if (forError && cells.IsRow(cell) && swaps.Of(cells.Contract(cell), cells.Seat(cell)) is (_, >= 0 and var other, > 3))
            return $"the roles of {firm} as {role} and {cells.SeatName(other)} are usually the other way round";
        if (forError && cells.IsRow(cell)
            && confinement.Elsewhere(cell, Habit(inRole, elsewhere)) is ((var there, var all), var byOrigin, > Few))
        {
            return $"{firm} is {role} in {(there == 0 ? "none" : $"only {Wording.Number(there)}")} of its {Wording.Count(all, "row")} from "
                + $"other {(byOrigin ? "sources" : "periods")}";
        }

        if (forError && cells.IsRow(cell) && cells.SpeaksAgainstFlag(cell, inRole, elsewhere))
            return inRole <= Few ? $"{firm} is {role} in only {Wording.Count(inRole, "other contract")}" : null;
        return $"{firm} is {role} in {(5 * inRole < elsewhere ? "only " : "")}{Wording.Number(inRole)} of its "
            + $"{Wording.Count(elsewhere, "other row")}";
    }

    private static double Habit(int inRole, int inAll) => (inRole + 0.1) / (inAll + 0.5);

    /// <param name="ofFirms">Where each firm stands among the contract's seats; empty again afterwards.</param>
    private void Measure(int contract, Stretch[] ofFirms)
    {
        var features = cells.Features;
        var seats = table.SeatsOf(contract);
        for (var at = seats.Length - 1; at >= 0; at--)
        {
            ref var stretch = ref ofFirms[table.Seats[seats[at]].Institution];
            stretch = new Stretch(at, stretch.Length + 1);
        }

        foreach (var cell in cells.Of(contract))
        {
            var here = ofFirms[cells.Firm(cell)];
            var (inRole, inAll) = (cells.OtherHolders(cell), table.RowsOfInstitution[cells.Firm(cell)] - here.Length);
            var habit = Habit(inRole, inAll);
            features[cell, Feature.FirmCount] = MathF.Log(1 + inAll);
            features[cell, Feature.Habit] = MathF.Log((float)habit);
            features[cell, Feature.Confined] = MathF.Log((float)confinement.Elsewhere(cell, habit).Shortfall);
            features[cell, Feature.RoleAffinity] = inAll > inRole ? affinities[cells.Seat(cell)] : 0;
            if (here.Length > (cells.IsRow(cell) ? 1 : 0))
                MeasureSecondRole(cell, seats.Slice(here.Start, here.Length));
            if (cells.IsRow(cell) && swaps.Of(contract, cells.Seat(cell)) is var (target, _, gain))
            {
                features[cell, Feature.SwapGain] = gain;
                if (cells.Find(contract, target) is >= 0 and var absent)
                    features[absent, Feature.SwapGain] = gain;
            }
        }

        foreach (var row in cells.RowsOf(contract))
            ofFirms[cells.Firm(row)] = default;
    }

    /// <summary>Seats are numbered by firm, so a firm's stand together.</summary>
    private ReadOnlySpan<int> SeatsOfFirm(int contract, int firm)
    {
        var seats = table.SeatsOf(contract);
        var at = seats.BinarySearch(table.SeatsOfInstitution(firm)[0]);
        var start = at < 0 ? ~at : at;
        var end = start;
        while (end < seats.Length && table.Seats[seats[end]].Institution == firm)
            end++;
        return seats[start..end];
    }

    private double UsualHabit()
    {
        var (rows, all) = (new int[FeatureTable.TopLevel + 1], 0);
        for (var seat = 0; seat < table.Seats.Length; seat++)
        {
            var (inRole, inAll) = (table.Holders(seat).Length, table.RowsOfInstitution[table.Seats[seat].Institution]);
            if (inAll == 1)
                continue;
            rows[Feature.UsualHabit.LevelOf(Math.Log((inRole - 1.0) / (inAll - 1)))] += inRole;
            all += inRole;
        }

        var level = rows.Length - 1;
        for (var above = rows[level]; 2 * above < all;)
            above += rows[--level];
        return Feature.UsualHabit.ValueOf((byte)level);
    }

    private int[] NewcomerRows()
    {
        var rows = new int[table.Roles];
        for (var seat = 0; seat < table.Seats.Length; seat++)
        {
            var (firm, role) = table.Seats[seat];
            if (table.Holders(seat) is [var only] && SeatsOfFirm(only, firm).Length == table.RowsOfInstitution[firm])
                rows[role]++;
        }

        return rows;
    }

    /// <summary>For each seat, <see cref="Feature.RoleAffinity"/>. A firm counts by the root of its rows, and never for itself.</summary>
    private float[] Affinities(Workers workers)
    {
        var (mass, total, affinities) = (new float[table.Roles], 0f, new float[table.Seats.Length]);
        for (var seat = 0; seat < table.Seats.Length; seat++)
            mass[table.Seats[seat].Role] += Mass(seat);
        foreach (var ofRole in mass)
            total += ofRole;
        workers.For(table.Roles, () => new SparseSums(table.Roles), (role, joint) =>
        {
            joint.Clear();
            foreach (var seat in table.SeatsOfRole(role))
            {
                foreach (var other in table.SeatsOfInstitution(table.Seats[seat].Institution))
                    joint.Add(table.Seats[other].Role, Mass(other) * Share(seat));
            }

            var chance = mass[role] / total;
            foreach (var seat in table.SeatsOfRole(role))
            {
                var (sum, shares) = (0f, 0f);
                foreach (var other in table.SeatsOfInstitution(table.Seats[seat].Institution))
                {
                    var (from, share) = (table.Seats[other].Role, other == seat ? 0 : Share(other));
                    sum += share * (Math.Max(0, joint[from] - Mass(other) * Share(seat)) + chance) / (mass[from] - Mass(other) + 1);
                    shares += share;
                }

                affinities[seat] = shares > 0 ? MathF.Log(sum / shares / chance) : 0;
            }
        });
        return affinities;

        float Share(int seat) => (float)table.Holders(seat).Length / table.RowsOfInstitution[table.Seats[seat].Institution];

        float Mass(int seat) => table.Holders(seat).Length / MathF.Sqrt(table.RowsOfInstitution[table.Seats[seat].Institution]);
    }

    /// <summary>For each ordered pair of roles, how often one firm has both in one contract.</summary>
    private Dictionary<long, int> DoubledRoles()
    {
        var counts = new Dictionary<long, int>();
        var rows = table.Rows;
        for (var row = 0; row < rows.Length; row++)
        {
            for (var next = row + 1; next < rows.Length && rows[next].Institution == rows[row].Institution
                && rows[next].Contract == rows[row].Contract; next++)
            {
                CollectionsMarshal.GetValueRefOrAddDefault(counts, PairOf(rows[row].Role, rows[next].Role), out _)++;
            }
        }

        return counts;
    }

    private long PairOf(int role, int other) => (long)Math.Min(role, other) * table.Roles + Math.Max(role, other);

    private void MeasureSecondRole(int cell, ReadOnlySpan<int> here)
    {
        var (own, highest) = (cells.IsRow(cell) ? 1 : 0, 0.0);
        foreach (var seat in here)
        {
            var other = table.Seats[seat].Role;
            if (seat != cells.Seat(cell))
            {
                highest = double.MaxNative(
                    highest, (doubled.GetValueOrDefault(PairOf(other, cells.Role(cell))) - own + 0.1) / (table.RowsOfRole[other] + 1));
            }
        }

        cells.Features[cell, Feature.SecondRole] = MathF.Log((float)highest);
    }

    private readonly record struct Stretch(int Start, int Length);
}
