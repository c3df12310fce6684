using System.Globalization;
using Notf.Flags;
using Notf.Flags.Trials;
using Notf.Ingest.Names;

namespace Notf.Benchmarks.Flags;

/// <summary>Prints the Markdown tables of docs/measurements/flags.md.</summary>
internal static class Figures
{
    public static readonly FlagKind[] Kinds = Enum.GetValues<FlagKind>();

    /// <summary>As many seeds as the first argument says. They start past those that the method was developed on.</summary>
    public static int[] Seeds(string[] arguments, int usually) =>
        [.. Enumerable.Range(101, arguments.Length > 0 ? int.Parse(arguments[0], CultureInfo.InvariantCulture) : usually)];

    public static bool SharedDataIsThere()
    {
        if (!Checkout.HasSharedData)
            Console.WriteLine(Checkout.NoSharedData);
        return Checkout.HasSharedData;
    }

    public static Trial Shared(string data, int seed, double rate = 0.03, int scale = 1) =>
        SharedTrials.Make(data, seed, rate, scale, NameKeys.Institution);

    public static void Header(params string[] columns) =>
        Console.WriteLine($"\n| {string.Join(" | ", columns)} |\n|{string.Concat(columns.Select(_ => "---|"))}");

    public static void Row(params IEnumerable<string> cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static string Share(double value) => double.IsNaN(value) ? "-" : value.ToString("F2", CultureInfo.InvariantCulture);

    public static Score[] Scores(Trial trial, IEnumerable<Flag> flags)
    {
        var all = flags.ToList();
        return Array.ConvertAll(Kinds, kind => trial.Score(all, kind));
    }

    /// <summary>The mean average precision, spurious / missing.</summary>
    public static string Precision(IEnumerable<Score[]> runs)
    {
        var all = runs.ToList();
        return string.Join(" / ", Kinds.Select(kind => Share(all.Average(run => run[(int)kind].AveragePrecision))));
    }

    public static Score Pooled(IReadOnlyCollection<Score[]> runs, FlagKind kind) =>
        new([.. runs.SelectMany(run => run[(int)kind].Flags)], runs.Sum(run => run[(int)kind].Errors));
}
