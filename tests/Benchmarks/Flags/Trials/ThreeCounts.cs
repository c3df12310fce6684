namespace Notf.Flags.Trials;

/// <summary>The baseline: -log(vote + 0.02) - log(habit) - log(headcount), for every row.</summary>
internal static class ThreeCounts
{
    private const int Voters = 20;

    public static Score Score(Trial trial)
    {
        var (table, neighbours) = (trial.Structure.Table, trial.Structure.Neighbours);
        var headcounts = table.Rows.CountBy(row => (row.Contract, row.Role)).ToDictionary();
        var ofRole = headcounts.GroupBy(entry => entry.Key.Role, entry => entry.Value)
            .ToDictionary(role => role.Key, role => role.CountBy(firms => firms).ToList());
        return trial.Score(table.Rows.Select((row, at) =>
        {
            var (seat, voters) = (table.SeatOf(at), neighbours.Of(row.Contract).ToArray().Take(Voters).ToList());
            var vote = (double)voters.Count(other => table.Has(other, seat)) / Math.Max(1, voters.Count);
            var habit = (table.Holders(seat).Length - 1 + 0.1) / (table.RowsOfInstitution[row.Institution] - 1 + 0.5);
            var headcount = (double)ofRole[row.Role].Where(count => count.Key >= headcounts[(row.Contract, row.Role)])
                .Sum(count => count.Value) / ofRole[row.Role].Sum(count => count.Value);
            return (row, -Math.Log(vote + 0.02) - Math.Log(habit) - Math.Log(headcount));
        }));
    }
}
