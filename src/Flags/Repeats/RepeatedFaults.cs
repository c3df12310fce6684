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
        var purity = (double)rows.Length / seats.Keys.Sum(seat => looseOfSeat[seat]);

        var teams = rows.Select(row => table.Rows[row].Contract).Distinct().CountBy(contract => teamOf[contract]).ToDictionary();
        var contracts = teams.Values.Sum();
        var size = Above(contracts, 12, 4);

        // In one or two teams a recurring deviation is most likely a variant of the team, unless the firm has no business in such a role.
        var kindred = seats.Sum(seat => seat.Value * habits.KindredShare(table.Seats[seat.Key].Institution, table.Seats[seat.Key].Role, seats.ContainsKey)) / rows.Length;
        var foreign = pattern.Kind == DeviationKind.OtherRole ? 0
            : (1 - Above(kindred, 0.002, 2)) * Math.Pow((double)rows.Length / seats.Keys.Sum(seat => table.Holders(seat).Length), 2);
        var spread = double.Lerp(Above(teams.Values.Sum(members => Math.Min(1, 0.3 + 0.2 * members)), 4, 4), 1, 0.5 * foreign);

        // A role where firms come and go freely has such patterns by nature.
        var roles = rows.CountBy(row => table.Rows[row].Role).ToList();
        double others = roles.Sum(role => table.RowsOfRole[role.Key]) - rows.Length + 1;
        var disorder = (roles.Sum(role => (pattern.Kind == DeviationKind.OtherFirm ? looseOfRole : surplusOfRole)[role.Key]) - rows.Length) / others;
        var order = (1 - Above(disorder, pattern.Kind == DeviationKind.OtherFirm ? 0.4 : 0.15, 3)) * Above(others / rows.Length, 0.5, 3);

        // An extractor that confuses two firms does so in whichever team it meets them.
        var insistence = 1.0;
        if (pattern.Kind == DeviationKind.OtherFirm)
        {
            var spared = rows.Select(row => deviations[row].Displaced).Distinct().SelectMany(seat => table.Holders(seat).ToArray()).ToList();
            var reach = (spared.Count(contract => teams.ContainsKey(teamOf[contract])) + 1.0) / (spared.Count + 1);
            insistence = Math.Max(foreign, 0.5 * Above(reach, 0.6, 8) * Above((double)rows.Length / spared.Count, 0.04, 3));
        }

        var probability = (pattern.Kind == DeviationKind.OtherFirm ? SurestOfFirms : Surest) * Above(purity, 0.62, 10) * size * spread * order * insistence;
        if (probability < LeastProbability)
            return;
        foreach (var row in rows)
            repeats[row] = new Repeat(pattern.Kind, deviations[row].Displaced, contracts, probability);
    }
}
