namespace Notf.Factorize;

/// <summary>
/// Tau from one iteration to the next. A small tau heeds large errors and a large one writes them off, so an adaptive tau starts
/// low and rises whenever the gap between X and O + U stops closing. That also ends the cycles that a fixed tau can fall into.
/// </summary>
internal sealed class Penalty
{
    private const double Growth = 1.2;
    private const double EnoughProgress = 0.8;
    private const double StartShare = 0.4;
    private const double Ceiling = 1e12;

    private readonly double goal;
    private readonly bool adapts;
    private double lastGap = double.PositiveInfinity;

    private Penalty(double start, double goal, bool adapts) => (Tau, this.goal, this.adapts) = (start, goal, adapts);

    public double Tau { get; private set; }

    /// <summary>Whether tau has reached the one that was asked for.</summary>
    public bool HasArrived => Tau >= goal;

    public static Penalty Fixed(double tau) => new(tau, tau, adapts: false);

    /// <summary>Starts low enough to heed errors as large as a typical value.</summary>
    public static Penalty Adaptive(double tau, double typicalValue) =>
        new(Math.Max(tau * StartShare / Math.Max(1, typicalValue * typicalValue), 1 / Ceiling), tau, adapts: true);

    /// <summary>Returns the factor by which tau grew.</summary>
    public double Adapt(double gap)
    {
        var stalled = gap >= EnoughProgress * lastGap || !HasArrived;
        lastGap = gap;
        if (!adapts || !stalled || Tau > Ceiling)
            return 1;

        Tau *= Growth;
        return Growth;
    }
}
