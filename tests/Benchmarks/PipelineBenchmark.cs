using Notf.Db;

namespace Notf.Benchmarks;

/// <summary>Times `notf run` as a user meets it: a cold process, a new database, from CSV to pages.</summary>
internal sealed class PipelineBenchmark : IBenchmark
{
    public string Name => "pipeline";

    public string Description => "the whole run on each FILE given, or on two extreme shapes; time per step and peak memory";

    public void Run(string[] arguments)
    {
        using var folder = new TempFolder();
        var files = arguments is [] ? ExtremeShapes(folder) : Array.ConvertAll(arguments, Path.GetFullPath);
        double? previous = null;
        foreach (var file in files)
        {
            using var site = new TempFolder();
            var (seconds, megabytes) = MeasuredProcess.Notf(site.Path, "run", file);
            using var database = Database.Open(site["notf.db"]);
            var ratio = previous is null || arguments is [] ? "" : $", {seconds / previous:0.0} times the one before";
            Console.WriteLine($"{file}: {seconds:0.0} s{ratio}, {megabytes} MB");
            Console.WriteLine("  " + database.Text("select format('%,d rows, rank %,d, %,d flags', nonzeros, rank, flags) from runs"));
            Console.WriteLine("  " + MeasuredProcess.StepsOfLastRun(database.Path));
            previous = seconds;
        }
    }

    private static string[] ExtremeShapes(TempFolder folder)
    {
        var random = new Random(1);
        var firms = Enumerable.Range(0, 50_000).Select(_ => $"{random.GetString("abcdefghiklmnoprstuv", 9)} Bank").ToArray();
        return
        [
            Write("all-new.csv", firms.Select((firm, row) => $"D{row},{firm},trustee")),
            Write("one-firm-everywhere.csv", Enumerable.Range(0, 20_000).SelectMany(deal => new[]
            {
                $"D{deal},{firms[0]},trustee", $"D{deal},{firms[random.Next(1, 5000)]},issuer",
                $"D{deal},{firms[random.Next(5000, 5200)]},servicer",
            })),
        ];

        string Write(string name, IEnumerable<string> rows) =>
            folder.Write(name, string.Join('\n', rows.Prepend("contract,institution,role")));
    }
}
