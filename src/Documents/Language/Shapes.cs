namespace Notf.Documents.Language;

/// <summary>
/// Parts of patterns over a <see cref="Sentence.Shape"/>. Each word ends with a space. Every repetition is bounded and greedy:
/// .NET's generated code can throw when it backtracks out of a bounded lazy group.
/// </summary>
internal static class Shapes
{
    /// <summary>The start of a word.</summary>
    public const string Start = "(?<![^ ])";

    /// <summary>Any word but an institution, a role or punctuation.</summary>
    public const string Plain = "(?:[a-z#P%$][^ ]{0,80} )";

    public const string Article = @"(?:both )?(?:the (?:its )?|an? |our |its |one of the )?(?:"" )?";

    public const string Brackets = @"(?>\( (?![a-z]{1,3} \) [NP])(?>[^()]{1,400}|\([^()]{0,200}\)){0,8}\) )";

    private const string AsideWord = @"(?:(?!as |will |shall |is |are )[a-z#PM&""'-][^ ]{0,80} )";

    /// <summary>", a Delaware corporation", ", of Ohio", ", or Alder", ", acting through its branch".</summary>
    private const string Aside = @"(?>, (?:or )?(?:the )?"" [NPR] (?:, )?"" "
        + @"|, (?:or|as successor[a-z ]{0,30}) (?:the )?(?:"" )?[NPM] (?:"" )?"
        + $"|, (?:(?:(?:# % |all )of )?whose {Plain}{{1,4}}|which )(?:is|are) {Plain}{{0,6}}M "
        + "|(?<=^N ), (?!and |or |as )[a-z][^,;()R]{1,150}(?=, (?:will|is|shall|has|acts|serves) )"
        + "|(?<=at # [^;N]{0,40}), (?:[P#] ){1,4}"
        + $"|(?:, (?=of |part |(?:in)?direct |which |whose |not |in |with |successor|[a-z]{{2,20}}(?:ly|ed|ing) )|(?:, )?(?=an? (?!R)))"
        + $"{AsideWord}{{1,30}})";

    /// <summary>What may stand between a name and what is said of it.</summary>
    public const string Asides = $"(?:{Brackets}|{Aside}){{0,5}}";

    /// <summary>Institutions in a list, each captured as `name`.</summary>
    public const string Parties = $"(?<name>N) {Asides}(?:(?:[,;] (?:and )?|and )(?:the )?(?<name>N) {Asides}){{0,15}}";

    /// <summary>A list that something is then said of, which a member with a role of its own would cut short.</summary>
    public const string Subjects =
        $@"(?<name>N) {Asides}(?:(?<!(?:R [^()]{{0,200}}|the "" [NP] "" )\) )(?:[,;] (?:and )?|and )(?:the )?(?<name>N) {Asides}){{0,15}}";

    /// <summary>A list for roles that firms hold under a brand.</summary>
    public const string Brands = $"(?<name>[NP]) {Asides}(?:(?:, (?:and )?|and )(?<name>[NP]) {Asides}){{0,8}}";

    /// <summary>A list of roles and any that follow for the same party ("as seller and as servicer"), each captured as `role`.</summary>
    public const string Titles = $@"(?<role>R) (?:(?:"" )?{Brackets}?(?:and (?=R)|(?:, |{Plain}{{0,12}}(?:, )?and )"
        + $"(?:(?:will|also|acts?|serves?|in its capacity) ){{0,4}}(?:as|be|is) {Article})(?<role>R) ){{0,6}}";
}
