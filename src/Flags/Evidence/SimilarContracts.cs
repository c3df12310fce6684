namespace Notf.Flags.Evidence;

/// <summary>
/// The vote of the most similar contracts. Similarity is taken without the judged role, so that a wrong firm cannot choose its own voters.
/// </summary>
internal sealed class SimilarContracts : IEvidence
{
    public const string Label = "similar contracts";

    private const int Cited = 20;
    private const float NextToNone = 0.1f;

    // What is left of the log-odds beyond those that an absent seat's backers allow. It keeps such flags in their order.
    private const float Unbacked = 0.25f;

    private readonly JudgedCells cells;
    private readonly SeatTable table;
    private readonly Neighbours neighbours;

    // For each cell, how many of the similar contracts have its seat.
    private readonly byte[] backers;

    public SimilarContracts(JudgedCells cells, Neighbours neighbours, Workers workers)
    {
        (this.cells, table, this.neighbours) = (cells, cells.Table, neighbours);
        (Votes, backers) = (new float[cells.Count], new byte[cells.Count]);
        workers.For(table.Contracts, () => new Ballot(cells, neighbours, Votes, backers),
            (at, ballot) => ballot.Hold(neighbours.Order[at]));
        var (votesInRole, exceptions) = (new double[table.Roles], 0);
        for (var contract = 0; contract < table.Contracts; contract++)
        {
            foreach (var row in cells.RowsOf(contract))
            {
                votesInRole[cells.Role(row)] += Votes[row];
                exceptions += Votes[row] < NextToNone ? 1 : 0;
            }
        }

        var logExceptions = Math.Log((exceptions + 0.5) / table.Rows.Length);
        cells.SetByRole(Feature.RoleRegularity, role => votesInRole[role] / table.RowsOfRole[role]);
        cells.SetByRole(Feature.Surprises, _ => logExceptions);
    }

    public string Name => Label;

    /// <summary>Each cell's share of the vote.</summary>
    public float[] Votes { get; }

    /// <summary>The weight of a voter: the fourth power of its similarity.</summary>
    public static float Weight(float similarity) => similarity * similarity * similarity * similarity;

    /// <summary>By the rule of succession, n contracts that have an absent seat give odds of n + 1 that the next has it too.</summary>
    public float Tempered(int absent, float logOdds) =>
        logOdds > 0 && MathF.Log(1 + Math.Max(1, (int)backers[absent])) is var most && logOdds > most
            ? most + Unbacked * (logOdds - most) : logOdds;

    public string? Describe(int cell, bool forError)
    {
        // Against a row, the telling fact is whom most of them have in its place.
        var rival = cells.IsRow(cell) && forError
            ? cells.BestInRole(cells.AbsentOf(cells.Contract(cell)), cell, other => cells.Features[other, Feature.Vote]) : -1;
        var seat = cells.Seat(rival >= 0 ? rival : cell);
        var others = neighbours.Of(cells.Contract(cell));
        var (cited, having) =
            (Math.Min(others.Length, Math.Clamp((int)Math.Round(Math.Exp(cells.Features[cell, Feature.Voters])), 3, Cited)), 0);
        foreach (var other in others[..cited])
            having += table.Has(other, seat) ? 1 : 0;
        if (forError && rival < 0 && cells.SpeaksAgainstFlag(cell, having, cited))
            return null;
        return cited == 0 ? "no other contract is like this one"
            : $"{Wording.Have(having, cited, "most similar contract")} {cells.SeatName(seat)}{(rival >= 0 ? " instead" : "")}";
    }
}
