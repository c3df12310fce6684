using Notf.Ingest.Names;

namespace Notf.Ingest.Tables;

internal static class CellText
{
    /// <summary>Drops padding: spaces of any kind, control characters and invisible marks.</summary>
    public static string Trim(string text)
    {
        var (start, end) = (0, text.Length);
        while (start < end && IsPadding(text[start]))
            start++;
        while (end > start && IsPadding(text[end - 1]))
            end--;
        return text[start..end];
    }

    /// <summary>Letters and digits alone, in lower case: how headers and placeholders are compared.</summary>
    public static string Fold(string text) => string.Concat(Folding.Words(text));

    /// <summary>Quotes a value for a message.</summary>
    public static string Quote(string text) => $"\"{Shorten(text, 60)}\"";

    public static string Shorten(string text, int length) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)] + "…";

    private static bool IsPadding(char letter) =>
        letter is (<= ' ' or >= '\u007F') and not '\e'
            && (char.IsWhiteSpace(letter) || char.IsControl(letter) || letter is '\uFEFF' or '\u200B');
}
