using System.Globalization;
using Microsoft.VisualBasic.FileIO;

namespace Notf.Flags.Trials;

/// <summary>Trials from the evaluation data in ../shared and its make-data tool.</summary>
/// <param name="keyOf">Tells which spellings are one firm, as ingestion does before the flags see them.</param>
internal sealed class SharedTrials(Func<string, string> keyOf)
{
    private static readonly string[] KernRoles =
    [
        "Issuer", "Guarantor", "Underwriter", "Lender", "Purchaser", "Placement Agent", "Financial Advisor", "Bond Counsel",
        "Disclosure Counsel", "Borrower Counsel", "Trustee",
    ];

    public static string[] WithRealErrors { get; } = ["hk-junk", "hk-stray", "hospital", "etf-shift"];

    /// <param name="data">"market", or a folder of ../shared/data.</param>
    public Trial Planted(string data, int seed, double rate = 0.03, string? weakRole = null)
    {
        using var folder = new TempFolder();
        string[] source = data == "market"
            ? [data, folder.Path] : ["plant", folder.Path, "--from", Checkout.Shared($"data/{data}/occurrences.csv")];
        string[] settings = ["--seed", $"{seed}", "--rate", rate.ToString(CultureInfo.InvariantCulture), .. weakRole is null
            ? [] : new[] { "--weak-role", weakRole }];
        ChildProcess.Run(ChildProcess.Command(folder.Path, "python3", [Checkout.Shared("tools/make-data"), .. source, .. settings]))
            .Succeeded();
        return Read(folder.Path);
    }

    public Trial RealErrors(string name) => Read(Checkout.Shared($"data/real-errors/{name}"));

    /// <summary>A real table with dates, in which this share of the rows has the fault.</summary>
    public static Trial KernCounty(string fault, double rate, int seed)
    {
        var lines = Lines(Checkout.Shared("data/kern-county/wide.csv"));
        var deals = lines.Skip(1).Select(fields => lines[0].Zip(fields).ToDictionary()).ToDictionary(deal => deal["CDIAC Number"]);
        var planted = Faults.Plant(
            deals.SelectMany(deal => KernRoles.Select(role => new Row(deal.Key, deal.Value[role], role.ToLowerInvariant())))
                .Where(row => row.Institution.Length > 0),
            fault, rate, seed);
        return new Trial(planted.Clean, planted.Observed, contract =>
            DateTime.TryParse(deals[contract]["Sale Date"], CultureInfo.InvariantCulture, out var sold)
                ? DateOnly.FromDateTime(sold) : null);
    }

    public static List<Row> Rows(string path) => Fields(path).ConvertAll(fields => new Row(fields[0], fields[1], fields[2]));

    private static List<string[]> Fields(string path) => Lines(path)[1..];

    private static List<string[]> Lines(string path)
    {
        using var parser = new TextFieldParser(path) { Delimiters = [","] };
        var lines = new List<string[]>();
        while (parser.ReadFields() is { } fields)
            lines.Add(fields);
        return lines;
    }

    private Trial Read(string folder)
    {
        var (observed, scored) = (Rows(Path.Combine(folder, "occurrences.csv")), Path.Combine(folder, "scored.csv"));
        var clean = observed.ToHashSet();
        clean.SymmetricExceptWith(Rows(Path.Combine(folder, "errors.csv")));
        var names = observed.Concat(clean).CountBy(row => row.Institution).GroupBy(spelling => keyOf(spelling.Key))
            .SelectMany(firm => firm.Select(spelling => (spelling.Key, firm.MaxBy(other => other.Value).Key))).ToDictionary();
        return new Trial(clean.Select(Resolve), observed.Select(Resolve))
        { Scored = File.Exists(scored) ? [.. Fields(scored).Select(fields => fields[0])] : null };

        Row Resolve(Row row) => row with { Institution = names[row.Institution] };
    }
}
