using System.Text.RegularExpressions;
using Notf.Documents.Language;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Patterns;

/// <summary>
/// A pattern over the shape of a sentence. It captures each `name`, and each `role` unless the pattern has a role of its own.
/// </summary>
/// <param name="Cues">The shape must hold one of these texts, with bars between them. That spares most sentences the pattern.</param>
internal sealed record ProseFinder(Pattern Pattern, string Cues, Func<Regex> Shape) : IClaimFinder
{
    private readonly string[] cues = Cues.Split('|');

    /// <summary>Whether it also reads sentences in which no name is surely an institution's.</summary>
    public bool TakesAnyName { get; init; }

    /// <summary>The role that the pattern's verb implies.</summary>
    public PartyRole? Role { get; init; }

    /// <summary>Whether a defined term could pass for a name here, so that only sure names are relied on.</summary>
    public bool IsEasilyFooled { get; init; }

    /// <summary>The one kind of deal in which the words mean this, if they do not in all.</summary>
    public DealKind? OnlyIn { get; init; }

    public DealKind? NotIn { get; init; }

    /// <summary>What must hold of the role captured as `client`, or else of each `role`.</summary>
    public Func<PartyRole, bool>? Accepts { get; init; }

    public IEnumerable<PatternMatch> Find(ParsedText text) =>
        from sentence in (OnlyIn ?? text.Kind) == text.Kind && NotIn != text.Kind ? text.Sentences : []
        where (sentence.HasInstitution || TakesAnyName) && HasCue(sentence.Shape)
        from match in sentence.Matches(Shape())
        let titles = Titles(sentence, match, text.Tokens)
        from name in Names(sentence, match, titles)
        from title in titles
        select PatternMatch.InSentence(name, title, Pattern, sentence) with
        { IsTentative = name.Full.Kind < NameKind.Firm && IsEasilyFooled || Pattern == Pattern.Notices };

    private bool HasCue(string shape)
    {
        foreach (var cue in cues)
        {
            if (shape.Contains(cue, StringComparison.Ordinal))
                return true;
        }

        return false;
    }

    private List<RoleTitle> Titles(Sentence sentence, Match match, Tokens tokens)
    {
        if (Role is null)
        {
            return [.. match.Groups["role"].Captures.SelectMany(role => sentence.Phrase<RoleList>(role).Titles)
                .Where(title => Accepts?.Invoke(title.Role) != false)];
        }

        var verb = match.Groups["verb"];
        var (start, end) = (sentence.TokenAt(verb.Index), sentence.TokenAt(verb.Index + verb.Length));
        return match.Groups["client"] is { Success: true } client
            && !sentence.Phrase<RoleList>(client).Titles.Any(title => Accepts!(title.Role))
            ? []
            : [new RoleTitle(Role.Value, tokens.Text(start, end), isPlural: true, start, end)];
    }

    /// <summary>A role in the singular that follows a list belongs to the last name alone.</summary>
    private static IEnumerable<Name> Names(Sentence sentence, Match match, List<RoleTitle> titles)
    {
        var names = match.Groups["name"].Captures;
        var namesComeFirst = match.Groups["role"] is { Success: true } role && role.Index > names[0].Index;
        var isShared = !namesComeFirst || titles.Exists(title => title.IsPlural) || match.Groups["each"].Success;
        return names.TakeLast(isShared ? names.Count : 1).Select(sentence.Phrase<Name>);
    }
}
