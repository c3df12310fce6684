using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Notf.Common;
using Notf.Reports.Pages;
using Notf.Reports.Pages.Charts;
using Notf.Reports.Pages.Views;

namespace Notf.Worker.Experiments;

/// <summary>The paper's panels as one self-contained page, drawn with the report's charts.</summary>
internal sealed class ExperimentPage(TrialResult[] results) : ComponentBase
{
    private const string Style = """
        main { display: grid; grid-template-columns: repeat(auto-fill, minmax(320px, 1fr)); gap: 0 14px; align-content: start; }
        main > header { grid-column: 1 / -1; margin-block: 8px 12px; }
        main > header p { max-width: 110ch; }
        .series-3 { --tone: var(--missing); }
        .chart polyline.series-3 { stroke-dasharray: 5 3; }
        """;

    private static readonly Panel[] Panels =
    [
        new("False positives against the truth", "Cells", "In the model, and not planted.", run => run.AgainstTruth.FalsePositives, 0.1),
        new("False negatives against the truth", "Cells", "Planted, and not in the model.", run => run.AgainstTruth.FalseNegatives),
        new("Squared error against the truth", "Mean", "Of weights, not only of cells.", run => run.AgainstTruth.MeanSquared, 1e-4),
        new("Exact recoveries", "% of seeds", "The model's cells are the planted ones.", run => run.IsExact ? 100 : 0),
        new("False positives against the observation", "Cells", "In the model, and not observed.",
            run => run.AgainstObserved.FalsePositives, 0.1),
        new("False negatives against the observation", "Cells", "Observed, and not in the model.",
            run => run.AgainstObserved.FalseNegatives),
        new("Squared error against the observation", "Mean", "Of weights, not only of cells.",
            run => run.AgainstObserved.MeanSquared, 1e-4),
        new("Iterations", "ADMM iterations", "To convergence, or the limit of 1,000.", run => run.Iterations, 1),
    ];

    public static string Render(TrialResult[] results)
    {
        using var services = new ServiceCollection().AddSingleton(results).BuildServiceProvider();
        using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        var panels = renderer.Dispatcher.InvokeAsync(async () => (await renderer.RenderComponentAsync<ExperimentPage>()).ToHtmlString());
        var seeds = results.DistinctBy(result => result.Trial.Seed).Count();
        return $"""
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Notf: the paper's experiments</title>
            <style>{Bundle.Style}{Style}</style>
            <main>
            <header>
            <h1>The paper's experiments</h1>
            <p>Three communities are planted in a 50 x 20 x 10 tensor and cells are flipped at random.
            L0, L1 and L2 are the paper's method with
            each loss; notf, dashed, is the default. Each point is the mean of {Plural.Of(seeds, "seed")}.
            On logarithmic axes, zero is drawn on the lowest line.</p>
            </header>
            {panels.GetAwaiter().GetResult()}
            </main>
            </html>
            """;
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.AddMarkupContent(
            0, "<header><h2>More noise</h2><p>The paper's method is told the true rank; notf chooses its own.</p></header>");
        builder.AddContent(1, Draw(Sweep.Noise, "Cells flipped, %", trial => trial.NoisePercent));
        builder.AddMarkupContent(
            2, "<header><h2>Too high a rank</h2><p>With 10% of cells flipped. For notf the rank is an upper bound.</p></header>");
        builder.AddContent(3, Draw(Sweep.Rank, "Rank", trial => trial.Rank!.Value));
    }

    private RenderFragment Draw(Sweep sweep, string xTitle, Func<Trial, int> x) => builder =>
    {
        foreach (var panel in Panels)
        {
            var lines = results.Where(result => result.Trial.Sweep == sweep).GroupBy(result => result.Trial.Contender.Name).Select(line =>
                new Series(
                    line.Key,
                    [.. line.GroupBy(result => x(result.Trial)).Select(point => new Point(point.Key, point.Average(panel.Measure)))]));
            var chart = Chart.OfLines(xTitle, panel.Unit, logarithmic: false, [.. lines]);
            if (panel.LogFrom is { } lowest)
            {
                chart = chart with
                { Y = ChartAxis.Powers(chart.Lines.SelectMany(line => line.Points, (_, point) => point.Y).Append(lowest)) };
            }

            builder.AddContent(0, Figures.Figure(panel.Title, panel.Caption, chart));
        }
    };

    /// <summary>A logarithmic axis reaches down to <c>LogFrom</c> at least, so that zero does not look like a real count.</summary>
    private sealed record Panel(string Title, string Unit, string Caption, Func<TrialResult, double> Measure, double? LogFrom = null);
}
