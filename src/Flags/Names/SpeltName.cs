using System.Numerics;
using Notf.Names;

namespace Notf.Flags.Names;

/// <summary>
/// A name or word, ready to be compared letter by letter. Where the names' upkeep allows one slip, this allows several,
/// since a scanner's misreading recurs, and a flag has the counts and the contract to go by as well.
/// </summary>
internal sealed class SpeltName
{
    // A name is compared by this many characters at most, which bounds the cost.
    private const int Longest = 200;

    // A rare spelling is compared with this many of the commonest.
    private const int Compared = 400;

    private const int ShortestBeginning = 4;

    private readonly string text;
    private readonly string withoutDigits;

    // One bit for each character, modulo 64. An edit changes two bits at most.
    private readonly ulong characters;

    public SpeltName(string written)
    {
        text = Folding.Plain(written[..Math.Min(written.Length, Longest)]);
        var (letters, length) = (new char[text.Length], 0);
        foreach (var character in text)
        {
            characters |= 1UL << character;
            if (!char.IsDigit(character))
                letters[length++] = character;
        }

        withoutDigits = length == text.Length ? text : new string(letters, 0, length);
    }

    /// <summary>
    /// The most edits that still look like a typo. Where a character is a word, names that differ in two are different names.
    /// </summary>
    private int TypoEdits =>
        text.Length switch { < 2 => 0, < 8 => 1, _ when Words.IsUnspaced(text[0]) => 1, < 14 => 2, var length => Math.Max(3, length / 6) };

    /// <summary>
    /// For each spelling, the commonest that is at least twice as common and differs in few letters; -1 when there is none.
    /// </summary>
    public static int[] Corrections(SpeltName[] spellings, int[] counts, bool orCutShort = false)
    {
        var commonest = Commonest(counts, Compared);
        var corrections = new int[counts.Length];
        Array.Fill(corrections, -1);
        for (var at = 0; at < counts.Length; at++)
        {
            var edits = spellings[at].TypoEdits;

            // Most short words are a letter away from some other.
            var least = counts[at] * (spellings[at].text.Length < 4 ? 20 : 2);
            for (var rank = 0; edits > 0 && corrections[at] < 0 && rank < commonest.Length && counts[commonest[rank]] >= least; rank++)
            {
                corrections[at] = spellings[at].CouldMisspell(spellings[commonest[rank]], edits)
                    || (orCutShort && spellings[at].IsCutFrom(spellings[commonest[rank]])) ? commonest[rank] : -1;
            }
        }

        return corrections;
    }

    /// <summary>The places of the highest counts, the highest first.</summary>
    public static int[] Commonest(int[] counts, int most)
    {
        var sums = new SparseSums(counts.Length);
        for (var at = 0; at < counts.Length; at++)
            sums.Add(at, counts[at]);
        return sums.Highest(sums.Keys, most);
    }

    /// <summary>The share of the characters that need no edit, or 0 when that is under 0.4.</summary>
    public double Likeness(SpeltName other)
    {
        var length = Math.Max(text.Length, other.text.Length);
        var most = length * 3 / 5;
        return Distance(other, most) is var edits && edits <= most && length > 0 ? 1 - (double)edits / length : 0;
    }

    /// <summary>Whether so few letters differ that one may be suggested for the other, where the context asks for it.</summary>
    public bool IsNear(SpeltName other) =>
        Distance(other, TypoEdits + 1) is var needed && needed <= TypoEdits + 1 && !ReplacesWord(other, needed);

    /// <summary>Whether the other is this text and more. A number that goes on is another of a series.</summary>
    public bool Begins(SpeltName other) =>
        text.Length >= ShortestBeginning && other.text.Length > text.Length && other.text.StartsWith(text, StringComparison.Ordinal)
            && withoutDigits != other.withoutDigits;

    /// <summary>Whether this is the other, broken off inside a word.</summary>
    private bool IsCutFrom(SpeltName other) => Begins(other) && char.IsLower(text[^1]) && char.IsLower(other.text[text.Length]);

    /// <summary>A typo adds or loses one letter at most: a word with two more is mostly another word.</summary>
    private bool CouldMisspell(SpeltName other, int edits) => Math.Abs(text.Length - other.text.Length) <= 1
        && Distance(other, edits) is var needed && needed <= edits && !ReplacesWord(other, needed);

    /// <summary>
    /// Whether the edits all fall in one stretch, and change most of it: Wasco is no typo for Delano, however long the rest of the name.
    /// </summary>
    private bool ReplacesWord(SpeltName other, int edits)
    {
        var (start, end) = (text.AsSpan().CommonPrefixLength(other.text), 0);
        while (start + end < Math.Min(text.Length, other.text.Length) && text[^(end + 1)] == other.text[^(end + 1)])
            end++;
        return edits >= 3 && 2 * edits >= Math.Max(text.Length, other.text.Length) - start - end;
    }

    /// <summary>
    /// The Levenshtein distance, or more than the most that is of interest. Texts that differ only in their digits are far apart:
    /// they are the series of a programme, not each other's typos.
    /// </summary>
    private int Distance(SpeltName other, int most) =>
        BitOperations.PopCount(characters ^ other.characters) > 2 * most || withoutDigits == other.withoutDigits
            ? int.MaxValue : Typos.Distance(text, other.text, most);
}
