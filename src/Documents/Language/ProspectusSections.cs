using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>The parts of a company's prospectus that name those who sell the securities, and the lawyers.</summary>
internal sealed class ProspectusSections
{
    private const int WordsOfDistribution = 900;
    private const int WordsOfLegalMatters = 700;

    private readonly List<int> distribution = [];
    private readonly List<int> legalMatters = [];

    public ProspectusSections(Tokens tokens)
    {
        for (var index = 0; index < tokens.Count; index++)
        {
            if (!tokens[index].Is(Traits.Capitalized) || !tokens[index].StartsLine && !tokens[index].Is(Traits.AllCapitals))
                continue;
            var first = tokens[index].Key == "supplemental" ? index + 1 : index;
            switch (tokens[first].Key, tokens[first + 1].Key, tokens[first + 2].Key)
            {
                case ("underwriting" or "underwriters", _, _) when EndsHeading(tokens, first + 1):
                case ("plan", "of", "distribution") when EndsHeading(tokens, first + 3):
                    distribution.Add(index);
                    break;
                case ("legal", "matters" or "opinion" or "opinions", _) when EndsHeading(tokens, first + 2):
                case ("validity" or "legality", "of", _):
                    legalMatters.Add(index);
                    break;
            }
        }
    }

    public bool HasDistribution => distribution.Count > 0;

    public bool IsInDistribution(int index) => Follows(distribution, index, WordsOfDistribution);

    public bool IsInLegalMatters(int index) => Follows(legalMatters, index, WordsOfLegalMatters);

    private static bool Follows(List<int> headings, int index, int words) =>
        (headings.BinarySearch(index) is var found && found >= 0 ? found : ~found - 1) is >= 0 and var last
            && index - headings[last] < words;

    /// <summary>In the contents a page number follows.</summary>
    private static bool EndsHeading(Tokens tokens, int end) =>
        tokens[end].Before >= Gap.Line || tokens[end].Key is "(" or ":" or ";" or "-"
        || tokens[end].Is(Traits.Capitalized) && !tokens[end].Key.Any(char.IsDigit)
            && (tokens[end].Before == Gap.Beside || tokens[end - 1].Is(Traits.AllCapitals) && !tokens[end].Is(Traits.AllCapitals));
}
