using System.Text.RegularExpressions;
using Notf.Ingest.Documents.Language;

namespace Notf.Ingest.Documents.Rules;

/// <summary>A pattern over the shape of a sentence. It captures each `name`, and each `role` unless the rule has a role of its own.</summary>
internal sealed partial record ProseRule(string Name, double Confidence, Regex Pattern) : IRule
{
    private const int WordsAround = 14;

    /// <summary>The role that the pattern's verb implies.</summary>
    public string? Role { get; init; }

    /// <summary>Whether the words state a fact even in a sentence that denies or supposes something else.</summary>
    public bool SurvivesDoubt { get; init; }

    public IEnumerable<Claim> Find(ParsedText text) =>
        from sentence in text.Sentences
        from match in sentence.Matches(Pattern)
        where (SurvivesDoubt || !IsDoubted(sentence, match)) && !IsTrackRecord(sentence, match)
        let start = sentence.TokenAt(match.Index)
        let end = sentence.TokenAt(match.Index + match.Length)
        let titles = Titles(sentence, match, text.Tokens)
        from name in Names(sentence, match, titles)
        where !SpeaksOfAnotherDeal(text, sentence)
        from title in titles
        select new Claim(name, title, Name, Confidence, Math.Max(sentence.Start, start - WordsAround), Math.Min(sentence.End, end + WordsAround));

    private List<RoleTitle> Titles(Sentence sentence, Match match, Tokens tokens) => Role is null
        ? [.. match.Groups["role"].Captures.SelectMany(role => sentence.Phrase<RoleList>(role).Titles)]
        : [new RoleTitle(Role, Verb(sentence, match.Groups["verb"], tokens), IsPlural: true)];

    private static string Verb(Sentence sentence, Group verb, Tokens tokens) =>
        tokens.Text(sentence.TokenAt(verb.Index), sentence.TokenAt(verb.Index + verb.Length));

    /// <summary>A role in the singular belongs to the one name next to it, and a name with a role of its own is not part of a list.</summary>
    private static IEnumerable<Name> Names(Sentence sentence, Match match, List<RoleTitle> titles)
    {
        var names = match.Groups["name"].Captures;
        var namesComeFirst = match.Groups["role"] is { Success: true } role && role.Index > names[0].Index;
        var isShared = titles.Exists(title => title.IsPlural) || match.Groups["each"].Success;
        var first = namesComeFirst && !isShared ? names.Count - 1 : 0;
        for (var index = 0; namesComeFirst && index < names.Count - 1; index++)
        {
            if (sentence.Shape.AsSpan(names[index].Index..names[index + 1].Index).Contains('R'))
                first = Math.Max(first, index + 1);
        }

        return names.Skip(first).Take(isShared ? names.Count : 1).Select(sentence.Phrase<Name>);
    }

    private static bool IsDoubted(Sentence sentence, Match match) =>
        Doubt().IsMatch(sentence.Shape.AsSpan(Math.Max(0, match.Index - 90)..(match.Index + match.Length)));

    private static bool IsTrackRecord(Sentence sentence, Match match) =>
        TrackRecord().IsMatch(sentence.Shape.AsSpan(match.Index, Math.Min(match.Length + 110, sentence.Shape.Length - match.Index)));

    private static bool SpeaksOfAnotherDeal(ParsedText text, Sentence sentence) =>
        text.NamesOnlyOtherSeries(sentence.Start, sentence.End);

    [GeneratedRegex("""
        \b(?:if|unless|whether|should|neither|nor|none|never|no|may|might|could|would|in\ the\ event|formerly(?!\ known|\ M)|previously
        |not(?!\ in\ its\ individual|\ individually|\ limited))\ 
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Doubt();

    [GeneratedRegex("""
        \b(?:(?:has|have|had)\ (?:also\ )?(?:served|acted|been\ (?:an?|the|acting|serving|engaged))|(?:was|were)\ (?:acting|serving)|since\ \#
        |experience|lawsuits?|complaint|sued|unrelated|nonserviced
        |(?:other|numerous|many|prior|previous|earlier|various|(?:over|than|approximately)\ \#)\ (?:[a-z\#P$]{1,30}\ ){0,6}
            (?:transactions?|securitizations?|series|deals?|trusts|programs|issuances|offerings))\ 
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex TrackRecord();
}
