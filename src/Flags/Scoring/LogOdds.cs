namespace Notf.Flags.Scoring;

internal static class LogOdds
{
    // Keeps a share of 0 or 1 within four units of even odds.
    private const float Smoothing = 0.0187f;

    public static double Of(double probability) => Math.Log(probability / (1 - probability));

    public static float OfShare(float share) => MathF.Log((share + Smoothing) / (1 - share + Smoothing));

    public static double OfShare(double share) => OfShare((float)share);

    public static double ToProbability(double logOdds) => 1 / (1 + Math.Exp(-logOdds));
}
