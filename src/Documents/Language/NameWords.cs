using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>What a word may be within a company's name.</summary>
internal sealed class NameWords(Tokens tokens, RoleScanner roles)
{
    private const int WordsToLegalForm = 6;

    public bool StartsRole(int index) => roles.StartsAt(index);

    public RoleList? RolesAt(int index) => roles.ListAt(index);

    /// <summary>A heading's word such as Total or Price is part of a name only where a legal form follows on its line.</summary>
    public bool IsNameWord(int index) =>
        IsCapitalized(index)
            && (!tokens[index].Is(Traits.Heading) || !tokens[index + 1].StartsLine && ReachesLegalForm(index + 1, Gap.Space));

    /// <summary>Whether a name that ends here is followed by ", a Delaware corporation".</summary>
    public bool IsCalledACompany(int end) =>
        tokens[end].Key == "," && tokens[end + 1].Key is "a" or "an"
        && !tokens.Any(end + 2, end + 5, token => token.Key is "of" or "individual")
        && tokens.Any(end + 2, end + 8,
            token => token.Key is "corporation" or "company" or "partnership" or "association" or "trust" or "bank");

    public int? LegalFormEnd(int next)
    {
        var token = tokens[next];
        if (token.Key == "national" && tokens[next + 1].Key == "association" && token.Is(Traits.Capitalized))
            return tokens[next - 1].Key is "inc" or "corp" or "corporation" or "llc" or "incorporated" ? null : next + 2;
        var isForm = token.Is(Traits.LegalForm)
            && (token.Is(Traits.Capitalized) || token.Key is "plc" or "fsb" or "inc" or "llc" or "llp" or "na");
        var isOrdinaryWord = token.Key is "company" or "corporation" or "limited" or "association" or "partnership" or "incorporated";
        var isCutOff = tokens[next - 1].Key == "," && token.Key is "company" or "partnership"
            || token.StartsLine && tokens[next - 1].Is(Traits.LegalForm) && token.Key is not ("partnership" or "incorporated")
            || token.Key == "incorporated" && tokens[next - 1].Is(Traits.LegalForm) && tokens[next + 1].Key is "under" or "in"
            || token.Key == "limited" && tokens[next + 1].Key is "tax" or "obligation";
        var isColorado = token.Word.Text == "CO" && tokens[next - 1].Key == "," && !tokens[next - 2].Is(Traits.AllCapitals);
        return isForm && !isColorado && token.Word.Text is not ("N/A" or "n/a" or "PA") && !(isOrdinaryWord && isCutOff) ? next + 1 : null;
    }

    public bool ReachesLegalForm(int from, Gap widest = Gap.Paragraph)
    {
        for (var index = from; index < from + WordsToLegalForm && (index == from || tokens[index].Before <= widest); index++)
        {
            var token = tokens[index];
            if (token.Is(Traits.LegalForm) && token.Is(Traits.Capitalized) || token.Word.IsBank && token.Is(Traits.Capitalized))
                return true;
            if (token.Key == "(" && index > from && tokens[index + 2].Key == ")")
                return tokens[index + 3].Word.IsLawFirmForm;
            if (token.Key == "," ? LegalFormEnd(index + 1) is null : !IsCapitalized(index) && token.Key != "&")
                break;
            if (token.Key == ",")
                return true;
        }

        return false;
    }

    private bool IsCapitalized(int index) =>
        tokens[index].Is(Traits.Capitalized) && !roles.StartsAt(index)
        && (!tokens[index].Is(Traits.Stop) || tokens[index].Word.Text == "A." && Lexicon.IsGivenName(tokens[index - 1].Key));
}
