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
        if (Has(tokens, TitleWords, IsLoanTitle))
            return DealKind.Loan;
        if (Has(tokens, CoverWords, IsMunicipal))
            return DealKind.Municipal;
        if (Has(tokens, CoverWords, IsSecuritization))
            return DealKind.Securitization;
        if (Has(tokens, CoverWords, (all, index) => all[index].Key is "prospectus" or "indenture" && index < 3 * TitleWords))
            return DealKind.Other;
        var terms = Enumerable.Range(0, tokens.Count).Count(index => tokens[index].Is(Traits.Capitalized) && LoanTerms.Contains(tokens[index].Key)
            && !tokens[index - 1].Is(Traits.Capitalized));
        if (Has(tokens, TitleWords, IsPublicBody) && Has(tokens, TitleWords, (all, index) => all[index].Key is "bonds" or "notes"))
            return DealKind.Municipal;
        return Has(tokens, CoverWords, (all, index) => IsLoanTitle(all, index) || (all[index].Key, all[index + 1].Key) is ("as" or "\"", "borrower"))
            || terms > 10 && terms * WordsPerLoanTerm > tokens.Count ? DealKind.Loan : DealKind.Other;
    }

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
        is ("official", "statement") or ("bond", "counsel") or ("municipal", "advisor") or ("general", "obligation") or ("revenue", "bonds");

    private static bool IsPublicBody(Tokens tokens, int index) => tokens[index].Is(Traits.Capitalized)
        && (tokens[index].Key, tokens[index + 1].Key) is ("city" or "town" or "village" or "county" or "township" or "borough", "of") or (_, "district");

    private static bool IsSecuritization(Tokens tokens, int index) =>
        SecuritizationWords.Contains(tokens[index].Key)
        || (tokens[index].Key, tokens[index + 1].Key) is ("issuing", "entity") or ("asset" or "mortgage", "backed")
        || tokens[index].Is(Traits.Series) && tokens[index - 1].Key is "trust" or "series";
}
