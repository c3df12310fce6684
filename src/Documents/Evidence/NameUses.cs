using Notf.Documents.Language;
using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;
using Notf.Names;

namespace Notf.Documents.Evidence;

/// <summary>How the whole document writes each name, for telling a name from a piece of one or from two run together.</summary>
internal sealed class NameUses
{
    private const int MaxUsesLookedAt = 20;
    private const int MaxCommonNames = 100;

    private readonly ParsedText text;
    private readonly Tokens tokens;
    private readonly ILookup<string, Name> uses;
    private readonly Dictionary<string, int> usesAsPiece = [];
    private readonly List<IGrouping<string, Name>> common;

    public NameUses(ParsedText text)
    {
        (this.text, tokens) = (text, text.Tokens);
        uses = text.Phrases.OfType<Name>().Where(name => name.Kind > NameKind.NotAFirm).ToLookup(name => name.Key);
        common = [.. uses.Where(same => same.First().Kind == NameKind.Firm).OrderByDescending(same => same.Count()).Take(MaxCommonNames)];
        foreach (var same in uses.Where(same => same.First().Kind == NameKind.Firm && !FirmNames.IsMarketUtility(same.First())))
        {
            foreach (var piece in Pieces(same.First()))
                usesAsPiece[piece] = usesAsPiece.GetValueOrDefault(piece) + same.Count();
        }
    }

    public int Count(Name name) => uses[name.Key].Count();

    /// <summary>Whether it is used no more often by itself than as the beginning or the end of a longer name.</summary>
    public bool IsPiece(Name name) =>
        Count(name) <= 2 && usesAsPiece.GetValueOrDefault(name.Key) >= Math.Max(Count(name), 1) + (name.HasLegalForm ? 1 : 0)
        && !(name.HasLegalForm && uses[name.Key].Any(use => tokens[use.Start - 1].Key is "between" or "among" or ")"));

    /// <summary>Whether, wherever it stands, other capitalized words touch it on its line.</summary>
    public bool AlwaysRunsOn(Name name) => uses[name.Key].Take(MaxUsesLookedAt).DefaultIfEmpty(name).All(use =>
        !tokens[use.Start].StartsLine && !tokens[use.Start - 1].Is(Traits.LegalForm) && Touches(
            use.Start - 1)
        || use.End == use.TextEnd && !tokens[use.End].StartsLine
            && (Touches(use.End) || tokens[use.End].Word.Text is "AND" or "OF" && tokens[use.End + 1].StartsLine));

    /// <summary>Whether it is never written on one line, and one of its lines is a commoner name by itself.</summary>
    public bool IsRunTogether(Name name) =>
        uses[name.Key].Take(MaxUsesLookedAt).All(use => tokens.WidestGap(use.Start + 1, use.TextEnd - 1) >= Gap.Line)
        && Enumerable.Range(name.Start + 1, name.TextEnd - name.Start - 1).Where(index => tokens[index].StartsLine)
            .SelectMany(line => new[] { tokens.Text(name.Start, line), tokens.Text(line, name.TextEnd) })
            .Any(part => uses[Name.KeyOf(part)].Count(use => use.Kind == NameKind.Firm) > Count(name));

    public bool IsSlipOfCommonerName(Name name) => name.Key.Length > 5 && Count(name) <= 2 && common.Exists(other =>
        other.Count() > Count(name) && Typos.AreOneSlipApart(name.Key, other.Key) && !other.Key.Any(char.IsDigit)
        && !tokens.Any(name.Start, name.TextEnd, token => token.Is(Traits.Numeral))
        && !tokens.Any(other.First().Start, other.First().TextEnd, token => token.Is(Traits.Numeral)));

    private bool Touches(int index) => tokens[index].Is(Traits.Capitalized) && !tokens[index].Is(Traits.Stop | Traits.Thing)
        && text.PhraseAt(index) is not (RoleList or Name { Kind: NameKind.Firm })
        && !TitleNouns.IsListed(tokens[index].Key) && !TitleNouns.IsListed(tokens[index + 1].Key);

    /// <summary>A legal form or a branch may be left off, so those make no longer name.</summary>
    private IEnumerable<string> Pieces(Name name)
    {
        var isBranch = tokens[name.TextEnd - 1].Key is "branch" or "branches" or "agency";
        for (var cut = name.Start + 1; cut < name.TextEnd; cut++)
        {
            if (!isBranch && tokens.Any(
                cut, name.TextEnd, token => token.Is(Traits.Capitalized) && !token.Is(Traits.LegalForm) && token.Key != "national"))
            {
                yield return Name.KeyOf(tokens.Text(name.Start, cut));
            }

            if (tokens[cut - 1].Key != "the" && tokens[cut].Is(Traits.Capitalized))
                yield return Name.KeyOf(tokens.Text(cut, name.TextEnd));
        }
    }
}
