using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>
/// Settles by the whole document where a name starts and ends. A name that some sentence writes out on one line is known from then on,
/// so that elsewhere a line break, a caption or a town neither cuts it nor sticks to it.
/// </summary>
internal sealed class WholeNames
{
    private const int MinUses = 3;

    private readonly Tokens tokens;
    private readonly HashSet<string> keys;
    private readonly KnownInstitutions written;
    private readonly HashSet<string> alwaysContinued;

    public WholeNames(Tokens tokens, List<Name> names, Func<int, bool> startsRole)
    {
        // "Alder Bottling Co. Consolidated" goes on past its legal form wherever it stands.
        alwaysContinued =
        [
            .. from name in names
               where name.HasLegalForm && tokens[name.TextEnd - 1].Key is "co" or "company" or "corp" or "corporation"
               group tokens[name.End] is { StartsLine: false } next && tokens.IsDistinctive(name.End) && !startsRole(name.End)
                   && !tokens[name.End + 1].Is(Traits.LegalForm) ? next.Key : null by name.Key
               into following
               where following.Count() >= MinUses
                   && following.CountBy(word => word ?? "").MaxBy(word => word.Value) is { Key.Length: > 0 } usual
                   && usual.Value > following.Count() * 0.7
               select following.Key + following.First(word => word is not null),
        ];
        var whole = names.Where(name => name is { Kind: NameKind.Firm, HasLegalForm: true, Series: null } && !tokens[name.Start].StartsLine
            && (tokens[name.Start - 1].Is(Traits.LowerCase) && tokens[name.Start - 1].Key != "of"
                || tokens[name.Start - 1].Key is "." or ")")
            && tokens.WidestGap(name.Start, name.TextEnd - 1) <= Gap.Space
            && tokens.IsDistinctive(name.Start)).DistinctBy(name => name.Key).ToList();
        (this.tokens, keys, written) =
            (tokens, [.. whole.Select(name => name.Key)], new KnownInstitutions(whole.ConvertAll(name => name.Text)));
    }

    /// <summary>The bounds that the name should have, if they are not the ones that grammar gave it.</summary>
    public (int Start, int End)? Correct(Name name)
    {
        if (name.Series is not null || name.IsPublicBody)
            return null;
        if (alwaysContinued.Count > 0 && alwaysContinued.Contains(name.Key + tokens[name.End].Key)
            && (tokens[name.End + 1].StartsLine || !tokens.IsDistinctive(name.End + 1)))
        {
            return (name.Start, name.End + 1);
        }

        if (!name.HasLegalForm && written.EndOfName(tokens, name.Start) is { } end && end > name.End
            && tokens.WidestGap(name.Start + 1, end - 1) is Gap.Line or Gap.Paragraph)
        {
            return (name.Start, end);
        }

        for (var line = name.Start + 1; name.HasLegalForm && line < name.TextEnd - 1 && !keys.Contains(name.Key); line++)
        {
            if (tokens[line].StartsLine && !tokens.AreEverAdjacent(line - 1) && tokens[line - 1].Key is not ("&" or "of" or "and")
                && written.EndOfName(tokens, line) == name.TextEnd)
            {
                return (line, name.TextEnd);
            }
        }

        return null;
    }
}
