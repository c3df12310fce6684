using System.Globalization;

namespace Notf.Reports.Pages.Charts;

/// <summary>A scale between round numbers.</summary>
internal sealed record ChartAxis(IReadOnlyList<double> Ticks, bool Logarithmic)
{
    private const int MostIntervals = 5;

    /// <summary>From zero, in whole steps of 1, 2 or 5 times a power of ten.</summary>
    public static ChartAxis Counting(double largest)
    {
        var step = RoundStep(largest / MostIntervals);
        return new ChartAxis(
            [.. Enumerable.Range(0, 1 + Math.Max(1, (int)Math.Ceiling(largest / step))).Select(tick => (double)tick * step)], false);
    }

    /// <summary>In powers of ten around the positive values. Zero is drawn on the lowest.</summary>
    public static ChartAxis Powers(IEnumerable<double> values)
    {
        var exponents = values.Where(value => value > 0).Select(Math.Log10).DefaultIfEmpty(0).ToList();
        var top = (int)Math.Ceiling(exponents.Max());
        var span = Math.Clamp(top - (int)Math.Floor(exponents.Min()), 1, 10);
        var step = (span + MostIntervals - 1) / MostIntervals;
        var intervals = (span + step - 1) / step;
        return new ChartAxis([.. Enumerable.Range(-intervals, intervals + 1).Select(tick => Math.Pow(10, top + (tick * step)))], true);
    }

    /// <summary>The least of 1, 2, 5, 10, 20... that is at least the given size.</summary>
    public static long RoundStep(double size)
    {
        var power = (long)Math.Pow(10, Math.Floor(Math.Log10(Math.Max(size, 1))));
        return power * (size <= power ? 1 : size <= 2 * power ? 2 : size <= 5 * power ? 5 : 10);
    }

    public static string Label(double tick) => tick.ToString(tick switch
    {
        >= 1e9 or (> 0 and < 1e-4) => "0e0",
        >= 1e6 => "#,0,,.#M",
        >= 1e3 => "#,0,.##k",
        _ => "#,0.####",
    }, CultureInfo.InvariantCulture);

    /// <summary>Where a value lies, from 0 at the first tick to 1 at the last.</summary>
    public double Position(double value) =>
        Logarithmic ? Math.Log(Math.Max(value, Ticks[0]) / Ticks[0]) / Math.Log(Ticks[^1] / Ticks[0]) : value / Ticks[^1];
}
