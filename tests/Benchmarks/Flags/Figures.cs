using System.Globalization;
using Notf.Flags;
using Notf.Flags.Scoring;
using Notf.Flags.Trials;
using Notf.Names;

namespace Notf.Benchmarks.Flags;

/// <summary>Prints the Markdown tables of docs/measurements/flags.md.</summary>
internal static class Figures
{
    public static SharedTrials Shared { get; } = new(NameKeys.Institution);

    /// <summary>As many seeds as the first argument says. They start past those that the method was developed on.</summary>
    public static int[] Seeds(string[] arguments, int usually) =>
        [.. Enumerable.Range(301, arguments.Length > 0 ? int.Parse(arguments[0], CultureInfo.InvariantCulture) : usually)];

    public static bool SharedDataIsThere()
    {
        if (!Checkout.HasSharedData)
            Console.WriteLine(Checkout.NoSharedData);
        return Checkout.HasSharedData;
    }

    public static void Header(params string[] columns) =>
        Console.WriteLine($"\n| {string.Join(" | ", columns)} |\n|{string.Concat(columns.Select(_ => "---|"))}");

    public static void Row(params IEnumerable<string> cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static string Share(double value) => double.IsFinite(value) ? value.ToString("F2", CultureInfo.InvariantCulture) : "-";

    public static void ScoreHeader(string first) =>
        Header(first, "Rarity", "Three counts", "Spurious", "Shown", "Right", "Missing", "Shown", "Right");

    /// <summary>Prints a row under <see cref="ScoreHeader"/>, of means over the trials, and returns their scores by kind.</summary>
    public static Score[][] ScoreRow(string name, IEnumerable<Trial> trials)
    {
        var runs = trials.Select(trial => (Trial: trial, Flags: trial.Flags())).ToList();
        var scores = Array.ConvertAll(Enum.GetValues<FlagKind>(), kind => runs.Select(run => run.Trial.Score(run.Flags, kind)).ToArray());
        Func<Trial, Score>[] baselines = [Rarity.Score, ThreeCounts.Score];
        Row([name, .. baselines.Select(baseline => Share(runs.Average(run => baseline(run.Trial).AveragePrecision))),
            .. scores.SelectMany(ofKind => Pooled(ofKind) is { Errors: > 0 } all
            ? new[] { Share(ofKind.Average(score => score.AveragePrecision)), Share(all.Recall()), Share(all.Precision()) }
            : ["-", "-", "-"])]);
        return scores;
    }

    /// <summary>
    /// Average precision by the model alone, spurious / missing, where there are such errors. Every judged cell is ranked.
    /// </summary>
    public static string Precision(Trial trial, Assessment assessment, FlagModel model, string format = "F2")
    {
        assessment.Score(model);
        return string.Join(" / ", Enum.GetValues<FlagKind>().Select(kind => Rank(trial, assessment, kind)).Where(score => score.Errors > 0)
            .Select(score => score.AveragePrecision.ToString(format, CultureInfo.InvariantCulture)));
    }

    /// <summary>The cells of one kind, with the probabilities last scored.</summary>
    public static Score Rank(Trial trial, Assessment assessment, FlagKind kind) => trial.Score(
        Enumerable.Range(0, assessment.Cells.Count).Where(cell => assessment.Cells.Kind(cell) == kind)
            .Select(cell => (assessment.Cells.Triple(cell), (double)assessment.Probabilities[cell])),
        kind);

    public static FlagModel Without(params EvidenceKind[] kinds) =>
        FlagModel.Trained.With(model => model with { Terms = Array.FindAll(model.Terms, term => !kinds.Contains(term.Evidence)) });

    public static Score Pooled(IReadOnlyCollection<Score> scores) =>
        new([.. scores.SelectMany(score => score.Flags)], scores.Sum(score => score.Errors));
}
