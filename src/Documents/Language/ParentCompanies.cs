using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>Recognizes a firm that is named only as the owner of another, so that a parent is not taken for its subsidiary.</summary>
internal static class ParentCompanies
{
    private const int MaxDescribingWords = 5;

    /// <param name="start">Where the name begins, with any "the" before it.</param>
    public static bool IsParent(Name name, int start, Tokens tokens) =>
        FollowsLink(start, tokens) || FollowsDescription(start, tokens) || NamesItsSubsidiary(name, tokens)
        || tokens[start - 1].Key == "is" && tokens[start - 2].Key is "company" or "member" or "owner" or "shareholder" or "stockholder"
            && tokens.Any(start - 6, start - 2, token => token.Key is "whose" or "parent");

    private static bool FollowsLink(int start, Tokens tokens) => (tokens[start - 2].Key, tokens[start - 1].Key)
        is ("subsidiary" or "subsidiaries" or "affiliate" or "affiliates" or "division" or "unit" or "member" or "part" or "arm", "of")
        or ("owned" or "whollyowned" or "majorityowned" or "controlled" or "managed", "by") or ("affiliated", "with") or ("in", "which")
        or ("parent", "is") or ("its", "parent")
        || tokens[start - 1].Key == "by" && tokens[start - 2].Key is "held" or "indirectly"
            && tokens.Any(start - 9, start - 2, token => token.Key is "whose" or "owned");

    /// <summary>"a subsidiary of the Dutch carmaker Alder N.V.".</summary>
    private static bool FollowsDescription(int start, Tokens tokens)
    {
        var word = start - 1;
        if (!tokens[word].Is(Traits.LowerCase) || tokens[word].Is(Traits.Stop))
            return false;
        while (word > start - MaxDescribingWords && tokens[word].Is(Traits.LowerCase | Traits.Capitalized) && !tokens[word].Is(Traits.Stop))
            word--;
        return FollowsLink(tokens[word].Key is "the" or "a" or "an" ? word : word + 1, tokens);
    }

    /// <summary>"the Alder Corp. subsidiary Birch LLC".</summary>
    private static bool NamesItsSubsidiary(Name name, Tokens tokens) =>
        tokens[name.End].Key is "subsidiary" or "affiliate" or "unit" && tokens[name.End].Is(Traits.LowerCase);
}
