using System.Runtime.CompilerServices;
using Notf.Flags.Evidence;

namespace Notf.Flags.Learning;

/// <summary>A cell of a planted copy. Its weight is the number of cells that it stands for.</summary>
internal sealed record Example(float[] Clues, Label Label, float Weight);

/// <summary>So many steps, with a learning rate that moves evenly from the first to the last.</summary>
/// <param name="Blur">The noise added to the clues, in standard deviations, so that single cells cannot be learned by heart.</param>
internal readonly record struct Lesson(int Steps, float FirstRate, float LastRate, float Blur);

/// <summary>Learns one kind of flag from examples.</summary>
internal sealed class Learner(int seed)
{
    private readonly float[] noise = new float[16384];
    private readonly Random random = new(seed);
    private readonly Network network = new(new Random(seed + 1));
    private readonly float[] centre = new float[Clues.Width];
    private readonly float[] scale = new float[Clues.Width];

    public List<Example> Examples { get; } = [];

    /// <summary>The examples from the contracts that this learner judges, and so never learns from.</summary>
    public List<Example> HeldOut { get; } = [];

    public bool IsTrained { get; private set; }

    /// <summary>Scores the first cells of the pass, and spends their clues.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Score(Network.Pass pass, int count)
    {
        for (var row = 0; row < count; row++)
        {
            var clues = Layer.Vectors(pass.InputOf(row));
            for (var at = 0; at < clues.Length; at++)
                clues[at] = (clues[at] - Layer.Vectors(centre)[at]) * Layer.Vectors(scale)[at];
        }

        network.Forward(pass, count);
    }

    /// <summary>The odds of every held-out example, in order.</summary>
    public float[] ScoreHeldOut(Mixture mixture)
    {
        var (pass, odds) = (new Network.Pass(), new float[HeldOut.Count * Network.Outputs]);
        for (var start = 0; start < HeldOut.Count; start += Network.Batch)
        {
            var count = Math.Min(Network.Batch, HeldOut.Count - start);
            for (var row = 0; row < count; row++)
                HeldOut[start + row].Clues.CopyTo(pass.InputOf(row));
            Score(pass, count);
            pass.Scores.AsSpan(0, count * Network.Outputs).CopyTo(odds.AsSpan(start * Network.Outputs));
        }

        mixture.Exponentiate(odds);
        return odds;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Train(Lesson lesson, Mixture mixture, CancellationToken cancellation)
    {
        if (Examples.Count == 0)
            return;
        if (!IsTrained)
            Standardize();
        IsTrained = true;
        var (pass, batch) = (new Network.Pass(), new Example[Network.Batch]);
        for (var step = 0; step < lesson.Steps && !cancellation.IsCancellationRequested; step++)
        {
            for (var row = 0; row < batch.Length; row++)
                (batch[row] = Examples[random.Next(Examples.Count)]).Clues.CopyTo(pass.InputOf(row));
            for (var row = 0; row < batch.Length; row++)
                Blur(pass.InputOf(row), lesson.Blur);
            Score(pass, batch.Length);
            mixture.Exponentiate(pass.Scores);
            for (var row = 0; row < batch.Length; row++)
                mixture.Slope(pass.ScoresOf(row), batch[row].Label, batch[row].Weight / batch.Length);
            network.Learn(pass, float.Lerp(lesson.FirstRate, lesson.LastRate, (float)step / lesson.Steps));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Blur(Span<float> values, float deviations)
    {
        var clues = Layer.Vectors(values);
        var jitter = Layer.Vectors(noise.AsSpan(random.Next(noise.Length - Clues.Width), Clues.Width));
        for (var at = 0; at < clues.Length; at++)
            clues[at] += jitter[at] * deviations / Layer.Vectors(scale)[at];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Standardize()
    {
        for (var at = 0; at < noise.Length; at++)
            noise[at] = 2 * (random.NextSingle() + random.NextSingle() + random.NextSingle() - 1.5f);
        var (sums, squares) = (new double[Clues.Width], new double[Clues.Width]);
        foreach (var example in Examples)
        {
            for (var clue = 0; clue < Clues.Width; clue++)
                (sums[clue], squares[clue]) = (sums[clue] + example.Clues[clue], squares[clue] + example.Clues[clue] * example.Clues[clue]);
        }

        for (var clue = 0; clue < Clues.Width; clue++)
        {
            centre[clue] = (float)(sums[clue] / Examples.Count);

            // The floor keeps a clue that hardly varies from being blown up into noise.
            scale[clue] = (float)(1 / Math.Sqrt(Math.Max(0, squares[clue] / Examples.Count - centre[clue] * centre[clue]) + 0.04));
        }
    }
}
