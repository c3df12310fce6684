using System.Net;
using Notf.Names;

namespace Notf.Tables;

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
    public static string Fold(string text)
    {
        Span<char> letters = stackalloc char[64];
        var length = 0;
        foreach (var letter in text)
        {
            if (length == letters.Length || letter is > '~' or '&' or '+' or '<' or '\e')
                return string.Concat(Folding.Words(text));
            if (char.IsAsciiLetterOrDigit(letter))
                letters[length++] = char.ToLowerInvariant(letter);
        }

        return new string(letters[..length]);
    }

    /// <summary>
    /// Undoes HTML's entities, also where they were escaped twice, Markdown's bold, and the ="007" by which exports keep an id from a
    /// spreadsheet.
    /// </summary>
    public static string Unwrap(string text)
    {
        if (text is ['=', '"', .. var quoted, '"'] && !quoted.Contains('"'))
            return Trim(quoted);
        if (text is ['*', '*', .. var bold, '*', '*'] && bold.Length > 0 && !bold.Contains('*'))
            text = Trim(bold);
        for (var round = 0; round < 2 && text.Contains('&') && text.Contains(';'); round++)
            text = Trim(WebUtility.HtmlDecode(text.Replace("&nbsp;", " ", StringComparison.Ordinal)));
        return text;
    }

    /// <summary>A cell that is kept as text, and names nothing.</summary>
    public static string Prose(string cell) =>
        Values.Garbling.Mend(cell).Replace(Row.ListSeparator.ToString(), "; ", StringComparison.Ordinal);

    /// <summary>Quotes a value for a message.</summary>
    public static string Quote(string text) => $"\"{Shorten(text, 60).ReplaceLineEndings(" ")}\"";

    public static string Shorten(string text, int length) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)] + "…";

    private static bool IsPadding(char letter) =>
        letter is (<= ' ' or >= '\u007F') and not '\e'
            && (char.IsWhiteSpace(letter) || char.IsControl(letter) || letter is '\uFEFF' or '\u200B');
}
