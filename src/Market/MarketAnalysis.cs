using Notf.Factorize;

namespace Notf.Market;

/// <summary>The market step of a run. Most of it needs no communities, and can be done while they are sought.</summary>
internal sealed class MarketAnalysis
{
    /// <summary>The teams' solver needs as much memory as the communities', so in a larger market it waits for that one.</summary>
    private const int MostRowsForTwoSolvers = 1_000_000;

    private readonly FactorizeOptions options;
    private readonly Workers workers;
    private readonly Lazy<MarketFigures> figures;
    private readonly Folds? folds;

    private MarketAnalysis(Occurrences market, FactorizeOptions options, bool? stability, CancellationToken cancellation)
    {
        (this.options, workers) = (options, new Workers(options.Threads, cancellation));
        figures = new(() => new MarketFigures(new MarketStructure(market, workers), workers));
        if (Stability.IsPossible(market) && (stability ?? Stability.IsCheap(market, options)))
            folds = new Folds(market, options, cancellation);
    }

    /// <summary>Starts at once where all cores may be used, since the search for communities leaves some idle.</summary>
    /// <param name="options">Those that will give the model.</param>
    /// <param name="stability">Whether to measure it; when null, only where that is cheap.</param>
    public static MarketAnalysis Begin(
        Occurrences market, FactorizeOptions options, bool? stability, CancellationToken cancellation = default)
    {
        var analysis = new MarketAnalysis(market, options, stability, cancellation);
        // A failure is kept by its lazy value, and thrown to whoever asks for it.
        if (options.Threads >= Math.Max(2, Environment.ProcessorCount))
            _ = Task.Factory.StartNew(analysis.WorkAhead, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        return analysis;
    }

    public MarketFindings Finish(Factorization model)
    {
        if (folds is not null)
            workers.Each(workers.Threads, _ => folds.AnalyseRemaining());
        return new MarketFindings(figures.Value, model, folds, workers)
        {
            Notes = ModelFit.Warning(figures.Value.Structure.Table, model, options) is { } warning ? [warning] : [],
        };
    }

    private void WorkAhead()
    {
        var structure = figures.Value.Structure;
        if (structure.Table.Rows.Length <= MostRowsForTwoSolvers)
            _ = structure.Teams;
        folds?.AnalyseRemaining();
    }
}
