using Notf.Db;
using Notf.Names;
using Notf.Tables;

namespace Notf.Benchmarks;

/// <summary>
/// A reviewer who knows the answers works down the queue. A mistake costs one decision, and one more for each member that has to be
/// decided against the rest; a linked pair is one member, unless only half of it is right.
/// </summary>
internal sealed class ReviewBenchmark : IBenchmark
{
    private static readonly double[] Shares = [0.5, 0.8, 1];
    private static readonly RoleVocabulary Roles = new();

    public string Name => "review";

    public string Description =>
        "Decisions for the same cleaning, by mistake and by flag [default: the demo and the real errors; or folders]";

    public void Run(string[] arguments)
    {
        Console.WriteLine("| Data | Flags | Right | Mistakes | Half: by flag, by mistake | 80% | All |\n|---|--:|--:|--:|--:|--:|--:|");
        using var folder = new TempFolder();
        if (arguments is [])
        {
            ChildProcess.Notf(folder.Path, "demo").Succeeded();
            Measure("demo", folder["notf-demo/notf.db"], folder["notf-demo/planted-errors.csv"], null);
        }

        foreach (var data in arguments is [] && Checkout.HasSharedData
            ? [.. Directory.GetDirectories(Checkout.Shared("data/real-errors")).Order()] : arguments)
        {
            var (name, scored) = (Path.GetFileName(data), Path.Combine(data, "scored.csv"));
            ChildProcess.Notf(folder.Path, "run", Path.GetFullPath(Path.Combine(data, "occurrences.csv")), "--db",
                $"{name}.db").Succeeded();
            Measure(name, folder[$"{name}.db"], Path.Combine(data, "errors.csv"), File.Exists(scored) ? scored : null);
        }
    }

    private static void Measure(string name, string databasePath, string errorsPath, string? scoredPath)
    {
        using var database = Database.Open(databasePath);
        var errors = Read(errorsPath)
            .Select(row => Key(row.Text("kind")!, row.Text("contract")!, row.Text("institution")!, row.Text("role")!)).ToHashSet();
        var scored = scoredPath is null ? null : Read(scoredPath).Select(row => row.Text("contract")).ToHashSet();
        var kinds = errors.Select(error => error.Kind).ToHashSet();
        var flags = database.Query(
                """
                select flag_id, linked_flag_id, mistake_id, expected_errors, kind, f.contract, f.institution, f.role
                from flags f join mistake_flags using (flag_id) join mistakes using (mistake_id) order by f.probability desc, flag_id
                """,
                row => (Kind: row.Text(4), Contract: row.Text(5), Flag: new LabelledFlag(
                    row.Text(0), row.TextOrNull(1), row.Text(2), row.Double(3),
                    errors.Contains(Key(row.Text(4), row.Text(5), row.Text(6), row.Text(7))))))
            .Where(row => kinds.Contains(row.Kind) && scored?.Contains(row.Contract) != false).Select(row => row.Flag).ToList();
        var mistakes = flags.GroupBy(flag => flag.Mistake).OrderByDescending(members => members.First().ExpectedErrors)
            .ThenBy(members => members.Key, StringComparer.Ordinal)
            .Select(members => (Cost: Cost(members), Fixed: members.Count(flag => flag.IsRight))).ToList();

        var right = flags.Count(flag => flag.IsRight);
        var needed = Shares.Select(
            share => $"{Needed(flags.Select(flag => (1, flag.IsRight ? 1 : 0)), share * right):N0}, {Needed(mistakes, share * right):N0}");
        Console.WriteLine($"| {name} | {flags.Count:N0} | {right:N0} | {mistakes.Count:N0} | {string.Join(" | ", needed)} |");
    }

    private static int Cost(IEnumerable<LabelledFlag> members)
    {
        var verdicts = members.DistinctBy(flag => (flag.Id[0] == 's' ? flag.Id : flag.LinkedId ?? flag.Id, flag.IsRight)).ToList();
        return 1 + Math.Min(verdicts.Count(flag => flag.IsRight), verdicts.Count(flag => !flag.IsRight));
    }

    private static int Needed(IEnumerable<(int Cost, int Fixed)> queue, double errors)
    {
        var (cost, done) = (0, 0);
        foreach (var item in queue.TakeWhile(_ => done < errors))
            (cost, done) = (cost + item.Cost, done + item.Fixed);
        return cost;
    }

    private static IEnumerable<TableRecord> Read(string path) => TableFile.Read(path, ["contract"], new(), default).Rows;

    private static (string Kind, string, string, string) Key(string kind, string contract, string institution, string role) =>
        (kind, NameKeys.Contract(contract), NameKeys.Institution(institution), RoleVocabulary.KeyOf(Roles.Resolve(role)[0]));

    private sealed record LabelledFlag(string Id, string? LinkedId, string Mistake, double ExpectedErrors, bool IsRight);
}
