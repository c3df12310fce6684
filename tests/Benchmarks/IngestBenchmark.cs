using System.Globalization;

namespace Notf.Benchmarks;

/// <summary>Times the real program, start-up and the creation of the database included.</summary>
internal sealed class IngestBenchmark : IBenchmark
{
    private const string Header = "contract,institution,role";
    private const int RowsPerContract = 20;
    private const int NewNames = 50_000;
    private const int InboxFiles = 2000;

    public string Name => "ingest";

    public string Description => "Time and peak memory of `notf ingest` [ROWS, default 2,000,000]";

    public void Run(string[] arguments)
    {
        var rows = arguments is [var given, ..] ? int.Parse(given, CultureInfo.InvariantCulture) : 2_000_000;
        using var folder = new TempFolder();
        var random = new Random(1);
        var firms = Enumerable.Range(0, 1500).Select(_ => Firm(random)).ToArray();
        Console.WriteLine("| Input | Seconds | Peak MB |\n|---|---|---|");

        File.WriteAllLines(folder["market.csv"], Market(0, rows).Prepend(Header));
        Measure($"{rows:N0} rows", folder, "market.csv");
        File.AppendAllLines(folder["market.csv"], Market(rows, rows / 50));
        Measure("The same file, grown by 2%", folder, "market.csv");

        File.WriteAllLines(
            folder["new.csv"], Enumerable.Range(0, NewNames).Select(row => $"N{row},{Firm(random)},trustee").Prepend(Header));
        Measure($"{NewNames:N0} rows, each with a new contract and institution", folder, "new.csv");

        for (var file = 0; file < InboxFiles; file++)
        {
            var text = string.Join('\n', Market(file * RowsPerContract, RowsPerContract).Prepend(Header));
            File.SetLastWriteTimeUtc(folder.Write($"inbox/{file}.csv", text), DateTime.UnixEpoch);
        }

        Measure($"{InboxFiles:N0} small files", folder, "inbox");
        Measure("The same files, unchanged", folder, "inbox");

        IEnumerable<string> Market(int first, int count) => Enumerable.Range(first, count)
            .Select(row =>
                $"D{row / RowsPerContract:0000000},{firms[(int)(Math.Pow(random.NextDouble(), 3) * firms.Length)]},role {random.Next(27)}");
    }

    private static string Firm(Random random) =>
        $"{Word(random)} {Word(random)} {random.GetItems(["Bank N.A.", "Capital Corp.", "Funding LLC"], 1)[0]}";

    private static string Word(Random random) =>
        string.Concat(Enumerable.Range(0, 4).Select(_ => $"{"bdfgklmnprstvz"[random.Next(14)]}{"aeiou"[random.Next(5)]}"));

    private static void Measure(string label, TempFolder folder, string input)
    {
        var (seconds, megabytes) = MeasuredProcess.Notf(folder.Path, "ingest", input, "--db", $"{input}.db");
        Console.WriteLine($"| {label} | {seconds:0.0} | {megabytes} |");
    }
}
