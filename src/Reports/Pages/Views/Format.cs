using System.Globalization;
using Notf.Common;

namespace Notf.Reports.Pages.Views;

/// <summary>Numbers, times and links as the pages write them; format.js does the same in the browser.</summary>
internal static class Format
{
    public static string Number(double value, string pattern = "#,0") => value.ToString(pattern, CultureInfo.InvariantCulture);

    public static string Percent(double share) => Number(share, share < 0.01 ? "0.###%" : share < 0.1 ? "0.#%" : "0%");

    /// <summary>Rounded down, so that nothing uncertain reads 100%, and nothing under a threshold seems to reach it.</summary>
    public static string Probability(double probability) => Number(Math.Floor((probability * 100) + 1e-9)) + "%";

    public static string Duration(double seconds) => seconds switch
    {
        < 1 => "under 1 s",
        < 120 => Number(seconds) + " s",
        _ => Number(seconds / 60) + " min",
    };

    public static string Time(string timestamp) =>
        Timestamp.Parse(timestamp).UtcDateTime.ToString("d MMM yyyy, HH:mm 'UTC'", CultureInfo.InvariantCulture);

    public static string Link(string page, string parameter, object value) =>
        $"#{page}?{parameter}={Uri.EscapeDataString(Convert.ToString(value, CultureInfo.InvariantCulture)!)}";

    /// <summary>A path as one word of a command that the reader will paste into a shell.</summary>
    public static string ShellWord(string path)
    {
        if (OperatingSystem.IsWindows())
            return $"\"{path}\"";
        return path.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '/' or '.' or '_' or '-')
            ? path
            : $"'{path.Replace("'", @"'\''", StringComparison.Ordinal)}'";
    }
}
