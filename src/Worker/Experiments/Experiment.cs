using Notf.Factorize;

namespace Notf.Worker.Experiments;

internal enum Sweep
{
    Noise,
    Rank,
}

/// <summary>A solver in the comparison.</summary>
internal sealed record Contender(string Name, Method Method, double LossPower);

/// <summary>One solver on one tensor. A null rank is chosen by the solver.</summary>
internal sealed record Trial(Sweep Sweep, Contender Contender, int NoisePercent, int? Rank, int Seed);

internal sealed record TrialResult(Trial Trial, int Communities, int Iterations, Errors AgainstTruth, Errors AgainstObserved)
{
    public bool IsExact => AgainstTruth.Mismatches == 0;
}

/// <summary>The paper's two sweeps: noise from 0 to 10% at the true rank, and rank from 3 to 10 at 10% noise.</summary>
internal static class Experiment
{
    public const int MostNoisePercent = 10;
    public const int MostRank = 10;

    public static IReadOnlyList<Contender> Contenders { get; } =
        [new("L0", Method.Paper, 0), new("L1", Method.Paper, 1), new("L2", Method.Paper, 2), new("notf", Method.Notf, 0)];

    public static TrialResult[] Run(int firstSeed, int seeds, int threads, IProgress<string> progress, CancellationToken cancellation)
    {
        var trials = Enumerable.Range(0, seeds).SelectMany(n => Trials(unchecked(firstSeed + n))).ToList();
        var (results, done) = (new TrialResult[trials.Count], 0);
        Parallel.For(0, trials.Count, new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation }, n =>
        {
            results[n] = Run(trials[n], cancellation);
            progress.Report($"Experiment: {Interlocked.Increment(ref done):N0} of {trials.Count:N0} runs");
        });
        cancellation.ThrowIfCancellationRequested();
        return results;
    }

    // In the noise sweep the paper's solvers are told the true rank, and the default is not.
    private static IEnumerable<Trial> Trials(int seed) => Contenders.SelectMany(contender => Enumerable.Concat(
        Enumerable.Range(0, (MostNoisePercent / 2) + 1)
            .Select(
                step => new Trial(Sweep.Noise, contender, 2 * step, contender.Method == Method.Paper ? PlantedTensor.Rank : null, seed)),
        Enumerable.Range(PlantedTensor.Rank, MostRank - PlantedTensor.Rank + 1)
            .Select(rank => new Trial(Sweep.Rank, contender, MostNoisePercent, rank, seed))));

    private static TrialResult Run(Trial trial, CancellationToken cancellation)
    {
        var planted = PlantedTensor.Binary(trial.Seed, trial.NoisePercent / 100.0);
        var options = new FactorizeOptions
        {
            Method = trial.Contender.Method,
            LossPower = trial.Contender.LossPower,
            Rank = trial.Rank,
            Seed = trial.Seed,
            Threads = 1,
        };
        var model = Factorizer.Run(planted.Tensor, options, null, cancellation);
        var cells = PlantedTensor.Product(model.Communities);
        // The default's binary model is a union: a cell in two communities is still one cell.
        cells = options.Method == Method.Notf ? Array.ConvertAll(cells, value => Math.Min(value, 1)) : cells;
        return new TrialResult(
            trial, model.Communities.Count, model.Iterations,
            PlantedTensor.Compare(cells, planted.Truth), PlantedTensor.Compare(cells, planted.Observed));
    }
}
