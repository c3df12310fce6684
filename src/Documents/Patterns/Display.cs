using System.Collections.Frozen;
using Notf.Documents.Language;
using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Patterns;

/// <summary>A role that is set out on the page, not said in a sentence, with the names that could be its own on either side.</summary>
internal sealed record Caption(RoleList Roles, bool IsLabel)
{
    public NameGroup? Before { get; set; }

    public NameGroup? After { get; set; }
}

/// <summary>Names and logos that follow one another. Gap is what parts them from the caption.</summary>
internal sealed record NameGroup(List<Phrase> Members, Gap Gap);

/// <summary>Finds displays: runs of captions and names with no sentence between them, as on a cover or in a list of parties.</summary>
internal sealed class Display(ParsedText text)
{
    private const int MaxFiller = 120;
    private const int MaxQualifierWords = 14;
    private const int MaxGroup = 40;
    private const int CoverWords = 300;

    private static readonly FrozenSet<string> Filler = Lexicon.Set($", ; : - / ( ) [ ] _ {Word.Leader} and as a the initially");

    private readonly Tokens tokens = text.Tokens;

    public IEnumerable<List<Caption>> All()
    {
        var captions = new List<Caption>();
        var group = new List<Phrase>();
        var (expected, lastEnd) = (-1, 0);
        foreach (var phrase in text.Phrases)
        {
            text.Budget.CheckTime();
            if (phrase.Start < expected)
                continue;
            var follows = phrase.Start == expected;
            var caption = phrase is RoleList { IsUnnamed: false } roles
                ? AsCaption(roles, follows && group is [.., Name] ? (Name)group[^1] : null) : null;
            if (!follows || caption is null && !IsMember(phrase) || group.Count == MaxGroup)
            {
                if (captions.Count > 0)
                    yield return captions;
                (captions, group, expected) = ([], [], -1);
            }

            if (caption is not null)
            {
                if (group.Count > 0 && CanPointBack(caption, group))
                    caption.Before = new NameGroup(group, tokens.WidestGap(lastEnd, phrase.Start));
                captions.Add(caption);
                group = [];
            }
            else if (IsMember(phrase))
            {
                if (group.Count == 0 && captions is [.., var last] && CanPointForward(last, phrase))
                    last.After = new NameGroup(group, tokens.WidestGap(lastEnd, phrase.Start));
                group.Add(phrase);
            }
            else
            {
                continue;
            }

            lastEnd = caption is null ? phrase.End : AfterQualifier(phrase.End);
            expected = AfterFiller(lastEnd);
        }

        if (captions.Count > 0)
            yield return captions;
    }

    /// <summary>Whether a name is the subject of a sentence that goes on.</summary>
    public bool OpensSentence(Phrase name) =>
        AfterFiller(name.End) is var next && tokens[next].Is(Traits.LowerCase) && !tokens[next].StartsLine && text.PhraseAt(next) is null;

    /// <summary>Whether a blank line stands above it, and none between it and the name below.</summary>
    public bool HeadsBlock(Caption caption) => caption.After?.Gap == Gap.Line && tokens[Opening(caption.Roles)].Before >= Gap.Paragraph;

    public bool IsOnCover(Caption caption) =>
        caption.Roles.Start < CoverWords
            && !tokens.Any(caption.Roles.Start - 6, caption.Roles.Start, token => token.Key is "summary" or "parties");

    private static bool IsMember(Phrase phrase) => phrase is Logo or Name { Full.Kind: > NameKind.NotAFirm };

    private Caption? AsCaption(RoleList roles, Name? nameBefore)
    {
        var opening = Opening(roles);
        var end = AfterQualifier(roles.End);
        var hasColon = tokens[end].Key is ":" or Word.Leader;
        var hasBullet = tokens.IsBullet(opening - 1);
        var startsLine = tokens[opening].StartsLine || hasBullet;
        if (!tokens[roles.Start].Is(Traits.Capitalized) && !hasColon && !(startsLine && nameBefore is not null && EndsLine(end)))
            return null;
        if (tokens[end].Key == "]" && tokens[end + 1].Key != ":" && nameBefore is null)
            return null;
        var isRunIn = !tokens[end + 1].StartsLine
            && (tokens[end].Key == "-" && startsLine || tokens[end].Key == "." && (hasBullet || tokens[opening].Before >= Gap.Paragraph));
        if (hasColon || isRunIn)
        {
            var followsValue = nameBefore is not null || !tokens[opening - 1].Is(Traits.Capitalized | Traits.LowerCase);
            return startsLine || followsValue ? new Caption(roles, IsLabel: true) : null;
        }

        // A cover run together on one line has only capital letters to mark its captions.
        var runsOn = nameBefore is { Kind: >= NameKind.Likely } && (tokens[end].Key == "and"
            ? text.PhraseAt(end + 1) is Name { Kind: NameKind.Firm }
            : !tokens[end].Is(Traits.LowerCase) && tokens[end].Key is not ("," or "." or "\""));
        var isQualified = nameBefore is not null && (text.IsAgreement ? !nameBefore.Full.HasLegalForm : !nameBefore.IsInstitution)
            && nameBefore.End == roles.Start && !startsLine && !roles.Has(PartyRole.Underwriter);
        var besideName = nameBefore is not null && tokens[roles.Start - 1].Key != "the" && !isQualified;
        var standsUnderName = besideName && startsLine && tokens[nameBefore!.Start].StartsLine && tokens[end].Line != tokens[end - 1].Line;
        var isSetOut = (startsLine || besideName) && EndsLine(end) || standsUnderName || besideName && runsOn;
        return isSetOut ? new Caption(roles, IsLabel: false) : null;
    }

    private int Opening(RoleList roles)
    {
        var opening = roles.Start;
        while (roles.Start - opening < 3 && !tokens[opening].StartsLine && tokens[opening - 1].Key is "the" or "a" or "as" or "(" or "[")
            opening--;
        return opening;
    }

    private bool EndsLine(int end)
    {
        while (!tokens[end].StartsLine && tokens.AfterBrackets(end) is { } after && tokens[after].StartsLine)
            end = after;
        for (var limit = end + 3; end < limit && !tokens[end].StartsLine && tokens[end].Key is ")" or "]" or "," or ";" or "and";)
            end++;
        return tokens[end].StartsLine;
    }

    /// <summary>Past "of the Class A Notes" in "Underwriters of the Class A Notes".</summary>
    private int AfterQualifier(int end)
    {
        if (tokens[end].Key is "and" or "(" && !tokens[end].StartsLine && LabelEnd(end) is { } labelEnd)
            return labelEnd;
        if (tokens[end].Key is not ("of" or "for") || tokens[end].StartsLine)
            return end;
        for (var index = end + 1; index < end + MaxQualifierWords; index++)
        {
            var token = tokens[index];
            if (token.StartsLine || token.Key == ":")
                return index;
            if (text.PhraseAt(index) is Name { Kind: NameKind.Firm } or RoleList
                || token.Is(Traits.LowerCase) && token.Key is not ("the" or "and" or "class" or "notes" or "certificates" or "trust"))
            {
                break;
            }
        }

        return end;
    }

    /// <summary>A label may go on with titles that are no roles: "Originator and Titling Trust:".</summary>
    private int? LabelEnd(int from)
    {
        for (var index = from; index < from + 2 * MaxQualifierWords; index = tokens.AfterBrackets(index) ?? text.Next(index))
        {
            if (index > from && (tokens[index].Before is Gap.Beside or Gap.Paragraph && tokens[index - 1].Key != "and"
                || tokens[index].Key is ":" or Word.Leader))
            {
                return index;
            }

            if (tokens[index].Before > Gap.Line || tokens[index].Is(Traits.LowerCase) && tokens[index].Key != "and"
                || text.PhraseAt(index) is Name { Kind: NameKind.Firm })
            {
                break;
            }
        }

        return null;
    }

    /// <summary>
    /// Past what may stand between the parts of a display: punctuation, small words, remarks in brackets, "a Delaware corporation".
    /// </summary>
    private int AfterFiller(int from)
    {
        var index = from;
        while (index < from + MaxFiller && text.PhraseAt(index) is null)
        {
            var token = tokens[index];
            var opensCaption = text.PhraseAt(tokens[index + 1].Key == "as" ? index + 2 : index + 1) is RoleList && token.StartsLine;
            if (token.Key == "(" && !opensCaption && !HoldsOnlyCaption(index) && tokens.AfterBrackets(index) is { } after)
                index = after;
            else if (token.Key is "a" or "an" && text.PhraseAt(index + 1) is not RoleList)
                index = AfterDescription(index);
            else if (token.Key is "each" && tokens[index + 1].Key == "of" || token.Is(Traits.Figure) && tokens[index + 1].Key == "%")
                index += 2;
            else if (Filler.Contains(token.Key) || tokens.IsBullet(index) || EndsRunInHeading(index))
                index++;
            else
                break;
        }

        return index;
    }

    /// <summary>The full stop in "Trustee. Alder Bank is".</summary>
    private bool EndsRunInHeading(int index) =>
        tokens[index].Key == "." && !tokens[index + 1].StartsLine
        && Enumerable.Range(index - 6, 6).Any(start => text.PhraseAt(start) is RoleList roles && roles.End == index);

    private bool HoldsOnlyCaption(int open) =>
        text.PhraseAt(open + 1) is RoleList roles && tokens[roles.End].Key == ")" && !IsLabelled(open);

    /// <summary>In "Underwriters: Alder (Lead Manager), Birch" the bracket is a remark on the list.</summary>
    private bool IsLabelled(int open) => tokens[tokens.AfterBrackets(open) ?? open].Key is "," or "and";

    private int AfterDescription(int start)
    {
        var index = start + 1;
        while (index < start + 12 && !tokens[index].StartsLine && tokens[index].Key is not ("," or "(" or "." or "as" or "will" or "is"))
            index = text.PhraseAt(index) is Name name ? name.End : index + 1;
        return index;
    }

    private bool CanPointBack(Caption caption, List<Phrase> group)
    {
        var (first, before) = (tokens[group[0].Start], tokens[group[0].Start - 1]);
        var endsSentence = !first.StartsLine && before.Is(Traits.Linking) && before.Key is not ("among" or "between");
        var isHeading = tokens[caption.Roles.Start - 1].Key == "the" && tokens[caption.Roles.Start - 2].Key != "as";
        return !caption.IsLabel && !isHeading && !(endsSentence && !StartsOwnLine(group[^1]))
            && tokens.WidestGap(group[^1].End, caption.Roles.Start) < Gap.Column;
    }

    private bool StartsOwnLine(Phrase name) => tokens[name.Start].StartsLine && tokens[name.Start - 1].Key is not ("," or "and");

    private bool CanPointForward(Caption caption, Phrase name)
    {
        var opening = Opening(caption.Roles);
        var gap = tokens.WidestGap(caption.Roles.End, name.Start);
        var pointsBackOnly = tokens[opening].Key is "as" or "(" or "a" || tokens[caption.Roles.End].Key == ",";

        // The last heading of a table's top row says nothing of the first cell below.
        var sharesRow = tokens[opening].Before <= Gap.Beside && gap > Gap.Beside;
        return caption.IsLabel ? gap < Gap.Column : !pointsBackOnly && !sharesRow && gap is >= Gap.Beside and < Gap.Column;
    }
}
