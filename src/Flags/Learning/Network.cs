using Notf.Flags.Evidence;

namespace Notf.Flags.Learning;

/// <summary>
/// A small neural network from a cell's clues to its scores. It is written here because the loss (see <see cref="Mixture"/>) is none
/// that ML.NET's trainers offer, and a tensor library would add native binaries far larger than Notf to multiply matrices of 64 by 64.
/// </summary>
internal sealed class Network(Random random)
{
    public const int Batch = 128;
    public const int Outputs = Layer.Columns;
    private const int Wide = 2 * Layer.Columns;
    private const int Narrow = Layer.Columns;

    private readonly Layer first = new(Clues.Width, Wide, 0.5f, 0, random);
    private readonly Layer second = new(Wide, Narrow, 1, 0, random);
    private readonly Layer last = new(Narrow, Outputs, 0.3f, -5, random);

    /// <summary>Fills the scores of the first <paramref name="count"/> rows of the pass's input.</summary>
    public void Forward(Pass pass, int count)
    {
        var rows = count + count % 2;
        first.Forward(pass.Input, pass.First.AsSpan(0, rows * Wide), 0);
        second.Forward(pass.First, pass.Second.AsSpan(0, rows * Narrow), 0);
        last.Forward(pass.Second, pass.Scores.AsSpan(0, rows * Outputs), -30);
    }

    /// <summary>Takes one step on a full batch whose scores have been replaced by the loss's slopes.</summary>
    public void Learn(Pass pass, float rate)
    {
        last.Backward(pass.Second, pass.Scores, pass.SecondSlope);
        second.Backward(pass.First, pass.SecondSlope, pass.FirstSlope);
        last.Learn(pass.Second, pass.Scores, rate);
        second.Learn(pass.First, pass.SecondSlope, rate);
        first.Learn(pass.Input, pass.FirstSlope, rate);
    }

    /// <summary>One thread's room for a batch.</summary>
    internal sealed class Pass
    {
        public float[] Input { get; } = new float[Batch * Clues.Width];

        public float[] First { get; } = new float[Batch * Wide];

        public float[] FirstSlope { get; } = new float[Batch * Wide];

        public float[] Second { get; } = new float[Batch * Narrow];

        public float[] SecondSlope { get; } = new float[Batch * Narrow];

        public float[] Scores { get; } = new float[Batch * Outputs];

        public Span<float> InputOf(int row) => Input.AsSpan(row * Clues.Width, Clues.Width);

        public Span<float> ScoresOf(int row) => Scores.AsSpan(row * Outputs, Outputs);
    }
}
