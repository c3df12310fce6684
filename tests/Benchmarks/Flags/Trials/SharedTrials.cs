using System.Globalization;
using Microsoft.VisualBasic.FileIO;

namespace Notf.Flags.Trials;

/// <summary>Trials from the evaluation data in ../shared and its make-data tool.</summary>
internal static class SharedTrials
{
    /// <param name="data">"market", "paper", or a folder of ../shared/data.</param>
    /// <param name="keyOf">Merges the spellings of a firm, as ingestion does before the flags see them.</param>
    public static Trial Make(string data, int seed, double rate = 0.03, int scale = 1, Func<string, string>? keyOf = null)
    {
        using var folder = new TempFolder();
        string[] source = data is "market" or "paper"
            ? [data, folder.Path] : ["plant", folder.Path, "--from", Checkout.Shared($"data/{data}/occurrences.csv")];
        string[] settings = ["--seed", $"{seed}", "--scale", $"{scale}", "--rate", rate.ToString(CultureInfo.InvariantCulture)];
        ChildProcess.Run(ChildProcess.Command(folder.Path, "python3", [Checkout.Shared("tools/make-data"), .. source, .. settings]))
            .Succeeded();
        var observed = Read(folder["occurrences.csv"]);
        var clean = observed.ToHashSet();
        clean.SymmetricExceptWith(Read(folder["errors.csv"]));
        var keys = clean.Concat(observed).Select(row => row.Institution).Distinct().ToDictionary(name => name, keyOf ?? (name => name));
        return new Trial(clean.Select(Resolve), observed.Select(Resolve));

        Row Resolve(Row row) => row with { Institution = keys[row.Institution] };
    }

    private static List<Row> Read(string path)
    {
        using var parser = new TextFieldParser(path) { Delimiters = [","] };
        parser.ReadFields();
        var rows = new List<Row>();
        while (parser.ReadFields() is { } fields)
            rows.Add(new Row(fields[0], fields[1], fields[2]));
        return rows;
    }
}
