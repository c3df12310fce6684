namespace Notf.Names;

/// <summary>
/// A text in which words are found whatever their case, accents, ligatures, spacing and punctuation, and wherever lines break.
/// A form feed begins a new page.
/// </summary>
internal sealed class SearchableText
{
    private static readonly string?[] FoldedLetters = new string?[char.MaxValue + 1];

    private readonly char[] letters;

    // Where each of the letters stands in the text.
    private readonly int[] places;
    private readonly int length;
    private readonly List<int> pageStarts = [0];

    public SearchableText(string text)
    {
        (Text, letters, places) = (text, new char[text.Length], new int[text.Length]);
        for (var at = 0; at < text.Length; at++)
        {
            if (char.IsAsciiLetterOrDigit(text[at]) && length < letters.Length)
            {
                (letters[length], places[length++]) = ((char)(text[at] | ' '), at);
                continue;
            }

            if (text[at] == '\f')
                pageStarts.Add(at + 1);
            foreach (var letter in FoldedLetters[text[at]] ??= Fold(text[at]))
            {
                if (length == letters.Length)
                {
                    Array.Resize(ref letters, 2 * length);
                    Array.Resize(ref places, 2 * length);
                }

                (letters[length], places[length++]) = (letter, at);
            }
        }
    }

    public string Text { get; }

    public Range Whole => ..Text.Length;

    /// <summary>Null in a text without page breaks.</summary>
    public int? PageAt(Range place) =>
        pageStarts.Count == 1 ? null : pageStarts.BinarySearch(place.Start.Value) is var at && at >= 0 ? at + 1 : ~at;

    /// <summary>Null if the text has no such page, or no page breaks.</summary>
    public Range? Page(int page) => pageStarts.Count == 1 || page < 1 || page > pageStarts.Count
        ? null : pageStarts[page - 1]..(page == pageStarts.Count ? Text.Length : pageStarts[page]);

    /// <summary>Where these stand as whole words.</summary>
    public IEnumerable<Range> Find(string words) => Find(words, Whole);

    public IEnumerable<Range> Find(string words, Range within) =>
        FindBeginnings(words, within).Where(found => !IsInWord(found.End.Value - 1) || !IsInWord(found.End.Value));

    /// <summary>Where these stand, the last of them perhaps as the beginning of a longer word.</summary>
    public IEnumerable<Range> FindBeginnings(string words, Range within)
    {
        var sought = new SearchableText(words.Trim());
        var end = FirstLetterFrom(within.End.Value);
        for (var from = FirstLetterFrom(within.Start.Value); sought.length > 0 && IndexOf(sought, from, end) is >= 0 and var found;)
        {
            var (start, last) = (places[found], places[found + sought.length - 1]);
            from = found + 1;
            if (IsInWord(start - 1) && IsInWord(start))
                continue;
            from = found + sought.length;

            // Signs that open or close the words, such as the last dot of "N.A.", belong to them where the text has them too.
            var (opening, closing) = (sought.Text[..sought.places[0]], sought.Text[(sought.places[sought.length - 1] + 1)..]);
            start -= Text.AsSpan(within.Start.Value..start).EndsWith(opening) ? opening.Length : 0;
            yield return start..(last + 1 + Text.AsSpan((last + 1)..within.End.Value).CommonPrefixLength(closing));
        }
    }

    /// <summary>The range with about so many characters more on each side, in whole words.</summary>
    public Range Around(Range range, int reach)
    {
        var (start, end) = (Math.Max(0, range.Start.Value - reach), Math.Min(Text.Length, range.End.Value + reach));
        while (start > 0 && start < range.Start.Value && !char.IsWhiteSpace(Text[start - 1]))
            start++;
        while (end < Text.Length && end > range.End.Value && !char.IsWhiteSpace(Text[end]))
            end--;
        return start..end;
    }

    private static string Fold(char letter) => letter switch
    {
        '&' => "and",
        _ when char.IsSurrogate(letter) => letter.ToString(),
        _ => string.Concat(Folding.Plain(letter.ToString()).Where(char.IsLetterOrDigit)),
    };

    private int IndexOf(SearchableText sought, int from, int end) =>
        from < end && letters.AsSpan(from..end).IndexOf(sought.letters.AsSpan(0, sought.length)) is >= 0 and var at ? from + at : -1;

    private int FirstLetterFrom(int place)
    {
        var at = Array.BinarySearch(places, 0, length, place);
        while (at > 0 && places[at - 1] == place)
            at--;
        return at < 0 ? ~at : at;
    }

    // Scripts without case are written without spaces too.
    private bool IsInWord(int at) => at >= 0 && at < Text.Length && (char.IsLower(Text[at]) || char.IsUpper(Text[at]));
}
