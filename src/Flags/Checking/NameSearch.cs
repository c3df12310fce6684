using System.Text.RegularExpressions;
using Notf.Names;

namespace Notf.Flags.Checking;

internal enum Naming
{
    /// <summary>The name stands beside the role's title.</summary>
    Stated,

    /// <summary>It stands in the text, but never there.</summary>
    Named,

    /// <summary>It stands beside the titles of other roles only.</summary>
    OtherRole,

    /// <summary>Wherever it stands, it is part of a longer name.</summary>
    Piece,

    /// <summary>Only its first words stand in the text.</summary>
    Begun,
    Absent,
}

/// <param name="Passage">The first statement of the firm's role, or the longer name of which the name is a piece.</param>
internal sealed record NameInText(Naming Naming, string Source, string? Passage = null, int Statements = 0);

/// <summary>Finds what one contract's documents say of a firm.</summary>
internal sealed partial class NameSearch(
    Lazy<List<(string Path, SearchableText Text)>> texts, Func<int, IEnumerable<string>> spellings, FirmMatching firms, Titles titles)
{
    // Enough to find a statement, and a bound on the time that a common word can take.
    private const int MostMentions = 120;
    private const int EnoughStatements = 3;
    private const int NameReach = 60;

    private readonly Dictionary<int, List<Mention>> mentionsOfFirm = [];

    private List<(string Path, SearchableText Text)> Documents => texts.Value;

    /// <summary>Capitalized words that run up to a name on its line, and are no opening of a sentence.</summary>
    [GeneratedRegex(@"(?<![\p{L}\p{N}])((?!(The|And|By|With|To|Of|From|For|In|On|If|Between|Among|Dear)\ )\p{Lu}\p{Ll}+\ ((of|&)\ )?)+$")]
    private static partial Regex WordsBefore { get; }

    [GeneratedRegex(@"^(\ ((of|&)\ )?(?!By\b)\p{Lu}\p{Ll}+)+")]
    private static partial Regex WordsAfter { get; }

    [GeneratedRegex("""^[^()]{0,120}\([^()"“]{0,40}["“](?<term>[^"”()]{2,40})["”]""")]
    private static partial Regex Definition { get; }

    public bool IsNamed(int firm) => MentionsOf(firm).Count > 0;

    public bool StandsAlone(int firm, int longer) => MentionsOf(firm).Exists(mention => !MentionsOf(longer).Exists(other =>
        other.Document == mention.Document && other.Place.Start.Value <= mention.Place.Start.Value
        && mention.Place.Start.Value < other.Place.End.Value));

    public IEnumerable<string> DefinedTerms(int firm) => MentionsOf(firm)
        .Select(mention => Definition.Match(TextOf(mention), mention.Place.End.Value, TextOf(mention).Length - mention.Place.End.Value))
        .Where(definition => definition.Success).Select(definition => definition.Groups["term"].Value).Distinct();

    public NameInText Judge(int firm, int role)
    {
        var mentions = MentionsOf(firm);
        if (mentions.Count == 0)
        {
            var opening = firms.WordsOf(firm).Take(2).ToList();
            var isBegun = opening.Exists(FirmMatching.IsDistinctive)
                && Documents.Any(document => document.Text.Find(string.Join(' ', opening)).Any());
            return new NameInText(isBegun ? Naming.Begun : Naming.Absent, Documents[0].Path);
        }

        if (mentions.TrueForAll(mention => LongerName(mention) is not null))
            return new NameInText(Naming.Piece, Documents[mentions[0].Document].Path, LongerName(mentions[0]));
        var titled = mentions
            .SelectMany(mention => titles.Beside(TextOf(mention), mention.Place, role).DistinctBy(title => title.IsOfRole),
                (mention, title) => (title.IsOfRole, Documents[mention.Document].Path, Passage: TextOf(mention)[title.Passage]));
        var statements = titled.Where(title => title.IsOfRole).Take(EnoughStatements).ToList();
        return (statements.Count > 0 ? statements : titled.Take(1).ToList()) is [var (isOfRole, path, passage), ..]
            ? new NameInText(isOfRole ? Naming.Stated : Naming.OtherRole, path, Folding.SingleSpaced(passage), statements.Count)
            : new NameInText(Naming.Named, Documents[mentions[0].Document].Path);
    }

    private string TextOf(Mention mention) => Documents[mention.Document].Text.Text;

    private string? LongerName(Mention mention)
    {
        var (text, start, end) = (TextOf(mention), mention.Place.Start.Value, mention.Place.End.Value);
        var before = WordsBefore.Match(text[Math.Max(0, start - NameReach)..start]).Value;
        var after = mention.IsComplete ? "" : WordsAfter.Match(text[end..Math.Min(text.Length, end + NameReach)]).Value;
        return AddsToName(before) || AddsToName(after) ? Folding.SingleSpaced(before + text[start..end] + after) : null;

        // A caption beside a name is no part of it, and neither is a word that writers leave off.
        bool AddsToName(string words) =>
            !titles.In(words, 0).Any() && !LegalForms.IsOnlyForm(words) && Folding.Words(words).Exists(FirmMatching.IsDistinctive);
    }

    /// <summary>Under any of its spellings, or else without its legal form and the place that follows it.</summary>
    private List<Mention> MentionsOf(int firm)
    {
        if (mentionsOfFirm.TryGetValue(firm, out var known))
            return known;
        var written = spellings(firm).ToList();
        var found = Find(written);
        string[] shortened = [string.Join(' ', firms.WordsOf(firm)), .. written.Select(name => name.Split(',', '(')[0])];
        return mentionsOfFirm[firm] = found.Count > 0
            ? found : Find(shortened.Where(name => Folding.Words(name).Exists(FirmMatching.IsDistinctive)));
    }

    private List<Mention> Find(IEnumerable<string> names) =>
    [
        .. names.SelectMany(name => Documents.SelectMany((document, number) => document.Text.Find(name).Take(MostMentions)
                .Select(place => new Mention(number, place, Folding.Words(name) is [_, .., var last] && LegalForms.IsOnlyForm(last)))))
            .OrderBy(mention => (mention.Document, mention.Place.Start.Value, -mention.Place.End.Value))
            .DistinctBy(mention => (mention.Document, mention.Place.Start)).Take(MostMentions),
    ];

    /// <param name="IsComplete">Whether it ends in a legal form, so that what follows is no part of it.</param>
    private readonly record struct Mention(int Document, Range Place, bool IsComplete);
}
