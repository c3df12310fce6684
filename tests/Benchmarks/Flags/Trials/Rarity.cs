namespace Notf.Flags.Trials;

/// <summary>The plainest baseline: a row ranks by how few contracts have its seat.</summary>
internal static class Rarity
{
    public static Score Score(Trial trial)
    {
        var table = trial.Structure.Table;
        return trial.Score(table.Rows.Select((row, at) => (row, 1.0 / table.Holders(table.SeatOf(at)).Length)));
    }
}
