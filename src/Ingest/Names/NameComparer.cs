namespace Notf.Ingest.Names;

/// <summary>How alike two names are, from 0 to 1, and why.</summary>
internal sealed record Likeness(double Similarity, string Reason);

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

    private readonly Dictionary<string, int> namesWithWord = all.SelectMany(name => name.Words.Distinct()).CountBy(word => word).ToDictionary();

    public Likeness? Compare(NameParts a, NameParts b)
    {
        // Equal keys were split by a user.
        if (a.Marks != b.Marks || a.Key == b.Key)
            return null;
        var formsConflict = a.LegalForm.Length > 0 && b.LegalForm.Length > 0 && a.LegalForm != b.LegalForm;
        if (a.Core == b.Core)
        {
            return formsConflict ? new Likeness(0.8, "the names differ only in their legal form")
                : new Likeness(
                    0.95, a.LegalForm == b.LegalForm ? "the legal form stands elsewhere in the name" : "one name lacks the legal form");
        }

        var (shorter, longer) = a.Core.Length <= b.Core.Length ? (a, b) : (b, a);
        var likeness = a.IsIdeographic ? ByCharacters(shorter.Core, longer.Core) : ByWords(shorter, longer);
        return likeness is not null && formsConflict
            ? new Likeness(likeness.Similarity - 0.2, $"{likeness.Reason}; the legal forms differ")
            : likeness;
    }

    /// <summary>A changed character usually makes another firm; a dropped one is usually a slip or a place name.</summary>
    private static Likeness? ByCharacters(string shorter, string longer)
    {
        var extra = longer.Length - shorter.Length;
        var start = shorter.AsSpan().CommonPrefixLength(longer);
        if (shorter.Length < 6 || extra is 0 or > MaxPlaceName)
            return null;
        if (longer.EndsWith(shorter, StringComparison.Ordinal))
            return new Likeness(0.7, $"one name lacks the opening \"{longer[..extra]}\"");
        return extra == 1 && OneSlipApart(shorter, longer) ? new Likeness(0.85, $"one name lacks the character \"{longer[start]}\"") : null;
    }

    /// <summary>One letter added, dropped or changed, or two neighbours swapped.</summary>
    private static bool OneSlipApart(string a, string b)
    {
        var start = a.AsSpan().CommonPrefixLength(b);
        ReadOnlySpan<char> x = a.AsSpan(start), y = b.AsSpan(start);
        while (!x.IsEmpty && !y.IsEmpty && x[^1] == y[^1])
        {
            x = x[..^1];
            y = y[..^1];
        }

        return (x.Length <= 1 && y.Length <= 1) || (x.Length == 2 && y.Length == 2 && x[0] == y[1] && x[1] == y[0]);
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

    /// <summary>Walks both names: each word must be equal, abbreviated or, once, misspelt.</summary>
    private Likeness? ByWords(NameParts shorter, NameParts longer)
    {
        List<string>? reasons = null;
        var (equal, slips) = (0, 0);
        ReadOnlySpan<string> a = shorter.Words, b = longer.Words;
        while (!a.IsEmpty && !b.IsEmpty)
        {
            var taken = 1;
            var (brief, full) = a[0].Length < b[0].Length ? (a[0], b[0]) : (b[0], a[0]);
            if (a[0] == b[0])
                equal++;
            else if (IsSlip(a[0], b[0]) && slips++ == 0)
                (reasons ??= []).Add($"\"{a[0]}\" and \"{b[0]}\" are one slip apart");
            else if (Abbreviates(brief, full) && IsWorthShortening(brief, full, opensName: a.Length == shorter.Words.Length))
                (reasons ??= []).Add($"\"{brief}\" may be short for \"{full}\"");
            else if (AreInitials(a[0], b))
                (reasons ??= []).Add($"\"{a[0]}\" may stand for \"{string.Join(' ', b[..(taken = a[0].Length)])}\"");
            else
                break;
            a = a[1..];
            b = b[taken..];
        }

        if (!a.IsEmpty || !b.IsEmpty)
        {
            return shorter.Words.Length != longer.Words.Length && shorter.Core.Length >= 10 && OneSlipApart(shorter.Core, longer.Core)
                ? new Likeness(0.85, "the names are one slip apart, spacing aside")
                : null;
        }

        if (reasons is null)
            return new Likeness(0.9, "the names differ only in a linking word");
        if (reasons.Count == slips)
            return new Likeness(Math.Min(0.95, 1 - (1.0 / longer.Core.Length)), reasons[0]);

        // With no word in common, only initials are evidence enough.
        return equal > 0 || shorter.Words.Length < longer.Words.Length
            ? new Likeness(0.6 + (0.3 * equal / longer.Words.Length), string.Join("; ", reasons))
            : null;
    }

    /// <summary>People shorten common words. A firm's own word seldom loses its end, and "CBO Holding" is not "Carbon Holding".</summary>
    private bool IsWorthShortening(string brief, string word, bool opensName) =>
        namesWithWord[word] >= Established || Commonplace.Contains(word) || (!opensName && brief.Length <= 5);

    /// <summary>Short words a letter apart are mostly different acronyms, unless one is common and the other unique.</summary>
    private bool IsSlip(string a, string b)
    {
        if (Math.Abs(a.Length - b.Length) > 1 || !OneSlipApart(a, b))
            return false;
        var (rarer, commoner) = (Math.Min(namesWithWord[a], namesWithWord[b]), Math.Max(namesWithWord[a], namesWithWord[b]));
        return Math.Max(a.Length, b.Length) switch
        {
            >= 8 => true,
            >= 5 => rarer < Established,
            4 => rarer < Established && (commoner >= Established || a.Order().SequenceEqual(b.Order())),
            _ => false,
        };
    }
}
