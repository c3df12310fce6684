using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Notf.Flags.Learning;

/// <summary>A dense layer trained by Adam with weight decay. Rows are samples.</summary>
internal sealed class Layer
{
    /// <summary>Widths are multiples of this, the columns that <see cref="Multiply"/> keeps in registers.</summary>
    public const int Columns = 32;

    private const int Step = 8;
    private const float Decay = 0.05f;

    private readonly int inputs;
    private readonly int outputs;

    // A row of weights for each input, then the row of biases.
    private readonly float[] weights;
    private readonly float[] transposed;
    private readonly float[] gradient;
    private readonly float[] momentum;
    private readonly float[] variance;
    private int steps;

    public Layer(int inputs, int outputs, float spread, float bias, Random random)
    {
        (this.inputs, this.outputs) = (inputs, outputs);
        weights = new float[(inputs + 1) * outputs];
        for (var at = 0; at < weights.Length; at++)
            weights[at] = at < inputs * outputs ? (2 * random.NextSingle() - 1) * spread * MathF.Sqrt(6f / inputs) : bias;
        transposed = new float[inputs * outputs];
        (gradient, momentum, variance) = (new float[weights.Length], new float[weights.Length], new float[weights.Length]);
    }

    /// <summary>result = left * right. Left's element (row, inner) is at row * rowStride + inner * innerStride. Rows come in pairs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(ReadOnlySpan<float> left, int rowStride, int innerStride, ReadOnlySpan<float> right, Span<float> result,
        int width)
    {
        var (rows, depth) = (result.Length / width, right.Length / width);
        for (var row = 0; row < rows; row += 2)
        {
            for (var column = 0; column < width; column += Columns)
            {
                Vector256<float> a0 = default, a1 = default, a2 = default, a3 = default, b0 = default, b1 = default, b2 = default, b3 = default;
                for (int inner = 0, at = row * rowStride; inner < depth; inner++, at += innerStride)
                {
                    var line = MemoryMarshal.Cast<float, Vector256<float>>(right.Slice(inner * width + column, Columns));
                    var (a, b) = (Vector256.Create(left[at]), Vector256.Create(left[at + rowStride]));
                    var (r0, r1, r2, r3) = (line[0], line[1], line[2], line[3]);
                    (a0, b0) = (Vector256.MultiplyAddEstimate(a, r0, a0), Vector256.MultiplyAddEstimate(b, r0, b0));
                    (a1, b1) = (Vector256.MultiplyAddEstimate(a, r1, a1), Vector256.MultiplyAddEstimate(b, r1, b1));
                    (a2, b2) = (Vector256.MultiplyAddEstimate(a, r2, a2), Vector256.MultiplyAddEstimate(b, r2, b2));
                    (a3, b3) = (Vector256.MultiplyAddEstimate(a, r3, a3), Vector256.MultiplyAddEstimate(b, r3, b3));
                }

                var upper = Vectors(result.Slice(row * width + column, Columns));
                var lower = Vectors(result.Slice((row + 1) * width + column, Columns));
                (upper[0], upper[1], upper[2], upper[3]) = (a0, a1, a2, a3);
                (lower[0], lower[1], lower[2], lower[3]) = (b0, b1, b2, b3);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector256<float>> Vectors(Span<float> values) => MemoryMarshal.Cast<float, Vector256<float>>(values);

    /// <summary>Outputs below <paramref name="floor"/> are raised to it; zero makes the layer a rectifier.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Forward(ReadOnlySpan<float> input, Span<float> output, float floor)
    {
        Multiply(input, inputs, 1, weights.AsSpan(0, inputs * outputs), output, outputs);
        var biases = Vectors(weights.AsSpan(inputs * outputs));
        var values = Vectors(output);
        for (var row = 0; row < values.Length; row += biases.Length)
        {
            for (var column = 0; column < biases.Length; column++)
                values[row + column] = Vector256.MaxNative(values[row + column] + biases[column], Vector256.Create(floor));
        }
    }

    /// <summary>The loss's slope at the rectified input, from its slope at the output.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Backward(Span<float> input, ReadOnlySpan<float> slope, Span<float> inputSlope)
    {
        for (var from = 0; from < inputs; from++)
        {
            for (var to = 0; to < outputs; to++)
                transposed[to * inputs + from] = weights[from * outputs + to];
        }

        Multiply(slope, outputs, 1, transposed, inputSlope, inputs);
        var slopes = Vectors(inputSlope);
        var values = Vectors(input);
        for (var at = 0; at < slopes.Length; at++)
            slopes[at] &= Vector256.GreaterThan(values[at], Vector256<float>.Zero);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Learn(ReadOnlySpan<float> input, Span<float> slope, float rate)
    {
        Multiply(input, 1, inputs, slope, gradient.AsSpan(0, inputs * outputs), outputs);
        var biases = Vectors(gradient.AsSpan(inputs * outputs));
        var slopes = Vectors(slope);
        biases.Clear();
        for (var row = 0; row < slopes.Length; row += biases.Length)
        {
            for (var column = 0; column < biases.Length; column++)
                biases[column] += slopes[row + column];
        }

        steps++;
        var stride = rate * MathF.Sqrt(1 - MathF.Pow(0.995f, steps)) / (1 - MathF.Pow(0.9f, steps));
        for (var at = 0; at < weights.Length; at += Step)
        {
            // The offset keeps the averages of an idle unit clear of denormal numbers, which are slow.
            var change = Vector256.Create(gradient, at) + Vector256.Create(1e-12f);
            var mean = Vector256.Create(momentum, at) * 0.9f + change * 0.1f;
            var square = Vector256.Create(variance, at) * 0.995f + change * change * 0.005f;
            mean.CopyTo(momentum, at);
            square.CopyTo(variance, at);
            var kept = at < inputs * outputs ? 1 - rate * Decay : 1;
            (Vector256.Create(weights, at) * kept - mean * stride / (Vector256.Sqrt(square) + Vector256.Create(1e-4f))).CopyTo(weights, at);
        }
    }
}
