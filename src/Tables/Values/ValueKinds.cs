using System.Text.RegularExpressions;
using Notf.Common;

namespace Notf.Tables.Values;

internal enum ValueKind
{
    /// <summary>Blank, or a placeholder.</summary>
    None,

    /// <summary>Words of no other kind, as a short name is.</summary>
    Words,
    Number,
    Date,
    YesOrNo,

    /// <summary>Has a digit, and is none of the others: 2005-A, Deal 7.</summary>
    Code,
    Firm,
    Role,
    Place,
    Person,

    /// <summary>A street, a phone number, an e-mail or web address.</summary>
    Contact,
    Prose,
}

/// <summary>Tells what a value is by its form alone. Roles and placeholders take a vocabulary, and are left to the caller.</summary>
internal static partial class ValueKinds
{
    public static ValueKind Of(string text) => NoName(text)
        ?? (FirmWords.LooksLikeFirm(text) ? ValueKind.Firm
            : YesOrNo().IsMatch(text) ? ValueKind.YesOrNo
            : Gazetteer.IsPlace(text) ? ValueKind.Place
            : text.AsSpan().ContainsAnyInRange('0', '9') ? ValueKind.Code
            : People.IsPerson(text) ? ValueKind.Person
            : ValueKind.Words);

    /// <summary>The kind of a text that can be no firm's name; null if it may be one. A town or a person may be a party.</summary>
    public static ValueKind? NoName(string text)
    {
        var hasDigit = text.AsSpan().ContainsAnyInRange('0', '9');
        if (hasDigit && text.Length <= 60)
        {
            if (!YearAndSeries().IsMatch(text) && Dates.LooksLikeDate(text))
                return ValueKind.Date;
            if (Number().IsMatch(text) || (text.Length > 4 && Amounts.Parse(text) is { Currency: not null }))
                return ValueKind.Number;
        }

        if (text.Length <= NameCells.MaxLength && (hasDigit || text.AsSpan().ContainsAny("@:.")) && Contact().IsMatch(text)
            && !(char.IsAsciiDigit(text[0]) && FirmWords.HasLegalForm(text)))
        {
            return ValueKind.Contact;
        }

        if (hasDigit && char.IsAsciiDigit(text[^1]) && Gazetteer.IsTownAndRegion(text) && text.TakeLast(5).All(char.IsAsciiDigit))
            return ValueKind.Contact;
        return text.Count(' ') >= 2 && text.Length <= NameCells.MaxLength && Clause().Match(text) is { Success: true } clause
            && (clause.Groups["verb"].Success || (!FirmWords.LooksLikeFirm(text) && IsMostlyLowerCase(text))) ? ValueKind.Prose : null;
    }

    private static bool IsMostlyLowerCase(string text) =>
        text.Split(' ').Count(word => word is [>= 'a' and <= 'z', ..]) * 2 > text.Count(' ');

    /// <summary>2005-1 is far more often a deal than a month.</summary>
    [GeneratedRegex("^[0-9]{4}[-/.][0-9]{1,2}$")]
    private static partial Regex YearAndSeries();

    /// <summary>The scale is in lower case, since 3M is a firm.</summary>
    [GeneratedRegex(@"^[-+(<>~]?\p{Sc}?\s?[0-9][0-9.,' ]*([eE][-+]?[0-9]+)?\s?(%|bps?|x|k|m|mm|mn|bn|million|billion)?\)?$")]
    private static partial Regex Number();

    [GeneratedRegex("^(true|false|yes|no|y|n|x|✓|✔)$", RegexOptions.IgnoreCase)]
    private static partial Regex YesOrNo();

    [GeneratedRegex("""
        ^( <?[\w.+'-]+@[\w-]+(\.[\w-]+)+>? $ | (https?://|www\.)\S+$ | \+?\(?[0-9]{1,4}\)?([\s.-]\(?[0-9]{2,8}\)?){2,5}$
         | (attn|attention|tel|telephone|phone|fax|facsimile|e-?mail|contact|address|website)\.?\s?: | (attn|tel|fax)\.?\s[\p{L}0-9+(]
         | (p\.?\s?o\.?\sbox|postfach|suite|floor|level|room)\s[0-9] | [0-9]+(st|nd|rd|th)\sfloor
         | ([0-9]+[a-z]?(-[0-9]+)?|(one|two|three)(?=.*[0-9]{5}$)),?\s([\p{L}0-9.'-]+\s){0,4}
           (street|st|avenue|ave|road|rd|boulevard|blvd|drive|dr|lane|ln|way|plaza|square|place|parkway|pkwy|highway|broadway|wharf|quay)
           \.?($|,|\s(suite|floor|[nsew]{1,2}\b|north|south|east|west|[0-9]))
         | [0-9]+,?\s(rue|avenue|boulevard|place|via|calle)\s | \p{L}+(stra(ß|ss)e|str\.|platz|allee|laan|plein|gatan)\s[0-9]+\b )
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex Contact();

    /// <summary>Words of a sentence, which in lower case stand in no name. A remark in brackets may follow a name.</summary>
    [GeneratedRegex("""
        \s(?<verb>is|are|was|were|will|would|has\sbeen|have\sbeen|to\sbe|does|did)\s(?<!\([^)]*)
        | \s(be|been|has|have|not|after|before|until|if|that|this|when|once|only|yet|longer|during)(?<!\([^)]*)(\s|\.?$)
        | ^(?<verb>[Ss]ee|[Rr]efer|[Cc]heck|[Aa]sk|[Cc]onfirm|[Aa]waiting|[Ww]aiting|[Pp]ending
                  |[Rr]eplaced|[Rr]esigned|[Tt]erminated)\s\p{Ll}
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Clause();
}
