using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Notf.Flags.Evidence;

namespace Notf.Flags.Learning;

/// <summary>Receives a cell's clues and its odds (see <see cref="Mixture"/>), which are empty before any training.</summary>
internal delegate void CellVisitor(FlagKind kind, int seat, ReadOnlySpan<float> clues, Span<float> odds);

/// <summary>
/// What has been learned about one market. The contracts are split into halves in two ways, and a contract is judged only by
/// learners that saw the other half: one that saw it would have learned its errors as normal.
/// </summary>
internal sealed class Judge(int seed)
{
    public const int Splits = 2;

    private readonly int[,] planted = new int[2, Mixture.Causes];

    /// <summary>How many times over the examples cover the market.</summary>
    public double TimesOver { get; set; }

    public Learner[] Learners { get; } = [.. Enumerable.Range(0, 4 * Splits).Select(number => new Learner(unchecked(seed + 2 * number)))];

    public Mixture Mixture { get; set; } = new([.. Enumerable.Repeat(1.0, Mixture.Causes)]);

    /// <summary>How many errors of the kind the market is estimated to have among the cells that are examined.</summary>
    public double ExpectedErrors(FlagKind kind) =>
        Enumerable.Range(0, Mixture.Causes).Sum(cause => planted[(int)kind, cause] * Mixture.Believed(cause)) / TimesOver;

    public void Add(int contract, FlagKind kind, Example example)
    {
        if (example.Label.IsPlanted)
            planted[(int)kind, example.Label.Slot]++;
        for (var split = 0; split < Splits; split++)
        {
            Learners[LearnerOf(contract, kind, split)].HeldOut.Add(example);
            Learners[LearnerOf(contract, kind, split) ^ 1].Examples.Add(example);
        }
    }

    /// <summary>Scores the seats that the contract has, in order, and then those that it might lack.</summary>
    /// <param name="splits">How many of the learners' opinions to average.</param>
    public void Hear(int contract, Desk desk, int splits, CellVisitor visit)
    {
        var absent = desk.Examiner.Open(contract);
        Hear(contract, FlagKind.Spurious, desk.Table.SeatsOf(contract), desk, splits, visit);
        Hear(contract, FlagKind.Missing, CollectionsMarshal.AsSpan(absent), desk, splits, visit);
    }

    // Every split parts contracts 2n and 2n + 1, so that both halves have members however few there are.
    private static int LearnerOf(int contract, FlagKind kind, int split) =>
        4 * split + 2 * (int)kind + ((split == 0 ? contract : contract ^ (contract >> split)) & 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Hear(int contract, FlagKind kind, ReadOnlySpan<int> seats, Desk desk, int splits, CellVisitor visit)
    {
        for (var start = 0; start < seats.Length; start += Network.Batch)
        {
            var count = Math.Min(Network.Batch, seats.Length - start);
            for (var row = 0; row < count; row++)
                desk.Examiner.Describe(seats[start + row], kind, desk.CluesOf(row));
            var heard = Score(contract, kind, count, desk, splits);
            for (var row = 0; row < count; row++)
                visit(kind, seats[start + row], desk.CluesOf(row), heard ? desk.OddsOf(row) : []);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Score(int contract, FlagKind kind, int count, Desk desk, int splits)
    {
        var sums = Layer.Vectors(desk.Odds.AsSpan(0, count * Network.Outputs));
        var scores = Layer.Vectors(desk.Pass.Scores);
        sums.Clear();
        var heard = 0;
        for (var split = 0; split < splits; split++)
        {
            if (Learners[LearnerOf(contract, kind, split)] is not { IsTrained: true } learner)
                continue;
            desk.Clues.AsSpan(0, count * Clues.Width).CopyTo(desk.Pass.Input);
            learner.Score(desk.Pass, count);
            for (var at = 0; at < sums.Length; at++)
                sums[at] += scores[at];
            heard++;
        }

        for (var at = 0; at < sums.Length; at++)
            sums[at] /= Math.Max(1, heard);
        Mixture.Exponentiate(desk.Odds.AsSpan(0, count * Network.Outputs));
        return heard > 0;
    }

    /// <summary>One thread's working room.</summary>
    internal sealed class Desk(Dossier dossier)
    {
        public SeatTable Table => dossier.Table;

        public Examiner Examiner { get; } = new(dossier);

        public Network.Pass Pass { get; } = new();

        public float[] Clues { get; } = new float[Network.Batch * Evidence.Clues.Width];

        public float[] Odds { get; } = new float[Network.Batch * Network.Outputs];

        public Span<float> CluesOf(int row) => Clues.AsSpan(row * Evidence.Clues.Width, Evidence.Clues.Width);

        public Span<float> OddsOf(int row) => Odds.AsSpan(row * Network.Outputs, Network.Outputs);
    }
}
