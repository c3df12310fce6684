namespace Notf.Flags.Scoring;

internal static class Ramp
{
    /// <summary>0 at the first value and before it, 1 at the second and beyond, and linear between.</summary>
    public static double Between(double value, double none, double full) => Math.Clamp((value - none) / (full - none), 0, 1);
}
