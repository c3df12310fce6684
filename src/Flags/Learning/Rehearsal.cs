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
    private const double LargestDose = 0.07;

    // The rows to examine in all: several copies of a small market, part of one copy of a large one.
    private const int FewestRows = 140_000;
    private const int MostRows = 600_000;
    private const int MostCopies = 32;

    private readonly Random random = new(seed);
    private readonly Judge judge = new(seed);
    private readonly Queue<int> waiting = new();
    private readonly Labeller labeller = new();
    private Dossier dossier = null!;

    // By cause: the share of the rows changed in the next copy, in the current copy, and on average in all that was examined.
    private double[] nextDoses = [];
    private double[] currentDoses = [];
    private readonly double[] meanDoses = new double[Mixture.Causes];
    private int examined;

    public Judge Run(IReadOnlyCollection<Cause> causes, IProgress<string>? progress)
    {
        var firstDoses = nextDoses = [.. Enum.GetValues<Cause>().Select(cause => causes.Contains(cause) ? CauseProfile.Of(cause).Dose : 0)];
        var planter = new Planter(table, random);
        var rows = Math.Min((long)MostCopies * table.Rows.Length, Math.Clamp(table.Rows.Length, FewestRows, MostRows));
        var contractsPerRound = (int)Math.Ceiling((double)rows / table.Rows.Length * table.Contracts / Rounds);
        var steps = (int)(StepsPerRound * Math.Max(0.4, Math.Pow((double)rows / FewestRows, 0.7)));
        for (var round = 1; round <= Rounds; round++)
        {
            progress?.Report($"Learning from planted errors, round {round} of {Rounds}");
            var earlier = meanDoses.ToArray();
            while (examined < round * contractsPerRound)
            {
                if (waiting.Count == 0)
                    StartCopy(planter.Plant(currentDoses = nextDoses));
                Collect(Math.Min(round * contractsPerRound - examined, waiting.Count));
            }

            if (round > 1)
                judge.Mixture = new Mixture([.. judge.Mixture.Ratios.Select((ratio, cause) => ratio == 0 ? 0 : ratio * earlier[cause] / meanDoses[cause])]);
            Train(new Lesson(steps, LearningRate, LearningRate / 4, Blur: 0.35f));

            // Later copies have more of the causes that the market turns out to have.
            nextDoses = [.. firstDoses.Select((dose, cause) => 0.6 * dose + Math.Min(LargestDose, judge.Mixture.Ratios[cause] * meanDoses[cause]))];
        }

        // Blurred clues blur the probabilities too, so the last lesson is nearly sharp.
        Train(new Lesson(steps, LearningRate / 2, 0, Blur: 0.05f));
        return judge;
    }

    private void StartCopy(PlantedCopy copy)
    {
        labeller.Open(copy);
        dossier = new Dossier(copy.Table, background, workers);
        var contracts = Enumerable.Range(0, table.Contracts).ToArray();
        random.Shuffle(contracts);
        Array.ForEach(contracts, waiting.Enqueue);
    }

    private void Collect(int count)
    {
        var contracts = Enumerable.Range(0, count).Select(_ => waiting.Dequeue()).Order().ToArray();
        var found = new List<(FlagKind Kind, Example Example)>[count];
        var salt = random.Next();
        workers.For(count, () => new Judge.Desk(dossier), (at, desk) => found[at] = Examples(contracts[at], desk, salt));
        for (var at = 0; at < count; at++)
            found[at].ForEach(entry => judge.Add(contracts[at], entry.Kind, entry.Example));
        examined += count;
        for (var cause = 0; cause < meanDoses.Length; cause++)
            meanDoses[cause] += (currentDoses[cause] - meanDoses[cause]) * count / examined;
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
            var chance = label.IsPlanted ? 1 : Interest(odds, label);
            if ((draw += 0x9E3779B9) <= chance * uint.MaxValue)
                examples.Add((kind, new Example(clues.ToArray(), label, 1 / chance)));
        });
        return examples;
    }

    /// <summary>Most cells are plainly sound and teach little, so only a few of those are kept, and weighted up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float Interest(Span<float> odds, Label label)
    {
        if (odds.IsEmpty)
            return label.IsOriginal ? 0.25f : 0.5f;
        var planted = 0f;
        foreach (var value in odds[..Mixture.Slots])
            planted += value;
        return Math.Clamp(3 * planted, label.IsOriginal ? 0.04f : 0.12f, 1);
    }

    private void Train(Lesson lesson)
    {
        var samples = new ErrorRates.Sample[judge.Learners.Length];
        workers.Each(samples.Length, at =>
        {
            judge.Learners[at].Train(lesson, judge.Mixture, workers.Cancellation);
            samples[at] = ErrorRates.Blatant(judge.Learners[at], judge.Mixture);
        });
        judge.Mixture = ErrorRates.Estimate(samples, judge.Mixture, (double)Judge.Splits * examined / table.Contracts, meanDoses, table);
    }
}
