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

    /// <summary>Whether a defined term could pass for a name here, so that only sure names are relied on.</summary>
    public bool IsEasilyFooled { get; init; }

    public IEnumerable<Claim> Find(ParsedText text) =>
        from sentence in text.Sentences
        where MayMatch(sentence.Shape)
        from match in sentence.Matches(Pattern)
        where !IsDoubted(sentence, match) && !IsAnotherStory(sentence, match)
        let start = sentence.TokenAt(match.Index)
        let end = sentence.TokenAt(match.Index + match.Length)
        let titles = Titles(sentence, match, text.Tokens)
        from name in Names(sentence, match, titles)
        where !text.NamesOnlyOtherSeries(sentence.Start, sentence.End)
        from title in titles
        select new Claim(name, title, Name, Confidence, Math.Max(sentence.Start, start - WordsAround), Math.Min(sentence.End, end + WordsAround))
        {
            IsTentative = name.Full.Kind < NameKind.Firm && IsEasilyFooled,
        };

    /// <summary>Most sentences hold neither a role nor an institution, and need no pattern.</summary>
    private bool MayMatch(string shape) => Role == RoleTitles.RatingAgency || shape.Contains(Role is null ? 'R' : 'N');

    private List<RoleTitle> Titles(Sentence sentence, Match match, Tokens tokens) => Role is null
        ? [.. match.Groups["role"].Captures.SelectMany(role => sentence.Phrase<RoleList>(role).Titles)]
        : [new RoleTitle(Role, Verb(sentence, match.Groups["verb"], tokens), IsPlural: true)];

    private static string Verb(Sentence sentence, Group verb, Tokens tokens) =>
        tokens.Text(sentence.TokenAt(verb.Index), sentence.TokenAt(verb.Index + verb.Length));

    /// <summary>A role in the singular that follows a list belongs to the last name alone.</summary>
    private static IEnumerable<Name> Names(Sentence sentence, Match match, List<RoleTitle> titles)
    {
        var names = match.Groups["name"].Captures;
        var namesComeFirst = match.Groups["role"] is { Success: true } role && role.Index > names[0].Index;
        var isShared = !namesComeFirst || titles.Exists(title => title.IsPlural) || match.Groups["each"].Success;
        return names.TakeLast(isShared ? names.Count : 1).Select(sentence.Phrase<Name>);
    }

    /// <summary>Only what punctuation sets apart survives: "may appoint Alder Bank as custodian" does not.</summary>
    private bool IsDoubted(Sentence sentence, Match match) =>
        !(SurvivesDoubt && match.ValueSpan.ContainsAny(",(\""))
        && Doubt().IsMatch(sentence.Shape.AsSpan(Math.Max(0, match.Index - 90)..(match.Index + match.Length)));

    private static bool IsAnotherStory(Sentence sentence, Match match) =>
        LawsuitOrLicence().IsMatch(sentence.Shape)
        || TrackRecord().IsMatch(sentence.Shape.AsSpan(match.Index, Math.Min(match.Length + 110, sentence.Shape.Length - match.Index)));

    [GeneratedRegex("""
        \b(?:if|unless|whether|should|neither|nor|none|never|no|may(?!\ \#)|might|could|would|in\ the\ event|formerly(?!\ known|\ M)|previously
        |not(?!\ in\ its\ individual|\ individually|\ limited))[ ]
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Doubt();

    [GeneratedRegex("""
        \b(?:(?:has|have|had)\ (?:also\ )?(?:served|acted|been\ (?:an?|the|acting|serving|engaged\ in))
        |(?:was|were)\ (?:acting|serving)|since\ \#
        |experience|unrelated|nonserviced
        |(?:other|numerous|many|prior|previous|earlier|various|(?:over|than|approximately)\ \#)\ (?:[a-z\#P$]{1,30}\ ){0,6}
            (?:transactions?|securitizations?|series|deals?|trusts|programs|issuances|offerings))[ ]
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex TrackRecord();

    [GeneratedRegex(@"\b(?:lawsuits?|complaints?|sued|plaintiffs?|defendants?|approved|licensed) ")]
    private static partial Regex LawsuitOrLicence();
}
