using System.Globalization;

namespace Notf.Tables.Formats;

/// <summary>Typed values as the text of a cell.</summary>
internal static class SheetValues
{
    /// <summary>A spreadsheet keeps 15 digits. A longer number is written so that the loss shows.</summary>
    private const double MaxExact = 1e15;

    /// <param name="format">The sheet shows 7 as 007 under the format 000, and that is the identifier.</param>
    public static string Text(double number, string? format = null) => number.ToString(
        Math.Abs(number) >= MaxExact ? "0.##############E+00"
        : format is { Length: > 1 } && format.All(digit => digit == '0') ? format + ".###############"
        : double.IsInteger(number) ? "F0"
        : "R",
        CultureInfo.InvariantCulture);

    public static string Text(DateTime time) =>
        time.ToString(time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    public static string Text(object? value) => value switch
    {
        string text => text,
        double number => double.IsNaN(number) ? "" : Text(number),
        DateTime time => Text(time),
        DateTimeOffset time => Text(time.UtcDateTime),
        DateOnly date => $"{date:O}",
        ReadOnlyMemory<byte> bytes => System.Text.Encoding.UTF8.GetString(bytes.Span),
        byte[] bytes => System.Text.Encoding.UTF8.GetString(bytes),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
