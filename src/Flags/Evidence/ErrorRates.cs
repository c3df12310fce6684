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
        cells, (by.Role, Feature.RoleRate), (by.Seat, Feature.SeatRate), (by.Firm, Feature.FirmRate), (by.Period, Feature.PeriodRate),
        (by.PeriodAndRole, Feature.PeriodRoleRate), (by.Origin, Feature.OriginRate), (by.OriginAndRole, Feature.OriginRoleRate));

    public string Name => Label;

    /// <param name="mildDoubt">A probability of this size counts half where groups are compared, and a smaller one less.</param>
    public void Measure(float mildDoubt, Workers workers)
    {
        var (table, features, rates) = (cells.Table, cells.Features, new GroupRates(cells, by.Role, probabilities));
        var wrongFirms = WrongShares.Of(table, Array.ConvertAll(by.Seat.Totals(cells, probabilities), seat => seat.Spurious / seat.Rows));
        var cases = (by.Role with { Count = table.Roles * Round.Cases, GroupOf = RoleAndCase }).Totals(cells, probabilities);
        cells.ForEachOpen(workers, cell =>
        {
            var (role, kind) = (cells.Role(cell), cells.Kind(cell));
            features[cell, Feature.MarketRate] = Math.Log(rates.Market.Rate(kind));
            features[cell, Feature.OppositeRate] = Math.Log(rates.OfRole(role, cells.IsRow(cell) ? FlagKind.Missing : FlagKind.Spurious));
            features[cell, Feature.CaseRate] = Math.Log(
                (cases[RoleAndCase(cell)].Errors(kind) - probabilities[cell] + PriorErrors) / (rates.Roles[role].Rows + PriorRows));
            features[cell, Feature.WrongFirms] = LogOdds.OfShare(wrongFirms[cells.Seat(cell)]);
        });

        var counted = Array.ConvertAll(probabilities, chance => chance > 0 ? chance * chance / (chance + mildDoubt) : 0);
        groups.Measure(new GroupRates(cells, by.Role, counted), workers);
    }

    public string? Describe(int cell, bool forError)
    {
        if (forError && cells.IsRow(cell) && cells.Features[cell, Feature.OddNamesInRole] > -1)
            return $"many of the other names given as {cells.RoleName(cell)} look like junk";
        var ((group, ratio), verb) = (groups.Furthest(cell, forError), cells.IsRow(cell) ? "look wrong" : "seem to be missing");
        return (forError, ratio) switch
        {
            (true, >= 2) => $"other rows {group} {verb} {Wording.Number(ratio)} times as often as usual",
            (false, <= 0.5) => $"other rows {group} seldom {verb}",
            _ => $"about 1 row in {Wording.Number(Math.Exp(-cells.Features[cell, Feature.MarketRate]))} of the market "
                + $"{(cells.IsRow(cell) ? "looks wrong" : "seems to be missing")}",
        };
    }

    private int RoleAndCase(int cell) => cells.Role(cell) * Round.Cases + Round.CaseOf(cells, cell);
}
