using System.Text.RegularExpressions;

namespace Notf.Names;

/// <summary>
/// Finds where a quote was taken from. An honest quote is seldom the text letter for letter: it leaves words out, with or without
/// an ellipsis, and joins a caption to its name across the columns of a page.
/// </summary>
internal static partial class QuoteSearch
{
    // The share of a piece's letters that must stand, as whole words, near one place.
    private const double LeastShare = 0.8;

    // The firm's name proves little: a quote that invents a role for a real firm has it too.
    private const double WeightOfName = 0.25;

    private const int Reach = 300;
    private const int AnchorWords = 2;
    private const int MostAnchors = 12;
    private const int MostPlaces = 40;
    private const int WordsOfCutQuote = 10;
    private const int MostWords = 80;

    /// <summary>
    /// The place of the piece that has most of the firm's name, on the cited page if possible; null if a piece is nowhere.
    /// </summary>
    public static Range? Find(SearchableText text, string quote, string firm, int? citedPage) =>
        (text.Page(citedPage ?? 0) is { } page ? FindWithin(text, quote, firm, page) : null) ?? FindWithin(text, quote, firm, text.Whole);

    private static Range? FindWithin(SearchableText text, string quote, string firm, Range within)
    {
        var name = Folding.Words(firm).ToHashSet();
        var (best, most) = (default(Range?), -1);
        foreach (var words in Ellipsis().Split(quote).Select(Folding.Words).Where(words => words.Count > 0))
        {
            if (FindPiece(text, [.. words.Take(MostWords)], name, within) is not { } place)
                return null;
            if (words.Count(name.Contains) is var ofName && ofName > most)
                (best, most) = (place, ofName);
        }

        return best;
    }

    private static Range? FindPiece(SearchableText text, List<string> words, HashSet<string> name, Range within)
    {
        // A quote that was cut to a length begins or ends in the middle of a word.
        foreach (var inner in words.Count >= WordsOfCutQuote ? [words, words[1..]] : new[] { words })
        {
            foreach (var place in text.FindBeginnings(string.Join(' ', inner), within))
                return place;
        }

        var (needed, reach) = (LeastShare * words.Sum(Weight), Reach + words.Sum(word => word.Length));
        var anchors = Enumerable.Range(0, Math.Max(1, words.Count - AnchorWords + 1))
            .Select(start => string.Join(' ', words.Skip(start).Take(AnchorWords)))
            .OrderByDescending(anchor => (anchor.Split(' ').Any(name.Contains), anchor.Length)).Take(MostAnchors)
            .Concat(words.Where(name.Contains).Take(1));
        foreach (var place in anchors.SelectMany(anchor => text.Find(anchor, within).Take(MostPlaces)))
        {
            var near = Math.Max(within.Start.Value, place.Start.Value - reach)..Math.Min(within.End.Value, place.End.Value + reach);
            if (words.Where(word => text.FindBeginnings(word, near).Any()).Sum(Weight) >= needed)
                return place;
        }

        return null;

        double Weight(string word) => word.Length * (name.Contains(word) ? WeightOfName : 1);
    }

    [GeneratedRegex(@"…|\.\s?\.\s?\.|\[[^\]]{0,40}\]|\*\s?\*\s?\*")]
    private static partial Regex Ellipsis();
}
