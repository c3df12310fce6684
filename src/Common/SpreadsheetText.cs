namespace Notf.Common;

/// <summary>Keeps text from being run as a formula when a CSV file is opened in a spreadsheet.</summary>
internal static class SpreadsheetText
{
    public static string Protect(string text) => NeedsGuard(text) ? "'" + text : text;

    /// <summary>The inverse of <see cref="Protect"/>. A name that merely starts with an apostrophe is left alone.</summary>
    public static string Restore(string text) => text.StartsWith('\'') && NeedsGuard(text) ? text[1..] : text;

    private static bool NeedsGuard(string text) =>
        text.AsSpan().TrimStart("' ") is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n' or '＝' or '＋' or '－' or '＠', ..];
}
