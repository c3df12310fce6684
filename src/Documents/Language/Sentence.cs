using System.Text;
using System.Text.RegularExpressions;
using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>
/// A sentence with its shape, which the prose rules match: each word's key and a space, but N for an institution, M for one that only
/// describes another ("a subsidiary of M"), P for any other name, R for a list of roles and # for a figure.
/// "Alder Bank, N.A. will act as trustee." has the shape "N will act as R . ".
/// </summary>
internal sealed class Sentence
{
    // Bounds the work of any pattern on one sentence, which keeps the whole linear.
    private const int MaxWords = 500;

    private readonly ParsedText text;
    private readonly List<int> offsets = [];
    private readonly List<int> positions = [];

    private Sentence(ParsedText text, int start, int end)
    {
        (this.text, Start, End) = (text, start, end);
        var shape = new StringBuilder();
        for (var index = start; index < end; index = text.PhraseAt(index)?.End ?? index + 1)
        {
            if (text.PhraseAt(index) is Logo || text.Tokens[index].Key is "[" or "]" || text.Tokens.IsBullet(index))
                continue;
            offsets.Add(shape.Length);
            positions.Add(index);
            shape.Append(Symbol(index)).Append(IsLabelCell(text, start, text.PhraseAt(index)?.End ?? 0) ? " : " : " ");
        }

        Shape = shape.ToString();
        HasInstitution = Shape.Contains('N');
    }

    public int Start { get; }

    public int End { get; }

    public string Shape { get; private set; }

    /// <summary>Whether it names an institution, which most patterns need and most sentences do not.</summary>
    public bool HasInstitution { get; private set; }

    public static IEnumerable<Sentence> Split(ParsedText text)
    {
        var (start, hasName) = (0, false);
        for (var index = 0; index < text.Tokens.Count;)
        {
            hasName |= text.PhraseAt(index) is Name;
            index = text.PhraseAt(index)?.End ?? index + 1;
            if (index < text.Tokens.Count && index - start < MaxWords && (IsLabelCell(text, start, index) || !StartsSentence(text, index)))
                continue;
            text.Budget.CheckTime();
            if (hasName && index - start > 1)
                yield return new Sentence(text, start, index);
            (start, hasName) = (index, false);
        }
    }

    /// <summary>Makes institutions of the short names that have since been found to stand for one.</summary>
    public void TakeShortNames()
    {
        char[]? shape = null;
        for (var symbol = 0; symbol < positions.Count; symbol++)
        {
            if (Shape[offsets[symbol]] is 'N' or 'M' or 'P' && text.PhraseAt(positions[symbol]) is Name { StandsFor: not null })
                (shape ??= Shape.ToCharArray())[offsets[symbol]] = Symbol(positions[symbol])[0];
        }

        Shape = shape is null ? Shape : new string(shape);
        HasInstitution = Shape.Contains('N');
    }

    /// <summary>Every match, including those that begin inside another.</summary>
    public IEnumerable<Match> Matches(Regex pattern)
    {
        for (var match = pattern.Match(Shape); match.Success; match = pattern.Match(Shape, match.Index + 1))
        {
            text.Budget.CheckTime();
            yield return match;
        }
    }

    /// <summary>The index of the token at an offset of the shape.</summary>
    public int TokenAt(int offset) =>
        offset >= Shape.Length ? End : positions[offsets.BinarySearch(offset) is var found && found >= 0 ? found : ~found - 1];

    /// <summary>The offset in the shape of the first symbol at or after a token.</summary>
    public int OffsetOf(int token) =>
        (positions.BinarySearch(token) is var found && found >= 0 ? found : ~found) is var at && at < offsets.Count
            ? offsets[at] : Shape.Length;

    public T Phrase<T>(Capture symbol)
        where T : Phrase => (T)text.PhraseAt(TokenAt(symbol.Index))!;

    /// <summary>
    /// A role alone in the first cell of a row reads as if a colon followed it, unless the next cell may be another column of a cover.
    /// </summary>
    private static bool IsLabelCell(ParsedText text, int start, int end) =>
        text.PhraseAt(start) is RoleList roles && roles.End == end && text.Tokens[end].Before == Gap.Beside
        && (roles.IsPlural || text.PhraseAt(end) is not Name);

    private static bool StartsSentence(ParsedText text, int index)
    {
        var (last, next) = (text.Tokens[index - 1], text.Tokens[index]);
        if (last.Key == ".")
            return true;
        var isUnfinished = last.Key is "," or ";" or ":" or "and" or Word.Leader || last.Is(Traits.Linking);
        if (isUnfinished || next.Is(Traits.LowerCase) || next.Key is "(" or "as")
            return false;

        // The full stop of "Inc." may end the sentence too.
        var followsAbbreviation = last.Word.Text.EndsWith('.') && last.Is(Traits.LegalForm);
        return next.Before is Gap.Beside or >= Gap.Paragraph
            || followsAbbreviation && next.Is(Traits.Capitalized) && !(next.Is(Traits.AllCapitals) && next.Is(Traits.Stop));
    }

    private string Symbol(int index) => text.PhraseAt(index) switch
    {
        RoleList => "R",
        Name when text.IsOwnerOfRole(index) => "its",
        Name { IsInstitution: true } name => text.DescribesAnother(name) ? "M" : "N",
        Name => "P",
        _ when text.Tokens[index].Is(Traits.Figure | Traits.Series) => "#",
        _ => text.Tokens[index].Key is Word.Leader ? ":" : text.Tokens[index].Key,
    };
}
