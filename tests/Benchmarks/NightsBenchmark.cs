namespace Notf.Benchmarks;

/// <summary>A first run, a night with nothing new and a night with 1% more contracts, by this build and by another, in turn.</summary>
internal sealed class NightsBenchmark : IBenchmark
{
    public string Name => "nights";

    public string Description => "three nights on the long table FILE, as shares of what the build OTHER/notf.dll takes";

    public void Run(string[] arguments)
    {
        if (arguments is not [var file, var other])
        {
            Console.WriteLine("Give FILE, whose first column is the contract, and the path of another build's notf.dll.");
            return;
        }

        using var tables = new TempFolder();
        Split(file, tables["first.csv"], tables["more.csv"]);
        var theirs = Nights.Of(Path.GetFullPath(other), tables);
        var ours = Nights.Of(ChildProcess.NotfDll, tables);
        Print("First run, s", ours.First.Seconds, theirs.First.Seconds);
        Print("First run, peak MB", ours.First.Megabytes, theirs.First.Megabytes);
        Print("Nothing new, s", ours.Idle.Seconds, theirs.Idle.Seconds);
        Print("1% more, s", ours.Grown.Seconds, theirs.Grown.Seconds);
        Print("1% more, beside the other's first run", ours.Grown.Seconds, theirs.First.Seconds);
        Print("Report, MB", ours.ReportMegabytes, theirs.ReportMegabytes);
        Print("Database, MB", ours.DatabaseMegabytes, theirs.DatabaseMegabytes);

        static void Print(string what, double ours, double theirs) =>
            Console.WriteLine($"{what,-40}{ours,9:0.0}{theirs,9:0.0}{ours / theirs,7:0.00}");
    }

    /// <summary>Every hundredth contract arrives later.</summary>
    private static void Split(string file, string first, string more)
    {
        using StreamWriter early = new(first), late = new(more);
        var header = File.ReadLines(file).First();
        early.WriteLine(header);
        late.WriteLine(header);
        var contracts = new Dictionary<string, int>();
        foreach (var line in File.ReadLines(file).Skip(1))
        {
            var contract = line.Split(',')[0];
            contracts.TryAdd(contract, contracts.Count);
            (contracts[contract] % 100 == 99 ? late : early).WriteLine(line);
        }
    }

    private sealed record Nights(
        MeasuredProcess First, MeasuredProcess Idle, MeasuredProcess Grown, double ReportMegabytes, double DatabaseMegabytes)
    {
        public static Nights Of(string program, TempFolder tables)
        {
            using var site = new TempFolder();
            Directory.CreateDirectory(site["inbox"]);
            var first = Night("first.csv");
            var report = new DirectoryInfo(site["reports"]).EnumerateFiles("*", SearchOption.AllDirectories).Sum(file => file.Length);
            var database = new FileInfo(site["notf.db"]).Length;
            return new Nights(first, Night(delivery: null), Night("more.csv"), report / 1e6, database / 1e6);

            MeasuredProcess Night(string? delivery)
            {
                if (delivery is not null)
                    File.Copy(tables[delivery], site[$"inbox/{delivery}"]);
                return MeasuredProcess.Run(ChildProcess.Command(site.Path, "dotnet", program, "run", "inbox", "--quiet"));
            }
        }
    }
}
