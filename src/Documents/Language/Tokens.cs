using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>A document's words in reading order. Beyond either end stands an empty word, so that rules need no bounds checks.</summary>
internal sealed class Tokens(Token[] tokens, IEnumerable<Word> vocabulary)
{
    private const int MaxParenthesis = 90;
    private const int UsesLookedAt = 40;
    private static readonly Token Beyond = new(Word.Nothing, Gap.Column, 0, 0);

    private readonly HashSet<string> ordinaryWords = [.. vocabulary.Where(word => word.Text.All(char.IsLower)).Select(word => word.Key)];

    private readonly Dictionary<string, List<int>> firstUses = FirstUses(tokens);
    private readonly HashSet<(string, string)> adjacent = AdjacentPairs(tokens);

    public int Count => tokens.Length;

    public ref readonly Token this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref (uint)index < (uint)tokens.Length ? ref tokens[index] : ref Beyond;
    }

    /// <summary>Whether the word could tell one firm from another: capitalized, and nowhere in the document an ordinary word.</summary>
    public bool IsDistinctive(int index) =>
        this[index] is var token && token.Is(Traits.Capitalized) && token.Key.Length > 1 && !char.IsDigit(token.Key[1])
        && !token.Is(Traits.Trade | Traits.LegalForm | Traits.Stop | Traits.Heading | Traits.Numeral) && !ordinaryWords.Contains(token.Key);

    /// <summary>Whether this capitalized word and the next are anywhere on one line.</summary>
    public bool AreEverAdjacent(int index) => adjacent.Contains((this[index].Key, this[index + 1].Key));

    /// <summary>Whether these capitalized words are elsewhere a whole name or term, with something else after them than here.</summary>
    public bool StandsAlone(int start, int end) =>
        firstUses.TryGetValue(this[end - 1].Key, out var uses) && uses.Select(last => last - (end - 1 - start)).Any(use =>
            Enumerable.Range(0, end - start - 1).All(offset => this[use + offset].Key == this[start + offset].Key)
            && this[use + end - start] is var next && (!next.Is(Traits.Capitalized) || next.Is(Traits.Stop) || next.Before > Gap.Line)
            && (next.Key != this[end].Key && next.Key != "&" || this[use + end - start + 1].Key != this[end + 1].Key) && OpensName(use));

    /// <summary>Whether these words, the first of them capitalized, occur a second time.</summary>
    public bool IsRepeated(int start, int end) =>
        firstUses.TryGetValue(this[start].Key, out var uses)
        && uses.Exists(
            use => use != start && Enumerable.Range(1, end - start - 1).All(offset => this[use + offset].Key == this[start + offset].Key));

    /// <summary>Whether so many words from here begin a name anywhere, other than after the word that they follow here.</summary>
    public bool OpensNameElsewhere(int start, int length = 2) =>
        firstUses.TryGetValue(this[start].Key, out var uses) && uses.Exists(use =>
            Enumerable.Range(1, length - 1).All(offset => this[use + offset].Key == this[start + offset].Key)
            && this[use - 1].Key != this[start - 1].Key && this[use - 1].Key != "&" && OpensName(use));

    /// <summary>The index after the bracket that closes the one at <paramref name="open"/>, or null.</summary>
    public int? AfterBrackets(int open)
    {
        if (this[open].Key is not ("(" or "["))
            return null;
        for (var (index, depth) = (open, 0); index < open + MaxParenthesis; index++)
        {
            depth += this[index].Key switch { "(" or "[" => 1, ")" or "]" => -1, _ => 0 };
            if (depth == 0)
                return index + 1;
        }

        return null;
    }

    public bool IsBullet(int index) => this[index].StartsLine && this[index].Key is "o" or "•" or "·" or "-" or "▪" or "●" or "■";

    public bool Any(int start, int end, Func<Token, bool> test)
    {
        for (var index = Math.Max(start, 0); index < Math.Min(end, Count); index++)
        {
            if (test(tokens[index]))
                return true;
        }

        return false;
    }

    /// <summary>The widest gap before any of the words from start to last, both included.</summary>
    public Gap WidestGap(int start, int last)
    {
        var widest = Gap.None;
        for (var index = start; index <= last; index++)
            widest = this[index].Before > widest ? this[index].Before : widest;
        return widest;
    }

    /// <summary>The words as written, on one line.</summary>
    public string Text(int start, int end)
    {
        var text = new StringBuilder();
        for (var index = Math.Max(start, 0); index < Math.Min(end, Count); index++)
            text.Append(text.Length > 0 && tokens[index].Before != Gap.None ? " " : "").Append(tokens[index].Word.Text);
        return text.ToString();
    }

    private bool OpensName(int index) =>
        !this[index - 1].Is(Traits.Capitalized) || this[index - 1].Is(Traits.Stop) || this[index].StartsLine;

    private static Dictionary<string, List<int>> FirstUses(Token[] tokens)
    {
        var uses = new Dictionary<string, List<int>>(StringComparer.Ordinal);
        for (var index = 0; index < tokens.Length; index++)
        {
            if (tokens[index].Is(Traits.Capitalized) && !tokens[index].Is(Traits.Stop)
                && (CollectionsMarshal.GetValueRefOrAddDefault(uses, tokens[index].Key, out _) ??= []) is { Count: < UsesLookedAt } places)
            {
                places.Add(index);
            }
        }

        return uses;
    }

    private static HashSet<(string, string)> AdjacentPairs(Token[] tokens)
    {
        var pairs = new HashSet<(string, string)>();
        for (var index = 1; index < tokens.Length; index++)
        {
            if (!tokens[index].StartsLine && tokens[index].Is(Traits.Capitalized) && tokens[index - 1].Is(Traits.Capitalized))
                pairs.Add((tokens[index - 1].Key, tokens[index].Key));
        }

        return pairs;
    }
}
