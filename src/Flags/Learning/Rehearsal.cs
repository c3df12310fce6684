using System.Runtime.CompilerServices;
using Notf.Flags.Evidence;

namespace Notf.Flags.Learning;

/// <summary>
/// Trains a judge with no labels: plants errors in copies of the market, learns to find them, and estimates from the original
/// cells that look the same how many errors the market has of its own.
/// </summary>
internal sealed class Rehearsal(SeatTable table, Background background, int seed, Workers workers)
{
    private const int Rounds = 4;
    private const int StepsPerRound = 160;
    private const float LearningRate = 0.009f;
    private const double LargestDose = 0.09;

    // The rows to examine in all: a small market many times over, a part of a large one.
    private const int FewestRows = 140_000;
    private const int MostRows = 600_000;
    private const int MostTimesOver = 32;

    // Errors go only into the contracts that a copy examines, at most this share, so that their neighbours stay about as clean as the market's.
    private const double MostOpen = 0.4;

    private readonly Random random = new(seed);
    private readonly Planter planter = new(table, new Random(~seed));
    private readonly Labeller labeller = new();
    private readonly Judge judge = new(seed);
    private readonly Queue<int> waiting = new();

    // By cause, the mean share of the examined rows that was planted.
    private readonly double[] meanDoses = new double[Mixture.Causes];
    private int examined;

    public Judge Run(IReadOnlyCollection<Cause> causes, IProgress<string>? progress)
    {
        double[] firstDoses = [.. Enum.GetValues<Cause>().Select(cause => causes.Contains(cause) ? CauseProfile.Of(cause).Dose : 0)];
        var doses = firstDoses;
        var rows = Math.Min((double)MostTimesOver * table.Rows.Length, Math.Clamp(table.Rows.Length, FewestRows, MostRows));
        var contractsPerRound = (int)Math.Ceiling(rows / table.Rows.Length * table.Contracts / Rounds);
        var steps = (int)(StepsPerRound * Math.Max(0.4, Math.Pow(rows / FewestRows, 0.7)));
        for (var round = 1; round <= Rounds; round++)
        {
            progress?.Report($"Learning from planted errors, round {round} of {Rounds}");
            var earlier = meanDoses.ToArray();
            var copies = Math.Ceiling(contractsPerRound / Math.Ceiling(MostOpen * table.Contracts));
            for (var copy = 0; copy < copies; copy++)
                Examine(doses, NextContracts((int)Math.Ceiling(contractsPerRound / copies)));
            if (round > 1)
                Rebase(earlier);
            Train(new Lesson(steps, LearningRate, LearningRate / 4, Blur: 0.35f));

            // Later copies have more of the causes that the market turns out to have.
            doses = [.. firstDoses.Select((dose, cause) => 0.7 * dose + Math.Min(LargestDose, judge.Mixture.Ratios[cause] * meanDoses[cause]))];
        }

        // Blurred clues blur the probabilities too, so the last lesson is nearly sharp.
        Train(new Lesson(steps, LearningRate / 2, 0, Blur: 0.05f));
        return judge;
    }

    /// <summary>Most cells are plainly sound and teach little, so only this share of those like it is kept, and weighted up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float Interest(Span<float> odds, Label label)
    {
        if (label.IsPlanted)
            return 1;
        if (odds.IsEmpty)
            return label.IsOriginal ? 0.25f : 0.5f;
        var planted = 0f;
        foreach (var value in odds[..Mixture.Slots])
            planted += value;
        return Math.Clamp(3 * planted, label.IsOriginal ? 0.04f : 0.12f, 1);
    }

    /// <summary>Deals the contracts from shuffled packs, so that all are examined about equally often.</summary>
    private int[] NextContracts(int count)
    {
        while (waiting.Count < count)
        {
            var pack = Enumerable.Range(0, table.Contracts).ToArray();
            random.Shuffle(pack);
            Array.ForEach(pack, waiting.Enqueue);
        }

        return [.. Enumerable.Range(0, count).Select(_ => waiting.Dequeue()).Distinct().Order()];
    }

    private void Examine(double[] doses, int[] contracts)
    {
        var copy = planter.Plant(doses, contracts);
        labeller.Open(copy);
        var (dossier, salt) = (new Dossier(copy.Table, background, workers), random.Next());
        var found = new List<(FlagKind Kind, Example Example)>[contracts.Length];
        workers.For(contracts.Length, () => new Judge.Desk(dossier), (at, desk) => found[at] = Examples(contracts[at], desk, salt));
        for (var at = 0; at < contracts.Length; at++)
            found[at].ForEach(entry => judge.Add(contracts[at], entry.Kind, entry.Example));
        examined += contracts.Length;
        judge.TimesOver = (double)examined / table.Contracts;
        for (var cause = 0; cause < doses.Length; cause++)
            meanDoses[cause] += (doses[cause] - meanDoses[cause]) * contracts.Length / examined;
    }

    private List<(FlagKind, Example)> Examples(int contract, Judge.Desk desk, int salt)
    {
        var examples = new List<(FlagKind, Example)>();

        // A golden-ratio sequence from the contract's own start, so that no thread's order matters.
        var draw = (uint)(contract * 0x2545F491 + salt);
        judge.Hear(contract, desk, splits: 1, [MethodImpl(MethodImplOptions.AggressiveOptimization)] (kind, seat, clues, odds) =>
        {
            var (institution, role) = desk.Table.Seats[seat];
            var label = labeller.Of(kind, new Triple(contract, institution, role), desk.Examiner.Headcount(role));
            var chance = Interest(odds, label);
            if ((draw += 0x9E3779B9) <= chance * uint.MaxValue)
                examples.Add((kind, new Example(clues.ToArray(), label, 1 / chance)));
        });
        return examples;
    }

    /// <summary>The ratios count the market's errors per planted one, so they move when the mean doses do.</summary>
    private void Rebase(double[] earlierDoses) =>
        judge.Mixture = new([.. judge.Mixture.Ratios.Select((ratio, at) => ratio == 0 ? 0 : ratio * earlierDoses[at] / meanDoses[at])]);

    private void Train(Lesson lesson)
    {
        var samples = new ErrorRates.Sample[judge.Learners.Length];
        workers.Each(samples.Length, at =>
        {
            judge.Learners[at].Train(lesson, judge.Mixture, workers.Cancellation);
            samples[at] = ErrorRates.Blatant(judge.Learners[at], judge.Mixture);
        });
        judge.Mixture = ErrorRates.Estimate(samples, judge.Mixture, Judge.Splits * judge.TimesOver, meanDoses, table);
    }
}
