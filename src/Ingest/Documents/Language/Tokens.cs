using System.Text;
using Notf.Ingest.Documents.Layout;

namespace Notf.Ingest.Documents.Language;

/// <summary>A document's words in reading order. Beyond either end stands an empty word, so that rules need no bounds checks.</summary>
internal sealed class Tokens(List<Token> tokens, IEnumerable<Word> vocabulary)
{
    private const int MaxParenthesis = 60;
    private static readonly Token Beyond = new(Word.Nothing, Gap.Column, 0, 0);

    private readonly HashSet<string> ordinaryWords = [.. vocabulary.Where(word => word.Text.All(char.IsLower)).Select(word => word.Key)];

    public int Count => tokens.Count;

    public Token this[int index] => (uint)index < (uint)tokens.Count ? tokens[index] : Beyond;

    /// <summary>Whether the word could tell one firm from another: capitalized, and nowhere in the document an ordinary word.</summary>
    public bool IsDistinctive(int index) =>
        this[index] is var token && token.Is(Traits.Capitalized) && token.Key.Length > 1 && !char.IsDigit(token.Key[1])
        && !token.Is(Traits.Trade | Traits.LegalForm | Traits.Stop | Traits.Numeral) && !ordinaryWords.Contains(token.Key);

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
}
