namespace Notf.Documents.Formats;

internal static class Superscripts
{
    public const int MaxLength = 6;

    /// <summary>Whether raised text points to a footnote or claims a trade mark. The ending of "1st" belongs to its word.</summary>
    public static bool IsMark(ReadOnlySpan<char> text) =>
        text.Length <= MaxLength && text.Trim() is not ("st" or "nd" or "rd" or "th" or "ST" or "ND" or "RD" or "TH" or "c" or "");
}
