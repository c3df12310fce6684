using System.Globalization;

namespace Notf.Worker.Cli;

/// <summary>Writes results to standard output, keeping users' text from steering the terminal.</summary>
internal static class Terminal
{
    public static string Clean(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    public static void Line(string text = "")
    {
        StatusLine.Clear();
        Console.WriteLine(Clean(text));
    }

    /// <summary>Writes aligned columns; the last may be of any length.</summary>
    public static void Table(string[] header, IEnumerable<object?[]> rows)
    {
        string[][] lines = [header,
            .. rows.Select(row => row.Select(cell => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "").ToArray())];
        var widths = header.Select((_, column) => Math.Min(48, lines.Max(line => line[column].Length))).ToArray();
        foreach (var line in lines)
            Line(string.Join("  ", line.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd());
    }
}
