using System.Globalization;
using Notf.Db;
using Notf.Reports.Review;
using Sylvan.Data.Csv;

namespace Notf.Worker.Review;

/// <summary>Reads a table of decisions, as the review queue downloads it or as a spreadsheet saves it.</summary>
internal static class DecisionFile
{
    public static void Import(string path, Ruling defaults, Rulings rulings)
    {
        using var csv = CsvDataReader.Create(path);
        var header = Enumerable.Range(0, csv.FieldCount).Select(csv.GetName).ToList();
        while (csv.Read())
        {
            string? Cell(string name) => header.IndexOf(name) is >= 0 and var column && csv.GetString(column) is { Length: > 0 } text ? SpreadsheetText.Restore(text) : null;
            if (Cell("decision") is { } word)
                rulings.Apply(new Ruling(Cell("flag_id")!, Enum.Parse<Verdict>(word, true), Cell("reviewer") ?? defaults.Reviewer, Cell("decided_at") ?? defaults.DecidedAt, Cell("note")));
        }
    }
}
