namespace Notf.Flags.Evidence;

/// <summary>
/// Error rates by role, seat, firm, origin and period, from the probabilities of the round before. A rate is shrunk towards a wider
/// group's and leaves out the judged contract, and the feature's range bounds it, so none can run away.
/// </summary>
internal sealed class ErrorRates(JudgedCells cells, Partitions by, float[] probabilities) : IEvidence
{
    public const string Label = "error rate";

    private const double PriorErrors = 0.1;
    private const double PriorRows = 100;
    private const double PriorAlike = 20;
    private const int Habits = 15;

    private readonly GroupComparisons groups = new(
        cells, by.Role, new(by.Role, Feature.RoleRate), new(by.Seat, Feature.SeatRate), new(by.Firm, Feature.FirmRate),
        new(by.Period, Feature.PeriodRate), new(by.PeriodAndRole, Feature.PeriodRoleRate), new(by.Origin, Feature.OriginRate),
        new(by.OriginAndRole, Feature.OriginRoleRate));

    private readonly float[] sure = new float[cells.Count];
    private GroupRates rates = new([]);

    public string Name => Label;

    /// <summary>The share of the rows that look wrong, without the role that has most.</summary>
    public double UsualRate { get; private set; }

    public void Measure(Workers workers)
    {
        var table = cells.Table;
        var (roles, habits) = (new GroupTotal[table.Roles], new GroupTotal[table.Roles * Habits]);
        var (cases, ofSeats) = (new double[table.Roles * Round.Cases], new double[table.Seats.Length]);
        for (var cell = 0; cell < cells.Count; cell++)
        {
            // Groups are compared by their sure errors: the squares of the probabilities. Else many mild oddities would pass for a fault.
            var chance = probabilities[cell];
            sure[cell] = chance * chance;
            roles[cells.Role(cell)].Add(cells.IsRow(cell), chance);
            cases[RoleAndCase(cell)] += chance;
            if (!cells.IsRow(cell))
                continue;
            ofSeats[cells.Seat(cell)] += sure[cell] / (cells.OtherHolders(cell) + 1);
            habits[cells.Role(cell) * Habits + HabitOf(cell)].Add(isRow: true, chance);
        }

        rates = new GroupRates(roles);
        var worst = MeasureBySeat(ofSeats);
        UsualRate = rates.Market.Without(roles[worst]).Rate(FlagKind.Spurious);
        var byHabit = LevelsByHabit(habits, worst);
        workers.For(table.Contracts, contract =>
        {
            foreach (var cell in cells.Of(contract))
            {
                if (cells.IsSettled[cell])
                    continue;
                var errors = cases[RoleAndCase(cell)] - probabilities[cell] + PriorErrors;
                cells.Features[cell, Feature.CaseRate] = MathF.Log((float)(errors / (roles[cells.Role(cell)].Rows + PriorRows)));
                if (cells.IsRow(cell))
                    cells.Features.Level(cell, Feature.HabitRate) = byHabit[HabitOf(cell)];
            }
        });
        groups.Measure(sure, workers);
    }

    public string? Describe(int cell, bool forError)
    {
        if (forError && cells.IsRow(cell) && cells[cell, Feature.OddNamesInRole] > -1)
            return $"many of the other names given as {cells.RoleName(cell)} look like junk";
        var ((group, ratio), verb) = (groups.Furthest(cell, forError), cells.IsRow(cell) ? "look wrong" : "seem to be missing");
        return (forError, ratio) switch
        {
            (true, >= 2) => $"other rows {group} {verb} {Wording.Number(ratio)} times as often as usual",
            (false, <= 0.5) => $"other rows {group} seldom {verb}",
            _ => $"about 1 row in {Wording.Number(1 / rates.Market.Rate(cells.Kind(cell)))} of the market "
                + $"{(cells.IsRow(cell) ? "looks wrong" : "seems to be missing")}",
        };
    }

    /// <summary>Returns the role with the most wrong rows.</summary>
    /// <param name="ofSeats">The share of each seat's rows that are sure errors.</param>
    private int MeasureBySeat(double[] ofSeats)
    {
        var (wrongFirms, worst) = (WrongShares.Of(cells.Table, ofSeats), 0);
        cells.SetBySeat(Feature.WrongFirms, seat => LogOdds.OfShare(wrongFirms[seat]));
        for (var role = 0; role < rates.Roles.Length; role++)
            worst = rates.Roles[role].Spurious > rates.Roles[worst].Spurious ? role : worst;
        Set(FlagKind.Spurious, FlagKind.Missing);
        Set(FlagKind.Missing, FlagKind.Spurious);
        return worst;

        void Set(FlagKind kind, FlagKind opposite)
        {
            var (features, usual) = (cells.OfSeats(kind), Math.Log(rates.Market.Without(rates.Roles[worst]).Rate(kind)));
            for (var seat = 0; seat < ofSeats.Length; seat++)
            {
                features[seat, Feature.MarketRate] = usual;
                features[seat, Feature.OppositeRate] = Math.Log(rates.OfRole(cells.Table.Seats[seat].Role, opposite));
            }
        }
    }

    /// <param name="habits">By role and <see cref="HabitOf"/>.</param>
    private byte[] LevelsByHabit(GroupTotal[] habits, int roleLeftOut) => Numbers.Map(Habits, habit =>
    {
        var alike = default(GroupTotal);
        for (var role = 0; role < cells.Table.Roles; role++)
            alike = role == roleLeftOut ? alike : alike.With(habits[role * Habits + habit]);
        return Feature.HabitRate.LevelOf(Math.Log((alike.Spurious + PriorAlike * UsualRate) / (alike.Rows + PriorAlike)));
    });

    /// <summary>One of five degrees of habit, the first for a firm with no other row, and one of three of how common the seat is.</summary>
    private int HabitOf(int row) =>
        3 * (cells.Features.Level(row, Feature.FirmCount) == 0 ? 0
            : cells.Features[row, Feature.Habit] switch { > -0.25 => 1, > -0.8 => 2, > -1.8 => 3, _ => 4 })
        + cells.OtherHolders(row) switch { < 2 => 0, < 10 => 1, _ => 2 };

    private int RoleAndCase(int cell) => cells.Role(cell) * Round.Cases + Round.CaseOf(cells, cell);
}
