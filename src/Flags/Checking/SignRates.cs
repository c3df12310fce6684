namespace Notf.Flags.Checking;

/// <summary>
/// How often an extractor's true and false rows show each of some signs, such as a quote that is not in the text. Until its false rows
/// tell otherwise, they are taken to show a sign as often as the true ones, and besides by their error. So the page numbers of an extractor
/// that always gives the printed page weigh nothing, and neither do the sound quotes of one that copies them for its false rows too.
/// </summary>
internal sealed class SignRates
{
    // How many rows the priors are worth.
    private const double Strength = 20;

    private readonly double[] ofTrue;
    private readonly double[] byError;
    private readonly double[] weights;
    private readonly double[] trueRows;
    private readonly double[] falseRows;

    public SignRates(double[] ofTrue, double[] byError)
    {
        (this.ofTrue, this.byError) = (ofTrue, byError);
        (weights, trueRows, falseRows) = (new double[ofTrue.Length], new double[ofTrue.Length], new double[ofTrue.Length]);
        Settle();
    }

    /// <summary>Log-odds of being false.</summary>
    public double WeightOf(int sign) => weights[sign];

    public void Count(int sign, double asTrue, double asFalse) =>
        (trueRows[sign], falseRows[sign]) = (trueRows[sign] + asTrue, falseRows[sign] + asFalse);

    /// <summary>Takes the weights from what was counted since the last call.</summary>
    public void Settle()
    {
        for (var sign = 0; sign < weights.Length; sign++)
        {
            var whenTrue = Math.Max(ofTrue[sign] / 2, Share(trueRows, sign, ofTrue[sign]));
            weights[sign] = Math.Log(Share(falseRows, sign, (1 - byError.Sum()) * whenTrue + byError[sign]) / whenTrue);
        }

        Array.Clear(trueRows);
        Array.Clear(falseRows);

        static double Share(double[] rows, int sign, double prior) => (rows[sign] + Strength * prior) / (rows.Sum() + Strength);
    }
}
