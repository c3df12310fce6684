using System.Collections.Concurrent;
using System.Collections.Frozen;
using Notf.Names;

namespace Notf.Flags.Checking;

internal enum FirmMatch
{
    Different,

    /// <summary>Two whole names with one beginning, as a bank and its parent have.</summary>
    Affiliate,

    /// <summary>One name is probably a misreading of the other: cut short, run on or misspelt.</summary>
    Misread,

    /// <summary>One firm, of whose name one is only a small part, as "Moody's" is, or a term that the document defines for it.</summary>
    ShortForm,
    Same,
}

/// <summary>
/// Whether two extractors mean one firm by their names. It accepts far more than a merge of names would, because
/// both were read in the same contract: there "Moody's" can only be Moody's Investors Service.
/// </summary>
internal sealed class FirmMatching(IReadOnlyList<string> names)
{
    private const double MostOfName = 0.55;
    private const int LeastLettersForSlip = 7;

    // Words that a writer leaves off the end of a name, and that name no firm by themselves.
    private static readonly FrozenSet<string> Descriptions = FrozenSet.Create(
        "advisors", "and", "associates", "association", "bank", "banking", "branch", "capital", "co", "corp", "financial", "global",
        "group", "investor", "investors", "markets", "national", "of", "partners", "rating", "ratings", "securities", "service",
        "services");

    private static readonly FrozenSet<string> CommonWords = FrozenSet.Create(
        "agreement", "as", "borrower", "by", "city", "county", "credit", "district", "first", "name", "new", "state", "the",
        "title", "trust");

    private readonly ConcurrentDictionary<int, Name> parsed = [];

    /// <param name="text">The contract's documents, if it has any.</param>
    public FirmMatch Compare(int one, int other, ContractText? text)
    {
        if (one == other)
            return FirmMatch.Same;
        var (shorter, longer) = IsShorter(other, one) ? (Parse(other), Parse(one)) : (Parse(one), Parse(other));
        if (shorter.Letters.Length == 0)
            return FirmMatch.Different;
        var match = ByWords(shorter, longer, text);
        var isShortForm = match == FirmMatch.Same
            ? shorter.Letters.Length < MostOfName * longer.Head.Length
            : shorter.Form.Length == 0 && text?.DefinedTerms(longer.Firm).Any(term => LettersOf(term) == shorter.Letters) == true;
        return isShortForm ? FirmMatch.ShortForm : match;
    }

    /// <summary>Whether the names mean one firm, in full or by a short form.</summary>
    public bool AreOne(int one, int other, ContractText? text) => Compare(one, other, text) >= FirmMatch.ShortForm;

    public bool IsShorter(int one, int other) => Parse(one).Letters.Length < Parse(other).Letters.Length;

    public string NameOf(int firm) => names[firm];

    /// <summary>The words of a firm's name, without its legal form.</summary>
    public IReadOnlyList<string> WordsOf(int firm) => Parse(firm).Words;

    public static bool IsDistinctive(string word) =>
        !Descriptions.Contains(word) && !CommonWords.Contains(word) && !IsTitle(word);

    private static bool IsTitle(string word) => BuiltInRoles.PartyNouns.Contains(word.TrimEnd('s'));

    private static FirmMatch ByWords(Name shorter, Name longer, ContractText? text)
    {
        if (shorter.Letters == longer.Letters || shorter.Stem == longer.Stem)
            return HaveOtherForms(shorter, longer) ? FirmMatch.Affiliate : FirmMatch.Same;
        if (BeginsWithInitials(shorter, longer) || BeginsWithInitials(longer, shorter))
            return FirmMatch.Same;
        if (WordsAdded(shorter, longer) is not { } added)
        {
            return shorter.Head == longer.Head && IsDistinctive(shorter) ? FirmMatch.Same
                : shorter.Letters.Length >= LeastLettersForSlip && Typos.AreOneSlipApart(shorter.Letters, longer.Letters)
                    ? FirmMatch.Misread : FirmMatch.Different;
        }

        // A caption or a stray word has run into the name.
        var beginsAlike = longer.Letters.StartsWith(shorter.Words[0], StringComparison.Ordinal);
        if (!IsDistinctive(shorter) || added.Exists(word => IsTitle(word) && !Descriptions.Contains(word))
            || (!beginsAlike && !added.Exists(IsDistinctive)))
        {
            return FirmMatch.Misread;
        }

        if (beginsAlike && shorter.Head == longer.Head)
            return FirmMatch.Same;
        if (beginsAlike && shorter.Form.Length > 0 && longer.Form.Length > 0 && added.Exists(word => word.Length > 1 && word != "and"))
            return FirmMatch.Affiliate;
        if (beginsAlike && added.TrueForAll(Descriptions.Contains))
            return FirmMatch.Same;

        // Where the text has both names, the writer chose either; where it has one, the other was cut short or made up.
        var isMost = shorter.Letters.Length >= MostOfName * longer.Letters.Length;
        return (text is null ? isMost : (isMost || beginsAlike) && text.StandsAlone(shorter.Firm, longer.Firm) && text.Names(longer.Firm))
            ? FirmMatch.Same : FirmMatch.Misread;
    }

    private static bool HaveOtherForms(Name one, Name other) =>
        !one.Form.Contains(other.Form, StringComparison.Ordinal) && !other.Form.Contains(one.Form, StringComparison.Ordinal);

    private static bool IsDistinctive(Name name) => name.Words.Exists(IsDistinctive) && name.Words[^1] != "of";

    /// <summary>"S&amp;P Global" and "Standard &amp; Poor's", or "BAM" and "Build America Mutual".</summary>
    private static bool BeginsWithInitials(Name brief, Name full)
    {
        var words = brief.Words.FindAll(word => word != "and");
        var letters = words.TakeWhile(word => word.Length == 1).ToList();
        var initials = letters.Count > 1 ? string.Concat(letters) : words.FirstOrDefault("");
        var spelled = full.Words.Where(word => word is not ("and" or "of" or "s")).Take(initials.Length).ToList();
        return initials.Length is > 1 and < 6 && spelled.TrueForAll(word => word.Length > 1)
            && string.Concat(spelled.Select(word => word[0])) == initials
            && words.Skip(Math.Max(1, letters.Count)).All(Descriptions.Contains);
    }

    /// <summary>The words by which the longer name exceeds the shorter; null unless it holds all of that, in order.</summary>
    private static List<string>? WordsAdded(Name shorter, Name longer)
    {
        var (added, matched) = (new List<string>(), 0);
        foreach (var word in longer.Words)
        {
            if (shorter.Letters.AsSpan(matched).StartsWith(word))
                matched += word.Length;
            else
                added.Add(word);
        }

        return matched == shorter.Letters.Length ? added : null;
    }

    private static string LettersOf(string text) => string.Concat(CoreOf(text));

    private static List<string> CoreOf(string text) =>
        LegalForms.Without(NameKeys.InstitutionWords(text)) is var words && words is [_, .., "and"] ? words[..^1] : words;

    private Name Parse(int firm) => parsed.GetOrAdd(firm, _ =>
    {
        var text = TradeName.In(names[firm]).First().Text;
        var words = CoreOf(text);
        return new Name(firm, words, string.Concat(words), LettersOf(text.Split(',', '(')[0]),
            string.Concat(NameKeys.InstitutionWords(text).Except(words).Where(word => word != "and")));
    });

    /// <param name="Head">The letters before a comma or a bracket, after which a place usually follows.</param>
    private sealed record Name(int Firm, List<string> Words, string Letters, string Head, string Form)
    {
        /// <summary>The letters without plurals, in which documents slip themselves.</summary>
        public string Stem { get; } = string.Concat(Words.Select(word => word.Length > 4 ? word.TrimEnd('s') : word));
    }
}
