using System.Buffers;
using System.Globalization;
using Notf.Common;

namespace Notf.Reports.Export;

/// <summary>A value as a cell of CSV that no spreadsheet takes for a formula.</summary>
internal static class CsvCell
{
    // Semicolons and tabs too, since they separate cells in some spreadsheets.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\",;\t\r\n");

    public static string Of(object? value)
    {
        if (value is not string text)
            return Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

        text = SpreadsheetText.Protect(text);
        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
