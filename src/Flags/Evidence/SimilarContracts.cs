namespace Notf.Flags.Evidence;

/// <summary>
/// The vote of the most similar contracts. Similarity is taken without the judged role, so that a wrong firm cannot choose its own voters.
/// </summary>
internal sealed class SimilarContracts : IEvidence
{
    public const string Label = "similar contracts";

    private const int Cited = 20;
    private const float NextToNone = 0.1f;

    // No extractor errs in fewer rows.
    private const double LeastErrorRate = 0.002;

    // The most that is given to a row which looks just like a true choice. It stays out of the queue.
    private const double MostWrong = 0.1;

    // A firm is half at home in a role that it has in this many other contracts.
    private const double PriorContracts = 10;

    // The share of the contracts that fill a role.
    private const double MostlyEmpty = 0.3;
    private const double MostlyFilled = 0.6;

    // What is left of the log-odds above a ceiling. It keeps such flags in their order.
    private const float Unbacked = 0.25f;

    private static readonly float LeastCeiling = (float)LogOdds.Of(MostWrong);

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

        var surprises = (exceptions + 0.5) / table.Rows.Length;
        var (logExceptions, wrongShare) = (Math.Log(surprises), Math.Min(MostWrong, LeastErrorRate / surprises));
        workers.For(table.Contracts, contract => MeasureStandIns(contract, wrongShare));
        cells.SetByRole(Feature.RoleRegularity, role => votesInRole[role] / table.RowsOfRole[role]);
        cells.SetByRole(Feature.Surprises, _ => logExceptions);
    }

    public string Name => Label;

    /// <summary>Each cell's share of the vote.</summary>
    public float[] Votes { get; }

    /// <summary>The weight of a voter: the fourth power of its similarity.</summary>
    public static float Weight(float similarity) => similarity * similarity * similarity * similarity;

    /// <summary>Holds the log-odds down to what the similar contracts can show.</summary>
    public float Tempered(int cell, float logOdds) =>
        logOdds > (cells.IsRow(cell) ? LeastCeiling : 0)
        && (cells.IsRow(cell) ? MostAgainst(cell) : MostFor(cell)) is var most && logOdds > most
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

    /// <summary>By the rule of succession, n contracts that have an absent seat give odds of n + 1 that the next has it too.</summary>
    private float MostFor(int absent) => MathF.Log(1 + Math.Max(1, (int)backers[absent]));

    /// <summary>
    /// A role's only firm, if it is at home there, can be told from a wrong one only as far as another firm is expected in its place.
    /// Where none is, it is as likely right as any choice. This does not hold in a mostly empty role, where it may be an addition.
    /// </summary>
    private float MostAgainst(int row)
    {
        var (features, others) = (cells.Features, cells.OtherHolders(row));
        if (features.Level(row, Feature.OtherFirms) > 0)
            return float.PositiveInfinity;
        var byNamesakes = (1 - features[row, Feature.NamesakeVote]) * (1 - Math.Exp(-features[row, Feature.NamesakeWeight]));
        var expected = Math.Max(Math.Max(features[row, Feature.Vacancy], features[row, Feature.Interruption]), byNamesakes);
        var atHome = Math.Exp(features[row, Feature.Habit] - features[row, Feature.Confined]) * others / (others + PriorContracts);
        var isNeeded = Ramp.Between(LogOdds.ToProbability(features[row, Feature.RoleUse]), MostlyEmpty, MostlyFilled);
        return (float)(LogOdds.Of(MostWrong) - Math.Log((1 - expected) * atHome * isNeeded));
    }

    private void MeasureStandIns(int contract, double wrongShare)
    {
        var features = cells.Features;
        foreach (var row in cells.RowsOf(contract))
        {
            if (Votes[row] > 0.5 || features.Level(row, Feature.Vacancy) == 0)
                continue;

            // A firm that came for good is in a few of the very nearest contracts, so those have the most say.
            var against = (1 - Votes[row]) * Weight(1 - (float)LogOdds.ToProbability(features[row, Feature.NearVote]));
            var chance = wrongShare * against * against;
            features[row, Feature.StandIn] = LogOdds.Of(chance * features[row, Feature.Vacancy]);
            foreach (var absent in cells.AbsentOf(contract))
            {
                if (cells.Role(absent) == cells.Role(row))
                    features.Raise(absent, Feature.StandIn, LogOdds.Of(chance * Votes[absent]));
            }
        }
    }
}
