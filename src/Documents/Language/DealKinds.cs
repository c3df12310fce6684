using System.Collections.Frozen;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

internal static class DealKinds
{
    private const int TitleWords = 120;
    private const int CoverWords = 1500;

    // In a loan about one word in fifty is Borrower, Lender or Bank.
    private const int WordsPerLoanTerm = 200;

    private static readonly FrozenSet<string> SecuritizationWords =
        Lexicon.Set("depositor certificateholders pooling assetbacked mortgagebacked passthrough securitization servicer");

    private static readonly FrozenSet<string> LoanTerms = Lexicon.Set("borrower borrowers lender lenders bank banks borrowing loan");

    public static DealKind Of(Tokens tokens)
    {
        var isProspectus = Has(tokens, TitleWords * 3, IsProspectus);
        var title = AgreementTitle.Of(tokens);
        if (title is not null && Has(tokens, title.End, IsProspectus))
            title = null;
        if (!isProspectus && Has(tokens, TitleWords * 3, DefinesSide) && Has(tokens, CoverWords, IsOfSwap))
            return DealKind.Swap;
        if (title is not null && OfAgreement(tokens, title) is { } agreed)
            return agreed;
        if (!isProspectus && Has(tokens, TitleWords, IsLoanTitle))
            return DealKind.Loan;
        if (title is null && !isProspectus && Has(tokens, TitleWords * 3, IsOfSwap)
            && !tokens.Any(0, TitleWords * 3, token => token.Key is "sheet" or "registrant" || token.Is(Traits.Series))
            || title is null && Has(tokens, TitleWords / 4, IsOfSwap) && tokens.Any(0, TitleWords / 4, token => token.Key == "schedule"))
        {
            return DealKind.Swap;
        }

        if (Has(tokens, CoverWords, IsMunicipal) && !(isProspectus && Has(tokens, TitleWords * 3, IsRegistered)))
            return DealKind.Municipal;
        if (Has(tokens, CoverWords, IsSecuritization) && !(isProspectus && Has(tokens, TitleWords * 2, IsCorporateSecurity)))
            return DealKind.Securitization;
        if (isProspectus)
            return DealKind.Offering;
        var terms = Enumerable.Range(0, tokens.Count)
            .Count(index => tokens[index].Is(Traits.Capitalized) && LoanTerms.Contains(tokens[index].Key)
            && !tokens[index - 1].Is(Traits.Capitalized));
        if (Has(tokens, TitleWords, IsPublicBody) && Has(tokens, TitleWords, (all, index) => all[index].Key is "bonds" or "notes"))
            return DealKind.Municipal;
        return Has(tokens, CoverWords, (all, index) => IsLoanTitle(all, index)
            || (all[index].Key, all[index + 1].Key) is ("as" or "\"", "borrower"))
            || terms > 10 && terms * WordsPerLoanTerm > tokens.Count ? DealKind.Loan
            : Has(tokens, TitleWords * 2, OpensLetter) ? DealKind.Agreement
            : DealKind.Other;
    }

    public static bool OpensLetter(Tokens tokens, int index) =>
        tokens[index].Key is "gentlemen" or "sirs" or "madams" or "mesdames" && tokens[index + 1].Key is ":" or ",";

    /// <summary>Whether a name with a series number may be the deal's own.</summary>
    public static bool HasSeries(this DealKind kind) => kind is not (DealKind.Loan or DealKind.Municipal);

    /// <summary>Null if the title leaves it open: an amendment may be a loan's, and a deal's own papers belong to the deal.</summary>
    private static DealKind? OfAgreement(Tokens tokens, AgreementTitle title)
    {
        bool Says(params string[] words) => tokens.Any(title.Start, title.End, token => words.Contains(token.Key));
        bool Opens(Func<Tokens, int, bool> sign) => Has(tokens, title.End + 3 * TitleWords, sign);

        if (Says("master") && Says("securities"))
            return DealKind.Swap;
        if (Has(tokens, title.End, IsLoanTitle))
            return DealKind.Loan;
        if (Says("isda", "swap", "hedge") || Says("master") && Says("repurchase", "lending", "netting", "forward")
            || title.End - title.Start <= 3 && Says("master")
                && Opens((all, index) => all[index].Key == "counterparty" || (all[index].Key, all[index + 1].Key) is ("party", "b"))
            || Has(tokens, title.End + TitleWords, IsOfSwap))
        {
            return DealKind.Swap;
        }

        if (Says("pooling") || Has(tokens, CoverWords, IsSeriesOfTrust) || Opens((all, index) => all[index].Is(Traits.Series)))
            return DealKind.Securitization;
        var mayLend = title.IsAmendment || title.End - title.Start == 1 && Says("agreement")
            || Says("loan", "credit", "financing", "letter", "line", "reimbursement", "advance", "revolving", "note")
            && !Says("servicing", "subservicing", "purchase", "sale", "participation", "custodial", "card", "support");
        return mayLend && (Opens(IsLoanTitle) || Opens((all, index) => all[index].Key is "borrower" or "lender")) ? DealKind.Loan
            : mayLend && Says("loan", "credit") ? null
            : DealKind.Agreement;
    }

    private static bool IsProspectus(Tokens tokens, int index) => tokens[index].Key is "prospectus" or ['4', '2', '4', 'b', ..]
        || (tokens[index].Key, tokens[index + 1].Key) is ("pricing", "supplement") or ("offering", "memorandum" or "circular")
            or ("rule", "424")
        || (tokens[index].Key, tokens[index + 1].Key, tokens[index + 2].Key) is ("registration", "statement", "under")
            && tokens[index].Is(Traits.Capitalized) && tokens[index].StartsLine;

    private static bool IsOfSwap(Tokens tokens, int index) => tokens[index].Key == "isda"
        || (tokens[index].Key, tokens[index + 1].Key) is ("international", "swap" or "swaps") or ("support", "annex");

    private static bool DefinesSide(Tokens tokens, int index) =>
        (tokens[index - 1].Key, tokens[index].Key, tokens[index + 1].Key) is ("\"", "party", "a" or "b");

    private static bool IsRegistered(Tokens tokens, int index) => tokens[index].Key is "prospectus" or "registrant";

    private static bool IsCorporateSecurity(Tokens tokens, int index) => tokens[index].Is(Traits.Capitalized)
        && (tokens[index].Key, tokens[index + 1].Key) is ("common" or "preferred" or "ordinary" or "depositary", "stock" or "shares")
            or ("senior", "notes");

    private static bool IsSeriesOfTrust(Tokens tokens, int index) =>
        tokens[index].Is(Traits.Series) && tokens[index - 1].Key is "trust" or "series";

    private static bool Has(Tokens tokens, int words, Func<Tokens, int, bool> sign) =>
        Enumerable.Range(0, Math.Min(tokens.Count, words)).Any(index => sign(tokens, index));

    /// <summary>"Credit Agreement", "Loan and Security Agreement", "Term Loan Facility".</summary>
    public static bool IsLoanTitle(Tokens tokens, int index) =>
        tokens[index].Key is "credit" or "loan" or "facility" or "facilities" or "financing"
        && tokens[index - 1].Key is not ("mortgage" or "liquidity")
        && (tokens[index + 1].Key is "agreement" or "agreements" or "facility" or "facilities"
            || tokens[index + 1].Key is "and" or "," or "&" && tokens.Any(index + 3, index + 7, token => token.Key == "agreement")
            && tokens[index + 2].Key is "security" or "guaranty" or "guarantee" or "reimbursement" or "term" or "pledge");

    private static bool IsMunicipal(Tokens tokens, int index) => (tokens[index].Key, tokens[index + 1].Key)
        is ("official", "statement") or ("bond", "counsel") or ("municipal", "advisor") or ("general", "obligation") or ("revenue", "bonds")
        || (tokens[index].Key, tokens[index + 2].Key) is ("certificates", "participation");

    private static bool IsPublicBody(Tokens tokens, int index) => tokens[index].Is(Traits.Capitalized)
        && (tokens[index].Key, tokens[index + 1].Key) is ("city" or "town" or "village" or "county" or "township" or "borough", "of")
            or (_, "district");

    private static bool IsSecuritization(Tokens tokens, int index) =>
        SecuritizationWords.Contains(tokens[index].Key)
        || (tokens[index].Key, tokens[index + 1].Key) is ("issuing", "entity") or ("issuance" or "master" or "receivables", "trust")
            or ("asset" or "mortgage", "backed")
        || IsSeriesOfTrust(tokens, index);
}
