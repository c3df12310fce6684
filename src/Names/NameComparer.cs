namespace Notf.Names;

/// <summary>How far a likeness of names can be trusted before what the two firms do has been weighed.</summary>
internal enum Strength
{
    /// <summary>Different firms are often as alike: initials, a word more.</summary>
    Weak,

    /// <summary>A slip in a short name, which as often makes another firm's.</summary>
    Slip,
    Likely,

    /// <summary>The names differ only in what a writer adds or leaves out.</summary>
    Plain,
}

/// <summary>How alike two names are, from 0 to 1, and why.</summary>
internal sealed record Likeness(double Similarity, string Reason, Strength Strength = Strength.Likely)
{
    /// <summary>The firms of one group are often named so.</summary>
    public bool MayBeAffiliates { get; init; }

    public Likeness With(double change, string evidence) =>
        this with { Similarity = Math.Min(0.99, Similarity + change), Reason = $"{Reason}; {evidence}" };
}

/// <summary>Judges whether two names may be one firm. How common each word is among all the names tells a slip from another word.</summary>
internal sealed class NameComparer(NameParts[] all)
{
    /// <summary>A city or province before a Chinese name takes two or three characters.</summary>
    public const int MaxPlaceName = 3;

    /// <summary>A word in this many names is no slip.</summary>
    private const int Established = 3;

    /// <summary>Words that open names and are shortened, however few names there are to show it.</summary>
    private static readonly string[] Commonplace =
        ["american", "banco", "bank", "banque", "federal", "first", "general", "international", "mortgage", "national"];

    /// <summary>Last words that people leave out. Any other mostly names an affiliate, which has its parent's partners too.</summary>
    private static readonly string[] OftenDropped = ["bank", "securities", "capital", "markets", "trust", "associates",
        "partners", "services"];

    private readonly Dictionary<string, int> namesWithWord = all.SelectMany(name => name.Words.Distinct()).CountBy(word => word)
        .ToDictionary();

    public Likeness? Compare(NameParts a, NameParts b)
    {
        if (a.Marks != b.Marks || (a.Trade.Tag.Length > 0 && b.Trade.Tag.Length > 0 && a.Trade.Tag != b.Trade.Tag))
            return null;
        var addition = a.Trade.Addition ?? b.Trade.Addition;
        if (a.Key == b.Key)
        {
            return new Likeness(0.97, addition is not null ? $"one name adds {addition}"
                : a.HasShortForm || b.HasShortForm ? "one name shortens a word, or writes it as a figure"
                : "the names differ only in case, accents or punctuation", Strength.Plain);
        }

        // Each further difference makes another firm likelier.
        var formsConflict = a.LegalForm.Length > 0 && b.LegalForm.Length > 0 && a.LegalForm != b.LegalForm;
        var likeness = a.Core == b.Core ? ByForms(a, b, formsConflict) : ByCores(a, b);
        if (likeness is not null && formsConflict && a.Core != b.Core && !Typos.AreOneSlipApart(a.Letters, b.Letters))
            likeness = likeness.With(-0.2, "the legal forms differ") with { Strength = Strength.Weak };
        return likeness is null || addition is null ? likeness
            : likeness.With(-0.05, $"one name adds {addition}") with { Strength = formsConflict ? Strength.Weak : likeness.Strength };
    }

    private static Likeness ByForms(NameParts a, NameParts b, bool conflict)
    {
        var likeness = conflict ? new Likeness(0.8, "the names differ only in their legal form")
            : new(0.95, a.LegalForm == b.LegalForm ? "the legal form stands elsewhere in the name" : "one name lacks the legal form");
        var strength = LegalForms.AreOfOneCountry(a.LegalForm, b.LegalForm) ? Strength.Likely : Strength.Weak;
        return likeness with { Strength = strength, MayBeAffiliates = true };
    }

    /// <summary>What is left when the words cannot be paired off.</summary>
    private static Likeness? ByLetters(NameParts shorter, NameParts longer)
    {
        const int minLetters = 10;
        if (shorter.Words.Length != longer.Words.Length && shorter.Core.Length >= minLetters
            && Typos.AreOneSlipApart(shorter.Core, longer.Core))
        {
            return new Likeness(0.85, "the names are one slip apart, spacing aside");
        }

        if (shorter.LegalForm != longer.LegalForm && longer.Words.AsSpan().StartsWith(shorter.Words)
            && Typos.AreOneSlipApart(shorter.Letters, longer.Letters))
        {
            return new Likeness(0.9, "the legal form is misspelt");
        }

        return longer.Words.Length - shorter.Words.Length is 1 or 2 && longer.Words.AsSpan().StartsWith(shorter.Words)
            && longer.Words.Skip(shorter.Words.Length).All(OftenDropped.Contains)
            ? new Likeness(0.6, $"one name lacks \"{string.Join(' ', longer.Words[shorter.Words.Length..])}\"", Strength.Weak)
            : null;
    }

    /// <summary>Two letters have changed places, be they neighbours or not.</summary>
    private static bool IsSwap(string a, string b) => a.Length == b.Length
        && a.Zip(b).Where(pair => pair.First != pair.Second).Take(3).ToList() is [var one, var other] && one == (other.Second, other.First);

    private static bool IsDoubling(string a, string b) => a.Length != b.Length && (a.Length > b.Length ? a : b) is var longer
        && a.AsSpan().CommonPrefixLength(b) is > 0 and var at && longer[at] == longer[at - 1];

    /// <summary>A changed character usually makes another firm; a dropped one is usually a slip or a place name.</summary>
    private static Likeness? ByCharacters(string shorter, string longer)
    {
        var extra = longer.Length - shorter.Length;
        var start = shorter.AsSpan().CommonPrefixLength(longer);
        if (shorter.Length < 6 || extra is 0 or > MaxPlaceName)
            return null;
        if (longer.EndsWith(shorter, StringComparison.Ordinal))
            return new Likeness(0.7, $"one name lacks the opening \"{longer[..extra]}\"");
        return extra == 1 && Typos.AreOneSlipApart(shorter, longer)
            ? new Likeness(0.85, $"one name lacks the character \"{longer[start]}\"") : null;
    }

    /// <summary>The start of the word, or its skeleton: "mtg" for mortgage, "bco" for banco.</summary>
    private static bool Abbreviates(string brief, string word)
    {
        if (brief.Length < 2 || brief.Length > word.Length - 2 || brief[0] != word[0])
            return false;
        if (word.StartsWith(brief, StringComparison.Ordinal))
            return true;

        var matched = 0;
        foreach (var letter in word)
            matched += matched < brief.Length && brief[matched] == letter ? 1 : 0;
        return matched == brief.Length && brief.AsSpan(1, brief.Length - 2).IndexOfAny("aeiou") is var vowel
            && (vowel < 0 || (vowel == 0 && brief[^1] == word[^1]));
    }

    private static bool AreInitials(string brief, ReadOnlySpan<string> words)
    {
        if (brief.Length < 3 || words.Length < brief.Length)
            return false;
        for (var index = 0; index < brief.Length; index++)
        {
            if (words[index][0] != brief[index])
                return false;
        }

        return true;
    }

    private Likeness? ByCores(NameParts a, NameParts b)
    {
        var (shorter, longer) = a.Core.Length <= b.Core.Length ? (a, b) : (b, a);
        return a.IsIdeographic ? ByCharacters(shorter.Core, longer.Core) : ByWords(shorter, longer) ?? ByLetters(shorter, longer);
    }

    /// <summary>Walks both names: each word must be equal, abbreviated or, once, misspelt.</summary>
    private Likeness? ByWords(NameParts shorter, NameParts longer)
    {
        List<string>? reasons = null;
        var (equal, strength) = (0, Strength.Likely);
        (string One, string Other)? slip = null;
        ReadOnlySpan<string> a = shorter.Words, b = longer.Words;
        while (!a.IsEmpty && !b.IsEmpty)
        {
            var (taken, opensName) = (1, a.Length == shorter.Words.Length);
            var (brief, full) = a[0].Length < b[0].Length ? (a[0], b[0]) : (b[0], a[0]);
            if (a[0] == b[0])
            {
                equal++;
            }
            else if (slip is null && IsSlip(a[0], b[0]))
            {
                (reasons ??= []).Add($"\"{a[0]}\" and \"{b[0]}\" are one slip apart");
                slip = (a[0], b[0]);
            }
            else if (Abbreviates(brief, full) && IsWorthShortening(brief, full, opensName))
            {
                // A short first word is mostly a firm's own: SR Bancorp is not Sierra Bancorp.
                (reasons ??= []).Add($"\"{brief}\" may be short for \"{full}\"");
                strength = opensName && (brief.Length < 3 || !Commonplace.Contains(full)) && shorter.Words.Length < 3
                    ? Strength.Weak : strength;
            }
            else if (AreInitials(a[0], b))
            {
                // Initials with a legal form of their own are a firm's whole name: AES Corp.
                (reasons ??= []).Add($"\"{a[0]}\" may stand for \"{string.Join(' ', b[..(taken = a[0].Length)])}\"");
                strength = shorter.Words.Length == 1 && shorter.LegalForm.Length > 0 ? Strength.Weak : strength;
            }
            else
            {
                return null;
            }

            a = a[1..];
            b = b[taken..];
        }

        if (!a.IsEmpty || !b.IsEmpty)
            return null;
        if (reasons is null)
            return new Likeness(0.9, "the names differ only in a linking word");
        if (slip is var (one, other) && reasons.Count == 1)
        {
            return new Likeness(Math.Min(0.95, 1 - (1.0 / longer.Core.Length)), reasons[0], IsTelling(one, other, equal)
                ? Strength.Likely : Strength.Slip);
        }

        // With no word in common, only initials are evidence enough.
        return equal > 0 || shorter.Words.Length < longer.Words.Length
            ? new Likeness(0.6 + (0.3 * equal / longer.Words.Length), string.Join("; ", reasons), strength)
            : null;
    }

    /// <summary>People shorten common words. A firm's own word seldom loses its end, and "CBO Holding" is not "Carbon Holding".</summary>
    private bool IsWorthShortening(string brief, string word, bool opensName) =>
        namesWithWord[word] >= Established || Commonplace.Contains(word) || (!opensName && brief.Length <= 5);

    /// <summary>Short words a letter apart are mostly different acronyms, unless one is common and the other unique.</summary>
    private bool IsSlip(string a, string b)
    {
        if (Math.Abs(a.Length - b.Length) > 1 || !(Typos.AreOneSlipApart(a, b) || (a.Length >= 5 && IsSwap(a, b))))
            return false;
        var (rarer, commoner) = (Math.Min(namesWithWord[a], namesWithWord[b]), Math.Max(namesWithWord[a], namesWithWord[b]));
        return Math.Max(a.Length, b.Length) switch
        {
            >= 8 => true,
            >= 5 => rarer < Established,
            4 => rarer < Established && (commoner >= Established || IsSwap(a, b)),
            3 => rarer < Established && IsSwap(a, b),
            _ => false,
        };
    }

    /// <summary>Coined names lie close together: Bumble and Rumble. The more of a name agrees, the less that can be chance.</summary>
    private static bool IsTelling(string a, string b, int equalWords) =>
        Math.Max(a.Length, b.Length) + (IsSwap(a, b) || IsDoubling(a, b) ? 3 : 0) + (3 * equalWords) >= (a.Length <= 3 ? 10 : 8);
}
