using System.Collections.Frozen;
using Notf.Names;

namespace Notf.Tables.Values;

/// <summary>Judges by its words whether a text is a firm's name, or only a piece of one.</summary>
internal static class FirmWords
{
    /// <summary>Words with which a firm's name can end.</summary>
    private static readonly FrozenSet<string> Endings = Set(
        "bank banks banco banque bancorp trust securities capital markets partners group holdings funding financial finance investments "
        + "associates advisors advisers management servicing services mortgage insurance assurance brothers");

    /// <summary>Words that many firms' names hold, and that make none alone.</summary>
    private static readonly FrozenSet<string> Common = Set(
        "national association savings loan loans banking investment asset home global international federal commercial credit guaranty "
        + "futures income growth fund wealth equity real estate realty leasing advisory research fiduciary custody corporate public "
        + "branch division "
        + "agency americas america usa us uk europe asia new york london delaware of and co");

    /// <summary>A piece that starts with one of these goes on from the piece before.</summary>
    private static readonly FrozenSet<string> Continuing =
        Set("a an as of and de do da for in on by through acting via formerly now successor fka dba aka f d c its");

    /// <summary>A piece that ends with one of these goes on in the next.</summary>
    private static readonly FrozenSet<string> Unfinished = Set("of and the de do da for as new national first");

    private static readonly string[] UnspacedEndings = ["公司", "银行", "銀行", "证券", "證券", "事务所", "信托"];

    public static bool LooksLikeFirm(string text) => Words(text) is { Count: > 0 } words
        && (words.Exists(Endings.Contains) || LegalForms.Without(words).Count < words.Count || UnspacedEndings.Any(words[^1].EndsWith));

    /// <summary>Whether a folded word is one that many firms' names hold.</summary>
    public static bool IsCommon(string word) => Endings.Contains(word) || Common.Contains(word) || Unfinished.Contains(word);

    public static bool HasLegalForm(string text) => Words(text) is { Count: > 1 } words && LegalForms.IsOnlyForm(words[^1]);

    /// <summary>Plainly a whole name: it has a word of its own, and ends as names do. "Minnesota, N.A." is the end of one.</summary>
    public static bool IsWholeName(string text)
    {
        var words = Words(text);
        var core = LegalForms.Without(words);
        if (words.Count == 0 || GoesOn(text, words))
            return false;
        return (core.Count > 0 && (Endings.Contains(core[^1]) || (core.Count > 2 && core[0] is "bank" or "banco")))
            || UnspacedEndings.Any(words[^1].EndsWith)
            || (core.Count < words.Count && (core.Count > 1 || (words[^1] != "na" && !text.Contains(','))));
    }

    /// <summary>
    /// "Alder Securities and Futures Limited" is one firm: the first part lacks a legal form, and the second has little else.
    /// </summary>
    public static bool MayShareEnding(string text, string left, string right) => !text.AsSpan(left.Length).TrimStart().ContainsAny(",/")
        && Words(left) is var first && LegalForms.Without(first).Count == first.Count
        && LegalForms.Without(Words(right)) is var core && core.Count < Words(right).Count
        && (core.Count == 1 || !Endings.Contains(core[^1]));

    /// <summary>Whether two lines of a cell are one name that was wrapped.</summary>
    public static bool RunOn(string line, string next) =>
        line.Count('(') > line.Count(')') || (Words(line) is [.., var last] && Unfinished.Contains(last)) || GoesOn(next, Words(next));

    private static bool GoesOn(string text, List<string> words) =>
        text.StartsWith('(') || LegalForms.IsOnlyForm(text)
        || (words is [var first, _, ..] && Continuing.Contains(first)
            && (first.Length > 1 || char.IsLower(text[0]) || text[1] is ' ' or '/'))
        || (words.Count > 0 && LegalForms.Without(words).TrueForAll(word => Endings.Contains(word) || Common.Contains(word))
            && !(words is ["bank", "of", _, ..] or ["us", "bank", ..]));

    private static List<string> Words(string text) => LegalForms.Shorten(Folding.Words(text));

    private static FrozenSet<string> Set(string words) => words.Split(' ').ToFrozenSet();
}
