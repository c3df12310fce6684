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

    private readonly GroupComparisons groups = new(
        cells, by.Role, new(by.Role, Feature.RoleRate), new(by.Seat, Feature.SeatRate), new(by.Firm, Feature.FirmRate),
        new(by.Period, Feature.PeriodRate), new(by.PeriodAndRole, Feature.PeriodRoleRate), new(by.Origin, Feature.OriginRate),
        new(by.OriginAndRole, Feature.OriginRoleRate));

    private readonly float[] counted = new float[cells.Count];

    public string Name => Label;

    /// <param name="mildDoubt">A probability of this size counts half where groups are compared, and a smaller one less.</param>
    public void Measure(float mildDoubt, Workers workers)
    {
        var table = cells.Table;
        var (roles, cases, seats) = (new GroupTotal[table.Roles], new double[table.Roles * Round.Cases], new double[table.Seats.Length]);
        for (var cell = 0; cell < cells.Count; cell++)
        {
            var chance = probabilities[cell];
            roles[cells.Role(cell)].Add(cells.IsRow(cell), chance);
            cases[RoleAndCase(cell)] += chance;
            seats[cells.Seat(cell)] += cells.IsRow(cell) ? chance : 0;
            counted[cell] = chance > 0 ? chance * chance / (chance + mildDoubt) : 0;
        }

        for (var seat = 0; seat < seats.Length; seat++)
            seats[seat] /= table.Holders(seat).Length;
        var (rates, wrongFirms) = (new GroupRates(roles), WrongShares.Of(table, seats));
        cells.SetBySeat(Feature.WrongFirms, seat => LogOdds.OfShare(wrongFirms[seat]));
        for (var seat = 0; seat < seats.Length; seat++)
        {
            Set(FlagKind.Spurious, FlagKind.Missing);
            Set(FlagKind.Missing, FlagKind.Spurious);

            void Set(FlagKind kind, FlagKind opposite)
            {
                cells.OfSeats(kind)[seat, Feature.MarketRate] = Math.Log(rates.Market.Rate(kind));
                cells.OfSeats(kind)[seat, Feature.OppositeRate] = Math.Log(rates.OfRole(table.Seats[seat].Role, opposite));
            }
        }

        workers.For(table.Contracts, contract =>
        {
            foreach (var cell in cells.Of(contract))
            {
                if (cells.IsSettled[cell])
                    continue;
                var errors = cases[RoleAndCase(cell)] - probabilities[cell] + PriorErrors;
                cells.Features[cell, Feature.CaseRate] = MathF.Log((float)(errors / (roles[cells.Role(cell)].Rows + PriorRows)));
            }
        });
        groups.Measure(counted, workers);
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
            _ => $"about 1 row in {Wording.Number(Math.Exp(-cells[cell, Feature.MarketRate]))} of the market "
                + $"{(cells.IsRow(cell) ? "looks wrong" : "seems to be missing")}",
        };
    }

    private int RoleAndCase(int cell) => cells.Role(cell) * Round.Cases + Round.CaseOf(cells, cell);
}
