using System.Text.RegularExpressions;
using Notf.Common;
using Notf.Documents.Language;
using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Deals;

/// <summary>A sum of money, and the words from Start to End that state it.</summary>
internal sealed record StatedAmount(decimal Value, string Currency, int Start, int End);

/// <summary>The size of the deal: what a cover sets out in its title, or what a loan's own words call its commitment.</summary>
internal static partial class DealAmount
{
    private const decimal Least = 50_000;
    private const int WordsBefore = 32;
    private const int WordsAfter = 12;
    private const int CharactersToFacility = 24;
    private const int WordsOfTable = 300;
    private const int LoanCoverWords = 300;
    private const double OfTotal = 6;
    private const double Believed = 2;
    private const double PerRepetition = 0.5;

    private static readonly (double Weight, Regex Cue)[] Cues =
    [
        (4, AllCommitments()), (4, ChangedTo()), (3.2, DefinedLimit()), (3, Requested()), (3, NamedFacility()), (1.5, Lends()),
        (1, Principal()),
        (-4, LimitsSomethingElse()), (-2.5, IsPartOrPast()),
    ];

    public static StatedAmount? Of(ParsedText text) => text.Kind switch
    {
        DealKind.Loan => OfLoan(text),
        DealKind.Swap => null,
        DealKind.Agreement => All(text, text.Preamble?.Start ?? LoanCoverWords).FirstOrDefault(amount => IsSetOut(amount, text.Tokens)),
        _ => OnCover(text),
    };

    private static StatedAmount? OnCover(ParsedText text)
    {
        var (tokens, amounts) =
            (text.Tokens, All(text, text.Parts.CoverEnd).Where(amount => amount.Start >= text.Parts.CoverStart).ToList());
        if (amounts.Find(amount => IsSetOut(amount, tokens) && tokens[amount.Start].Before != Gap.Beside) is { } title)
        {
            // Series side by side. A securitization sets there the other size that it may have.
            var below = amounts.SkipWhile(amount => amount != title).ToList();
            return Sum([.. below.TakeWhile((amount, index) => index == 0
                || text.Kind != DealKind.Securitization && amount.Start == below[index - 1].End
                    && tokens[below[1].Start].Before == Gap.Beside)]);
        }

        return amounts.Find(amount => Offered().IsMatch(Around(amount, tokens)))
            ?? amounts.Find(amount => tokens[amount.Start - 1].Is(Traits.LegalForm) && tokens[amount.End].Is(Traits.Capitalized));
    }

    /// <summary>Series and tranches add up, unless one of the sums is their total.</summary>
    private static StatedAmount Sum(List<StatedAmount> parts)
    {
        parts = parts.FindAll(part => part.Currency == parts[0].Currency);
        var (sum, largest) = (parts.Sum(part => part.Value), parts.MaxBy(part => part.Value)!);
        return 2 * largest.Value == sum && parts.Count > 2 ? largest : parts[0] with { Value = sum };
    }

    private static StatedAmount? OfLoan(ParsedText text)
    {
        var amounts = All(text, text.Tokens.Count).ToList();
        if (amounts.FindAll(amount => IsOnLoanCover(amount, text)).DistinctBy(amount => amount.Value).ToList() is [var first, ..] onCover)
            return Sum(onCover) with { Currency = CurrencyOf(first, text.Tokens) };
        var totals = Totals(amounts, text.Tokens).ToHashSet();
        var best = amounts.Select(amount => (Amount: amount, Weight: totals.Contains(amount) ? OfTotal : Weigh(amount, text)))
            .Where(use => use.Weight > 0)
            .GroupBy(use => (use.Amount.Value, use.Amount.Currency))
            .Select(uses =>
                (uses.MaxBy(use => use.Weight).Amount, Weight: uses.Max(use => use.Weight) + PerRepetition * Math.Log(uses.Count())))
            .Where(use => use.Weight >= Believed).ToList();

        // Of two sums that are stated about as plainly, the smaller is a tranche or a sublimit of the larger.
        var most = best.Count == 0 ? 0 : best.Max(use => use.Weight);
        var chosen = best.Where(use => use.Weight > most - 1).Select(use => use.Amount).MaxBy(amount => amount.Value);
        if (chosen is null)
            return null;

        if (PartsBeside(chosen, amounts, text.Tokens) is { Count: > 1 } parts)
            return Sum(parts) with { Currency = CurrencyOf(chosen, text.Tokens) };

        // A revolving line and a term loan add up, unless the document gives their total.
        var kind = FacilityOf(chosen, text.Tokens);
        var other = best.Where(use => kind is not null && use.Weight > most - 2 && use.Amount.Currency == chosen.Currency
            && FacilityOf(use.Amount, text.Tokens) is { } its && its != kind).Select(use => use.Amount).MaxBy(amount => amount.Value);
        return chosen with
        {
            Value = chosen.Value + (other?.Value ?? 0),
            Currency = CurrencyOf(chosen, text.Tokens),
        };
    }

    /// <summary>
    /// The facilities that the glossary defines one by one, or that one sentence lists, if the chosen sum is one of them.
    /// </summary>
    private static List<StatedAmount> PartsBeside(StatedAmount chosen, List<StatedAmount> amounts, Tokens tokens)
    {
        var defined = amounts.Select(amount => (Amount: amount, Term: DefinedFacility().Match(Around(amount, tokens)).Groups["term"]))
            .Where(use => use.Term.Success && !IsNoFacility().IsMatch(use.Term.Value)).DistinctBy(use => use.Term.Value).ToList();
        if (defined.Exists(use => use.Amount == chosen))
            return defined.Exists(use => IsTotal().IsMatch(use.Term.Value)) ? [] : defined.ConvertAll(use => use.Amount);
        var next = amounts.Find(amount => amount.Start > chosen.Start);
        return next is not null && next.Start - chosen.End < WordsBefore && tokens[next.Start - 1].Key is "a" or "an"
            && tokens.Any(next.Start - 5, next.Start, token => token.Key == "and")
            && !tokens.Any(chosen.End, next.End + 6,
                token => token.Key is "." or "including" or "includes" or "with" or "sublimit" or "subfacility")
            && tokens.Any(chosen.Start - 6, chosen.Start, token => token.Key is "consists" or "consisting" or "comprised" or "comprising")
            ? [chosen, next]
            : [];
    }

    private static string CurrencyOf(StatedAmount amount, Tokens tokens) =>
        tokens[amount.Start].Key == "$" ? Dollars(tokens) : amount.Currency;

    /// <summary>The last lines of tables of commitments.</summary>
    private static IEnumerable<StatedAmount> Totals(List<StatedAmount> amounts, Tokens tokens) =>
        from amount in amounts
        where tokens.Any(amount.Start - 5, amount.Start, token => token.Key is "total" or "totals" && token.StartsLine)
            && !tokens.Any(amount.Start - 3, amount.Start, token => token.Is(Traits.LowerCase) && token.Key != "commitments")
            && tokens.Any(amount.Start - WordsOfTable, amount.Start,
                token => token.Key is "commitment" or "commitments" && token.Is(Traits.Capitalized))
        select amount;

    /// <summary>"term" or "revolving", if the words next to the sum say one and not the other.</summary>
    private static string? FacilityOf(StatedAmount amount, Tokens tokens)
    {
        var words = Around(amount, tokens);
        var sum = words.IndexOf('$', StringComparison.Ordinal);
        if (AllCommitments().IsMatch(words) && !Facility().IsMatch(words[..sum]))
            return null;
        var kinds = Facility().Matches(words).Where(kind => kind.Index < sum + CharactersToFacility)
            .OrderBy(kind => kind.Index < sum).Select(kind => kind.Value == "term loan" ? "term" : "revolving").ToList();
        return Facility().Matches(words[..sum]).DistinctBy(kind => kind.Value == "term loan").Count() > 1 ? null : kinds.FirstOrDefault();
    }

    /// <summary>A Canadian or an Australian agreement says once which dollars it means.</summary>
    private static string Dollars(Tokens tokens) =>
        Enumerable.Range(0, tokens.Count).Where(index => tokens[index].Key is "dollars" or "currency" or "amounts" or "$"
                && tokens[index - 1].Key is "\"" or "all" or "to" or "dollar" or "and" or "or" && !tokens[index + 1].Is(Traits.Figure)
                && !tokens.Any(index - 6, index, token => token.Key is "canadian" or "australian" or "cdn"))
            .Select(index => DollarsMeant().Match(tokens.Text(index, index + WordsBefore)))
            .FirstOrDefault(match => match.Success)?.Groups[1].Value[0] switch
        {
            'C' => "CAD",
            'A' => "AUD",
            _ => "USD",
        };

    private static bool IsOnLoanCover(StatedAmount amount, ParsedText text) =>
        amount.Start < Math.Min(LoanCoverWords, text.Parts.FrontEnd) && (IsSetOut(amount, text.Tokens)
            || text.Tokens[amount.End].StartsLine && !text.Tokens[amount.End].Is(Traits.LowerCase)
                && text.Tokens[amount.Start - 1].Key != "(");

    private static double Weigh(StatedAmount amount, ParsedText text)
    {
        var words = Around(amount, text.Tokens);
        var isInTable = text.Tokens[amount.Start].StartsLine && text.Tokens[amount.End].StartsLine;
        return Cues.Sum(cue => cue.Cue.IsMatch(words) ? cue.Weight : 0) + (amount.Start < text.Parts.FrontEnd ? 0.7 : 0)
            - (isInTable ? 2 : 0);
    }

    private static bool IsSetOut(StatedAmount amount, Tokens tokens) =>
        tokens[tokens[amount.Start - 2].Key == "up" ? amount.Start - 2 : amount.Start].StartsLine
            && !tokens[amount.Start - 3].Key.Equals("of", StringComparison.Ordinal)
        && (!tokens[amount.End].Is(Traits.LowerCase) || tokens[amount.End].Key is "or" or "aggregate"
            || tokens[amount.End].Before >= Gap.Paragraph && tokens[amount.Start].Before >= Gap.Paragraph)
        && tokens[amount.End].Key is not ("." or ",")
        && !(tokens[amount.Start - 1].Is(Traits.LowerCase) && tokens[amount.Start - 1].Is(Traits.Linking)
            && tokens[amount.Start - 2].Key != "up");

    /// <summary>The keys of its clause, with a dollar sign for the sum, and without the sum as it is spelled out.</summary>
    private static string Around(StatedAmount amount, Tokens tokens)
    {
        var start = amount.Start;
        while (start > amount.Start - WordsBefore && tokens[start - 1].Key is not ("." or ";") && start > 0)
            start--;
        var end = amount.End;
        while (end < amount.End + WordsAfter && tokens[end].Key is not ("." or ";"))
            end++;
        string Keys(int from, int to) =>
            string.Concat(Enumerable.Range(from, to - from).Select(index => (tokens[index].Key == "$" ? "#" : tokens[index].Key) + " "));
        return SpelledOut().Replace($" {Keys(start, amount.Start)}$ {Keys(amount.End, end)}", " $ ");
    }

    private static IEnumerable<StatedAmount> All(ParsedText text, int end)
    {
        for (var index = 0; index < Math.Min(end, text.Tokens.Count); index++)
        {
            if (At(text.Tokens, index) is not { } amount)
                continue;
            text.Budget.CheckTime();
            index = amount.End - 1;
            yield return amount;
        }
    }

    /// <summary>"$1,250,000", "U.S. $25 million", "EUR 500,000,000", "USD29,000,000".</summary>
    private static StatedAmount? At(Tokens tokens, int start)
    {
        var first = tokens[start];
        var hasPrefix = tokens[start + 1].Key == "$" && first.Is(Traits.Capitalized)
            && first.Key is "us" or "c" or "cdn" or "a" or "hk" or "nz" or "s"
            && (first.Key == "us" || tokens[start + 1].Before == Gap.None);
        var isCode = first.Is(Traits.AllCapitals)
            && first.Key is ['u', 's', 'd', ..] or ['e', 'u', 'r', ..] or ['g', 'b', 'p', ..] or ['c', 'h', 'f', ..]
            or ['j', 'p', 'y', ..] or ['c', 'a', 'd', ..] or ['a', 'u', 'd', ..];
        if (!hasPrefix && !isCode && first.Key is not ("$" or "€" or "£" or "¥"))
            return null;
        var figure = hasPrefix ? start + 2 : isCode && first.Key.Length > 3 ? start : start + 1;
        var end = tokens[figure + 1].Key is "million" or "billion" ? figure + 2 : figure + 1;
        return Amounts.Parse(tokens.Text(start, end)) is { Value: >= Least, Currency: { } currency } amount
            ? new StatedAmount(amount.Value, currency, start, end)
            : null;
    }

    [GeneratedRegex(
        @" (?:(?:\w*(?:one|two|three|four|five|six|seven|eight|nine)|ten|eleven|twelve|\w+teen|\w+ty|hundred|thousand|million|billion) )"
        + @"(?:\w+ |/ ){0,14}?dollars (?:only )?\( \$ \) ")]
    private static partial Regex SpelledOut();

    [GeneratedRegex(
        @"(?:offering price|offering|offered|aggregate (?:\w+ ){0,3}(?:amount|price|balance)|total|principal amount(?= :)) "
        + @"(?:of |up to |: |is |\( 1 \) ){0,3}(?:# [\w ]+){0,2}\$")]
    private static partial Regex Offered();

    [GeneratedRegex(
        @"(?:(?:aggregate|total|combined) (?:\w+ |' |’ ){0,6}commitments? (?:\w+ |"" |, ){0,12}(?:is|means?|of|to|be|equals?|totals?)"
        + @"|commitments (?:\w+ ){0,5}total(?:s|ing)?|total (?:\w+ )?commitments?(?: :| …)?) \$")]
    private static partial Regex AllCommitments();

    [GeneratedRegex(
        @"(?:commitment|commitments|(?:commitment|line|loan|facility|credit|maximum|revolving) amount|credit limit"
        + @"|facility|line of credit|revolving line) (?:"" )?(?:means|shall mean|:|(?<="" )is) [^$#]{0,150}\$")]
    private static partial Regex DefinedLimit();

    [GeneratedRegex(@""" (?<term>(?:\w+ ){0,4}commitments? (?:amount )?)"" (?:means|shall mean|:) [^$#""]{0,60}\$")]
    private static partial Regex DefinedFacility();

    [GeneratedRegex(
        @"letters? of credit|\b(?:l ?c|sub\w*|swing\w*|incremental|currency|canadian|foreign|multicurrency|original|existing) ")]
    private static partial Regex IsNoFacility();

    [GeneratedRegex(
        @"(?:increas|reduc|decreas)\w+ [^$#]{0,80}(?:commitments?|facility|line of credit) [^$#]{0,40}from # (?:\w+ ){1,2}to \$")]
    private static partial Regex ChangedTo();

    [GeneratedRegex("aggregate|total|maximum")]
    private static partial Regex IsTotal();

    [GeneratedRegex("term loan|revolving|line of credit")]
    private static partial Regex Facility();

    [GeneratedRegex(
        @"^[^.]*?(?:(?:money|currency) of (?:the )?|(?:are|is|means?|refers?)(?: \w+){0,3} )(Canad|Australia|United States|U\.?S)")]
    private static partial Regex DollarsMeant();

    [GeneratedRegex(@"(?:requested|desires|applied|agreed to (?:lend|make|extend|provide)) [^$#]{0,170}(?:of|to|exceed|exceeding|an?) \$")]
    private static partial Regex Requested();

    [GeneratedRegex(@"\$ (?:\( (?:the )?"" )?(?:\w+ ){0,3}(?:line of credit|loan|credit facility|commitment|revolving credit|facility) ")]
    private static partial Regex NamedFacility();

    [GeneratedRegex(
        @"(?:(?:make|makes|extend|lend|provide) [^$#]{0,60}(?:loans?|advances?|credit)|revolving loans outstanding"
        + @"|line of credit|credit facility|term loan"
        + @"|promises to pay|commitments?) [^$#]{0,150}\$")]
    private static partial Regex Lends();

    [GeneratedRegex(@"(?:principal (?:amount|sum)|aggregate amount|maximum amount) (?:\w+ ){0,9}\$")]
    private static partial Regex Principal();

    [GeneratedRegex(
        @"(?:surplus|net worth|assets|indebtedness|debt|liens?|judgments?|expenditures|investments?|multiples?|minimum|increments|insurance"
        + @"|ebitda|employees|fees?|liquidity) [^$]{0,110}\$|(?:less than|at least|excess of|more than|greater than) \$"
            + @"|swing\w* (?:\w+ ){1,3}"" (?:means|shall mean) |\$ (?:\( (?:the )?"" (?:\w+ ){0,2}fee "
            + @"|of (?:\w+ ){0,3}notes |(?:\w+ )?loan from )")]
    private static partial Regex LimitsSomethingElse();

    [GeneratedRegex(
        @"(?:letters? of credit|l/?c|swing\w*|drawdown|sublimit|sub\w*facility|existing|prior|original"
        + @"|borrowing base|incremental|increase in|deleting)"
        + @" [^$#]{0,110}\$|(?:from|by) \$|\$ [^$]{0,30}(?:pro rata|percentage|sub\w*facility|sublimit|multiple)")]
    private static partial Regex IsPartOrPast();
}
