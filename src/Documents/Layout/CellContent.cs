using System.Text.RegularExpressions;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Layout;

/// <summary>A rough look at what a cell holds, enough to choose the reading order.</summary>
internal static partial class CellContent
{
    public static bool IsCaption(this LayoutCell cell) => cell.Opening.Length < 90 && RoleTitles.IsCaption(cell.Opening)
        || OtherTitle().IsMatch(cell.Opening);

    public static bool IsSignature(this LayoutCell cell) => SignatureLine().IsMatch(cell.Opening);

    public static bool IsFirm(this LayoutCell cell) =>
        !cell.IsLabel() && !cell.IsProse() && cell.Opening.Split([' ', ',']).Select(text => new Word(text))
            .Any(word => word.Key == "bank" || (word.Traits & (Traits.LegalForm | Traits.Series)) != 0);

    public static bool IsFigure(this LayoutCell cell) => cell.Opening.Count(char.IsLetter) < 2;

    public static bool IsLabel(this LayoutCell cell) =>
        cell.Fragments[^1].Text.AsSpan().TrimEnd() is [.., ':'] or [.., '.', '.'] or [.., '.', ' ', '.'] or [.., '…'];

    public static bool IsProse(this LayoutCell cell) => LowerCaseWord().Count(cell.Opening) >= 3;

    /// <summary>Whether the text must go on in the cell below, as in "Master Servicer and".</summary>
    public static bool IsUnfinished(this LayoutCell cell) => UnfinishedEnd().IsMatch(cell.Opening);

    [GeneratedRegex(@"^(?:\p{Lu}[\p{L}-]{1,20} ){1,3}(?i:agent|advisor|counsel|provider|trustee)s? ?$")]
    private static partial Regex OtherTitle();

    [GeneratedRegex(@"^(?:By|BY|Per)\b ?(?:[:_/]|$)")]
    private static partial Regex SignatureLine();

    [GeneratedRegex(@"\b(?!and\b)[a-z]{2}")]
    private static partial Regex LowerCaseWord();

    [GeneratedRegex(@"(\b(and|master|special|backup|securities|trust|owner|indenture|issuing|swap|cap|risk|loan|rating|lead)|[,/&])\s?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex UnfinishedEnd();
}
