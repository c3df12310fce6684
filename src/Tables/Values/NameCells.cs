using System.Text.RegularExpressions;

namespace Notf.Tables.Values;

/// <summary>A contract or role as read. A problem rejects the row.</summary>
internal sealed record NameCell(string Text, string? Problem = null, Fate? Remark = null);

/// <summary>Reads the cells that name contracts and roles.</summary>
internal static partial class NameCells
{
    public const int MaxLength = 1000;

    public static string? ProblemWith(string text, string field) => text switch
    {
        "" => $"the {field} is blank",
        { Length: > MaxLength } => $"the {field} is longer than the limit of {MaxLength} characters",
        Placeholders.Uncalculated => $"the {field} is a formula with no stored value; open the workbook in a spreadsheet and save it",
        _ when Placeholders.IsError(text) => $"the {field} is a spreadsheet error",
        _ when text.Contains('\uFFFD') => $"the {field} has bytes that are not text in the file's encoding; see --encoding",
        _ when text.Contains('\0') => $"the {field} has a NUL character inside it",
        _ => null,
    };

    /// <summary>A list of roles is joined as the vocabulary splits it.</summary>
    public static NameCell Role(string cell, Placeholders placeholders)
    {
        var text = CellText.Unwrap(Garbling.Mend(cell));
        return Checked(CellLists.Items(text) is { } items ? string.Join(';', items) : text, "role", placeholders);
    }

    /// <param name="keepsDecimals">Whether 1001.0 must stay as an earlier version of the file stored it.</param>
    public static NameCell Contract(string cell, Placeholders placeholders, bool isCusip, bool keepsDecimals)
    {
        var text = CellText.Unwrap(cell);
        if (CellLists.Items(text) is { } items)
        {
            return items is [var only] ? Contract(CellText.Trim(only), placeholders, isCusip, keepsDecimals)
                : new(text, "the contract is a list");
        }

        var damage = text.Length < 30 ? Damage().Match(text) : Match.Empty;
        if (!damage.Success)
            return Checked(text, "contract", placeholders);
        if (damage.Groups["rounded"].Success)
        {
            return new(text, $"the contract {CellText.Quote(text)} is an id that a spreadsheet turned into scientific notation, "
                + "losing digits; export the column as text");
        }

        return damage.Groups["whole"].Success && !keepsDecimals ? new(damage.Groups["whole"].Value, Remark: Fate.WholeNumber)
            : damage.Groups["guarded"].Success && !keepsDecimals ? new(damage.Groups["guarded"].Value)
            : damage.Groups["date"].Success && Dates.IsDate(text.Length <= 6 && char.IsDigit(text[0]) ? text + "-2000" : text)
                ? new(text, Remark: Fate.DateLike)
            : Checked(text, "contract", placeholders) with { Remark = isCusip && damage.Groups["short"].Success ? Fate.ShortCusip : null };
    }

    private static NameCell Checked(string text, string field, Placeholders placeholders) => new(
        text, ProblemWith(text, field) ?? (placeholders.IsNothing(text) || Placeholders.IsNotMentioned(text)
            ? $"the {field} is the placeholder {CellText.Quote(text)}" : null));

    /// <summary>12345E108 is a CUSIP: a spreadsheet writes one digit before the mark, and a sign after the E.</summary>
    [GeneratedRegex("""
        ^( (?<rounded>[0-9]([.,][0-9]+[eE]\+?|[eE]\+)[0-9]{1,3}) | (?<whole>[0-9]+)\.0 | '(?<guarded>[0-9]+) | (?<short>[0-9]{7,8})
         | (?<date>[0-9]{1,2}-[A-Z][a-z]{2}(-[0-9]{2,4})? | [A-Z][a-z]{2}-[0-9]{2}
                 | [0-9]{4}-[0-9]{2}-[0-9]{2}(\s00:00:00)? | [0-9]{1,2}/[0-9]{1,2}/[0-9]{4}) )$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Damage();
}
