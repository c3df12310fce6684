using System.Text.RegularExpressions;

namespace Notf.Documents.Vocabulary;

[Flags]
internal enum Traits
{
    None = 0,
    Capitalized = 1,
    LowerCase = 1 << 1,
    AllCapitals = 1 << 2,
    Figure = 1 << 3,

    /// <summary>A deal's number, such as 2006-HE1.</summary>
    Series = 1 << 4,
    LegalForm = 1 << 5,

    /// <summary>A word of the trade that many names share, such as Mortgage.</summary>
    Trade = 1 << 6,

    /// <summary>A word of the trade that a name may end with, such as Capital.</summary>
    Ending = 1 << 7,

    /// <summary>Never part of a name, even when capitalized.</summary>
    Stop = 1 << 8,

    /// <summary>A word that no phrase ends with, such as "of".</summary>
    Linking = 1 << 9,
    Numeral = 1 << 10,

    /// <summary>A word of headings and tables that few names have, such as Total.</summary>
    Heading = 1 << 11,

    /// <summary>A thing, a place or an office holder, which no firm's name ends with.</summary>
    Thing = 1 << 12,
}

/// <summary>A word, figure or punctuation mark. A document holds one instance for each spelling.</summary>
internal sealed partial class Word
{
    public const string Leader = "…";

    public Word(string text)
    {
        Text = text;
        Key = text.Any(char.IsLetterOrDigit) && text != "A/S" ? Fold(text) : text;
        Traits = text == "A/S" || Key == "sàrl" ? Traits.LegalForm : Lexicon.TraitsOf(Key);

        // These are a person's initials, a word, or "By" as a scan may have it.
        if (text is "A.B." or "S.E." or "K.G." or "Ag" or "Bv")
            Traits = Traits.None;
        if (text.Length == 0)
            return;
        if (char.IsUpper(text[0]) || char.IsLower(text[0]) && text.Length > 2 && char.IsUpper(text[1]))
            Traits |= text.Length > 1 && !text.Any(char.IsLower) ? Traits.Capitalized | Traits.AllCapitals : Traits.Capitalized;
        else if (char.IsLower(text[0]))
            Traits |= Traits.LowerCase;
        if (text.Length is >= 6 and < 24 && SeriesNumber().IsMatch(text))
            Traits |= Traits.Series;
        else if (char.IsDigit(text[0]))
            Traits |= Traits.Figure;
        IsPossessive = text is [.., '\'' or '’', 's' or 'S'];
        HasCoPrefix = text is ['C' or 'c', 'O' or 'o', '-', _, ..];
        IsBank = Key is "banco" or "banque" or "banca" or "bancorporation" or "caisse"
            || Key.EndsWith("bank", StringComparison.Ordinal) && Key != "interbank"
            || Key.StartsWith("bank", StringComparison.Ordinal)
                && Key is not ("banks" or "banking" or "bankruptcy" or "banker" or "bankers");
    }

    public static Word Nothing { get; } = new("");

    public string Text { get; }

    /// <summary>The letters and digits in lower case, or the punctuation mark itself.</summary>
    public string Key { get; }

    public Traits Traits { get; }

    public bool IsPossessive { get; }

    public bool HasCoPrefix { get; }

    /// <summary>"Bank", "Banco", "Alderbank".</summary>
    public bool IsBank { get; }

    public bool IsSecurities => Key is "certificates" or "notes" or "bonds";

    public bool IsLawFirmForm => Key is "llp" or "pc" or "pllc" or "pa" or "lpa" || Text == "P.L.C.";

    /// <summary>
    /// Plainer than the folding of stored names, on purpose: the keys of neighbouring words must join into the key of both.
    /// </summary>
    public static string Fold(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    // Neither a span of years nor a date.
    [GeneratedRegex(@"^[A-Z]{0,5}-?(?:19[89]|20[0-4])[0-9]-(?!(?:19|20)\d\d$|\d\d-\d\d$)[A-Za-z0-9]{1,7}(?:-[A-Za-z0-9]{1,4})?$")]
    private static partial Regex SeriesNumber();
}
