using System.Globalization;
using MathNet.Numerics.Statistics;

namespace Notf.Benchmarks;

/// <summary>A first run, a night with nothing new and a night with 1% more contracts, by this build and by another, in turn.</summary>
internal sealed class NightsBenchmark : IBenchmark
{
    public string Name => "nights";

    public string Description => "three nights on the long table FILE, as shares of what OTHER takes; the medians of ROUNDS";

    public void Run(string[] arguments)
    {
        if (arguments is not [var file, var other, var rounds])
        {
            Console.WriteLine("Give FILE, whose first column is the contract, the path of another notf or notf.dll, and ROUNDS.");
            return;
        }

        using var tables = new TempFolder();
        Split(file, tables["first.csv"], tables["more.csv"]);
        var (ours, theirs) = (new List<Nights>(), new List<Nights>());
        for (var round = 0; round < int.Parse(rounds, CultureInfo.InvariantCulture); round++)
        {
            theirs.Add(Nights.Of(tables, "Other", folder => MeasuredProcess.Of(other, folder, "run", "inbox")));
            ours.Add(Nights.Of(tables, "This", folder => MeasuredProcess.Notf(folder, "run", "inbox")));
        }

        Print("First run, s", nights => nights.First.Seconds);
        Print("First run, peak MB", nights => nights.First.Megabytes);
        Print("Nothing new, s", nights => nights.Idle.Seconds);
        Print("1% more, s", nights => nights.Grown.Seconds);
        Print("1% more, peak MB", nights => nights.Grown.Megabytes);
        Print("Report, MB", nights => nights.ReportMegabytes);
        Print("Database, MB", nights => nights.DatabaseMegabytes);

        void Print(string what, Func<Nights, double> figure)
        {
            var (our, their) = (ours.Select(figure).Median(), theirs.Select(figure).Median());
            Console.WriteLine($"{what,-24}{our,9:0.00}{their,9:0.00}{our / their,7:0.00}");
        }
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
        public static Nights Of(TempFolder tables, string label, Func<string, MeasuredProcess> run)
        {
            using var site = new TempFolder();
            Directory.CreateDirectory(site["inbox"]);
            var first = Deliver("first.csv");
            var report = new DirectoryInfo(site["reports"]).EnumerateFiles("*", SearchOption.AllDirectories).Sum(file => file.Length);
            var database = new FileInfo(site["notf.db"]).Length;
            return new Nights(first, run(site.Path), Deliver("more.csv"), report / 1e6, database / 1e6);

            MeasuredProcess Deliver(string table)
            {
                File.Copy(tables[table], site[$"inbox/{table}"]);
                var night = run(site.Path);
                Console.WriteLine($"{label}, {table}: {night.Seconds:0.00} s; {MeasuredProcess.StepsOfLastRun(site["notf.db"])}");
                return night;
            }
        }
    }
}
