using Notf.Names;

namespace Notf.Flags.Checking;

internal enum Quoting
{
    /// <summary>The quote is in the text, and has the firm and the role.</summary>
    States,
    LacksRole,
    OtherPage,
    LacksFirm,

    /// <summary>It has the title of another role, and none of this one.</summary>
    OtherRole,
    NotFound,
}

/// <param name="Page">Where it was found.</param>
internal sealed record QuoteInText(Quoting Quoting, Claim Claim, string Source, int? Page);

/// <summary>Holds the words that an extractor cites against the document, and against the row that they should state.</summary>
internal sealed class Quotes(FirmMatching firms, Titles titles)
{
    public QuoteInText Judge(Claim claim, string quote, ContractText contract)
    {
        if (contract.Locate(quote, claim.Cell.Institution, claim.Page) is not var (source, page))
            return new QuoteInText(Quoting.NotFound, claim, contract.FirstSource, null);
        var content = Content(new SearchableText(quote), claim.Cell.Institution, claim.Cell.Role, contract);
        var isElsewhere = claim.Page is not null && page is not null && page != claim.Page;
        return new QuoteInText(isElsewhere && content < Quoting.LacksFirm ? Quoting.OtherPage : content, claim, source, page);
    }

    private Quoting Content(SearchableText quote, int firm, int role, ContractText contract)
    {
        var words = firms.WordsOf(firm);
        var opening = string.Join(
            ' ', words.Take(1 + words.TakeWhile(word => word.Length < 3 || !FirmMatching.IsDistinctive(word)).Count()));
        if (!quote.Find(opening).Any() && !contract.DefinedTerms(firm).Any(term => quote.Find(term).Any()))
            return Quoting.LacksFirm;

        // The name may hold a title itself, as "Bank" and "Advisors" do.
        var places = quote.Find(firms.NameOf(firm)).ToList();
        var beside = places.SelectMany(place => titles.Beside(quote.Text, place, role)).Select(title => title.IsOfRole).ToList();
        var rest = places is [var name, ..] ? $"{quote.Text[..name.Start]} {quote.Text[name.End..]}" : quote.Text;
        var anywhere = titles.In(rest, role).ToList();
        return anywhere.Contains(true) ? Quoting.States : beside.Count > 0 ? Quoting.OtherRole : Quoting.LacksRole;
    }
}
