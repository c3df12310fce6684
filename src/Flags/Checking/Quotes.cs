using Notf.Names;

namespace Notf.Flags.Checking;

internal enum Quoting
{
    /// <summary>The quote is in the text, and has the firm and the role.</summary>
    States,
    LacksRole,
    LacksFirm,
    OtherPage,

    /// <summary>It has the title of another role, and none of this one.</summary>
    OtherRole,
    NotFound,
}

/// <param name="Page">Where it was found.</param>
internal sealed record QuoteInText(Quoting Quoting, Claim Claim, string Source, int? Page);

/// <summary>Holds the words that an extractor cites against the document, and against the row that they should state.</summary>
internal sealed class Quotes(IReadOnlyList<string> names, FirmMatching firms, Titles titles)
{
    public QuoteInText Judge(Claim claim, string quote, ContractText contract)
    {
        var (_, firm, role) = claim.Cell;
        var (source, page, isElsewhere) = (default(string), default(int?), false);
        foreach (var (path, text) in contract.Documents)
        {
            if (claim.Page is { } cited && text.Page(cited) is { } range && QuoteSearch.Find(text, quote, names[firm], range) is not null)
            {
                (source, page, isElsewhere) = (path, cited, false);
                break;
            }

            if (source is null && QuoteSearch.Find(text, quote, names[firm], text.Whole) is { } place)
                (source, page, isElsewhere) = (path, text.PageAt(place), claim.Page is not null && text.PageAt(place) is not null);
        }

        var quoting = source is null ? Quoting.NotFound : Content(new SearchableText(quote), firm, role, contract);
        quoting = isElsewhere && quoting < Quoting.OtherPage ? Quoting.OtherPage : quoting;
        return new QuoteInText(quoting, claim, source ?? contract.Documents[0].Path, page);
    }

    private Quoting Content(SearchableText quote, int firm, int role, ContractText contract)
    {
        var words = firms.WordsOf(firm);
        var opening = string.Join(
            ' ', words.Take(1 + words.TakeWhile(word => word.Length < 3 || !FirmMatching.IsDistinctive(word)).Count()));
        if (!quote.Find(opening).Any() && !contract.DefinedTerms(firm).Any(term => quote.Find(term).Any()))
            return Quoting.LacksFirm;

        // The name may hold a title itself, as "Bank" and "Advisors" do.
        var places = quote.Find(names[firm]).ToList();
        var beside = places.SelectMany(place => titles.Beside(quote.Text, place, role)).Select(title => title.IsOfRole).ToList();
        var rest = places is [var name, ..] ? $"{quote.Text[..name.Start]} {quote.Text[name.End..]}" : quote.Text;
        var anywhere = titles.In(rest, role).ToList();
        return anywhere.Contains(true) ? Quoting.States : beside.Count > 0 ? Quoting.OtherRole : Quoting.LacksRole;
    }
}
