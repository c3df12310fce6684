using CsCheck;
using Notf.Reports.Pages.Charts;

namespace Notf.Reports.Tests.Pages;

public sealed class ChartTests
{
    [Fact]
    public void A_histogram_counts_every_value_in_few_bars() =>
        Gen.OneOf(Gen.Long[0, 5], Gen.Long[0, 100_000]).List[0, 300].ForAll(values =>
        {
            var chart = Chart.Histogram("x", "y", values);
            return chart.Bars.Sum(bar => bar.Count) == values.Count && chart.Bars.Count <= 24
                && chart.Bars.All(bar => bar.Count <= chart.Y.Ticks[^1]);
        });

    [Fact]
    public void A_bar_is_labelled_with_both_its_ends()
    {
        var bars = Chart.Histogram("x", "y", [.. Enumerable.Range(0, 200).Select(value => (long)value), 5000]).Bars;

        Assert.Equal([new("0–9", 10), new("190+", 11)], new[] { bars[0], bars[^1] });
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_point_lies_inside_the_axes(bool logarithmic) =>
        Gen.OneOf(Gen.Const(0.0), Gen.Double[-30, 12].Select(power => Math.Pow(10, power))).List[1, 5].ForAll(values =>
        {
            var chart = Chart.OfLines("x", "y", logarithmic, new Series("s", [.. values.Select((y, x) => new Point(x, y))]));
            return chart.Y.Ticks.Count <= 6 && values.All(value => chart.Y.Position(value) is >= 0 and <= 1.000001);
        });

    [Fact]
    public void A_long_line_is_thinned_and_keeps_its_ends()
    {
        var line = Chart.OfLines("x", "y", false, new Series("s", [.. Enumerable.Range(1, 9000).Select(x => new Point(x, x))])).Lines[0];

        Assert.Equal((200, 1.0, 9000.0), (line.Points.Count, line.Points[0].X, line.Points[^1].X));
    }
}
