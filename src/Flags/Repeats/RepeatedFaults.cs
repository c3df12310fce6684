using Notf.Flags.Evidence;

namespace Notf.Flags.Repeats;

/// <summary>One deviation that recurs: a seat that is always a surplus, one role read as another, or one firm read as another.</summary>
internal readonly record struct Pattern(DeviationKind Kind, int From, int To);

/// <summary>A row that belongs to a probable repeated fault.</summary>
/// <param name="Displaced">The seat that the contract should have instead, or -1.</param>
/// <param name="Contracts">How many contracts show the same deviation.</param>
internal readonly record struct Repeat(DeviationKind Kind, int Displaced, int Contracts, double Probability);

/// <summary>
/// Finds mistakes that an extractor repeats. Their seats are common, so learning from the market takes them for normal. They show as
/// one deviation that recurs in unrelated teams, and accounts for most appearances of its seats, in a role that is otherwise orderly.
/// </summary>
internal sealed class RepeatedFaults
{
    // A real change in the market can look the same, and a firm's successor above all.
    private const double Surest = 0.9;
    private const double SurestOfFirms = 0.7;
    private const int FewestRows = 6;
    private const double LeastProbability = 0.02;

    private readonly SeatTable table;
    private readonly Habits habits;
    private readonly Deviation[] deviations;
    private readonly int[] teamOf;
    private readonly Dictionary<int, int> teamSizes;

    // Rows that nothing in their contract predicts are loose.
    private readonly int[] looseOfSeat;
    private readonly int[] looseOfRole;
    private readonly int[] surplusOfRole;
    private readonly Dictionary<int, Repeat> repeats = [];

    public RepeatedFaults(Dossier dossier, Workers workers)
    {
        (table, habits) = (dossier.Table, dossier.Habits);
        deviations = Deviations.Of(dossier, workers);
        teamOf = [.. Enumerable.Range(0, table.Contracts)];
        foreach (var team in dossier.Background.Syndicates.OrderBy(team => team.Seats.Length))
            Array.ForEach(team.Contracts, contract => teamOf[contract] = team.Contracts[0]);
        teamSizes = teamOf.CountBy(team => team).ToDictionary();

        (looseOfSeat, looseOfRole, surplusOfRole) = (new int[table.Seats.Length], new int[table.Roles], new int[table.Roles]);
        var loose = Enumerable.Range(0, deviations.Length).Where(row => deviations[row].Kind != DeviationKind.None).ToList();
        foreach (var row in loose)
        {
            looseOfSeat[table.SeatOf(row)]++;
            looseOfRole[table.Rows[row].Role]++;
            surplusOfRole[table.Rows[row].Role] += deviations[row].Kind is DeviationKind.Surplus or DeviationKind.OtherRole ? 1 : 0;
        }

        foreach (var rows in loose.Where(row => deviations[row].Kind != DeviationKind.Unattached).GroupBy(PatternOf))
        {
            if (rows.Count() >= FewestRows)
                Weigh(rows.Key, [.. rows]);
        }
    }

    public IReadOnlyDictionary<int, Repeat> ByRow => repeats;

    /// <summary>Rises from near 0 to near 1, and is a half at <paramref name="middle"/>.</summary>
    private static double Above(double value, double middle, double steepness) => 1 - 1 / (1 + Math.Pow(value / middle, steepness));

    private Pattern PatternOf(int row)
    {
        var (kind, displaced) = deviations[row];
        return kind switch
        {
            DeviationKind.OtherRole => new Pattern(kind, table.Seats[displaced].Role, table.Rows[row].Role),
            DeviationKind.OtherFirm => new Pattern(kind, table.Seats[displaced].Institution, table.Rows[row].Institution),
            _ => new Pattern(kind, -1, table.SeatOf(row)),
        };
    }

    private void Weigh(Pattern pattern, int[] rows)
    {
        var seats = rows.CountBy(table.SeatOf).ToDictionary();
        var teams = rows.Select(row => table.Rows[row].Contract).Distinct().CountBy(contract => teamOf[contract]).ToDictionary();
        var contracts = teams.Values.Sum();
        var purity = Above((double)rows.Length / seats.Keys.Sum(seat => looseOfSeat[seat]), 0.62, 10);
        var foreign = pattern.Kind == DeviationKind.OtherRole ? 0 : Foreignness(seats, rows.Length);

        // In one or two teams a recurring deviation is most likely a variant of the team, unless the firm has no business in such a role.
        var spread = double.Lerp(Above(teams.Values.Sum(members => Math.Min(1, 0.3 + 0.2 * members)), 4, 4), 1, 0.5 * foreign);
        var mechanical = pattern.Kind switch
        {
            DeviationKind.OtherFirm => SurestOfFirms * Math.Max(foreign, 0.5 * Reach(rows, teams)),
            DeviationKind.Surplus => Surest * Math.Max(foreign, Math.Max(Scatter(teams), Doubling(rows))),
            _ => Surest,
        };
        var probability = mechanical * purity * spread * Above(contracts, 12, 4) * Order(pattern.Kind, rows);
        if (probability < LeastProbability)
            return;
        foreach (var row in rows)
            repeats[row] = new Repeat(pattern.Kind, deviations[row].Displaced, contracts, probability);
    }

    /// <summary>Near 1 when the firm holds these seats nowhere else, and no role akin to them.</summary>
    private double Foreignness(Dictionary<int, int> seats, int rows)
    {
        var kindred = seats.Sum(seat =>
            seat.Value * habits.KindredShare(table.Seats[seat.Key].Institution, table.Seats[seat.Key].Role, seats.ContainsKey)) / rows;
        return (1 - Above(kindred, 0.002, 2)) * Math.Pow((double)rows / seats.Keys.Sum(seat => table.Holders(seat).Length), 2);
    }

    /// <summary>An extractor that confuses two firms does so in whichever team it meets them, and not just once in a while.</summary>
    private double Reach(int[] rows, Dictionary<int, int> teams)
    {
        var spared = rows.Select(row => deviations[row].Displaced).Distinct().SelectMany(seat => table.Holders(seat).ToArray()).ToList();
        var inTheseTeams = (spared.Count(contract => teams.ContainsKey(teamOf[contract])) + 1.0) / (spared.Count + 1);
        return Above(inTheseTeams, 0.6, 8) * Above((double)rows.Length / spared.Count, 0.04, 3);
    }

    /// <summary>A real extra party is on a good part of a few teams' contracts; a mechanical one falls anywhere.</summary>
    private double Scatter(Dictionary<int, int> teams)
    {
        var gathered = Math.Max(0.2, 2.0 * teams.Values.Sum() / table.Contracts);
        double scattered = teams.Where(team => team.Value < 3 || team.Value < gathered * teamSizes[team.Key]).Sum(team => team.Value);
        return Above(scattered / teams.Values.Sum(), 0.45, 5);
    }

    /// <summary>Near 1 when the extra party is always a firm of the contract listed once more.</summary>
    private double Doubling(int[] rows) => Math.Pow(rows.Average(row => IsSameParty(row, row - 1) || IsSameParty(row, row + 1) ? 1.0 : 0), 20);

    private bool IsSameParty(int row, int other) =>
        (uint)other < table.Rows.Length && table.Rows[other] with { Role = table.Rows[row].Role } == table.Rows[row];

    /// <summary>Near 0 in a role where firms come and go freely, which has such patterns by nature, or that the pattern fills alone.</summary>
    private double Order(DeviationKind kind, int[] rows)
    {
        var (unruly, tolerated) = kind == DeviationKind.OtherFirm ? (looseOfRole, 0.4) : (surplusOfRole, 0.15);
        var roles = rows.Select(row => table.Rows[row].Role).Distinct().ToList();
        double others = roles.Sum(role => table.RowsOfRole[role]) - rows.Length + 1;
        return (1 - Above((roles.Sum(role => unruly[role]) - rows.Length) / others, tolerated, 3)) * Above(others / rows.Length, 0.5, 3);
    }
}
