using Notf.Documents.Language;
using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;
using Notf.Names;

namespace Notf.Documents.Patterns;

/// <summary>
/// An agreement's signature blocks. A signer has the roles beside its name or in the heading above;
/// a bank that signs a loan with none is a lender.
/// </summary>
internal sealed class SignatureFinder : IClaimFinder
{
    private const int MaxBlockWords = 400;
    private const int MaxWordsAboveSignature = 70;
    private const int MaxWordsUnderHeading = 30;
    private const int MaxLowerCaseWords = 25;

    /// <summary>The firms that one signature binds, with the heading above them and the roles that follow them.</summary>
    /// <param name="Heading">Null if there is none, and empty for one that is no role, such as "Parent:".</param>
    private sealed record Block(List<Name> Signers, List<RoleTitle>? Heading, List<RoleTitle> Titles, int Signature)
    {
        public bool SignsForItself { get; init; }

        /// <summary>Whether it signs "as" something, be that a role or not.</summary>
        public bool HasCapacity { get; init; }

        /// <summary>Whether it stands under a paragraph in which others, mostly guarantors, consent.</summary>
        public bool FollowsConsent { get; init; }
    }

    public IEnumerable<PatternMatch> Find(ParsedText text)
    {
        if (text.Kind is not (DealKind.Loan or DealKind.Agreement))
            yield break;
        List<RoleTitle> heading = [];
        string? family = null;
        var (last, isFirst, lendersBegan) = (-MaxBlockWords, true, false);
        foreach (var block in Blocks(text))
        {
            if (block.Signature - last > MaxBlockWords || block.FollowsConsent)
                (heading, lendersBegan) = ([], false);
            var isBank = FirmNames.IsBank(block.Signers[^1].Full);
            heading = block.Heading
                ?? heading.FindAll(title => (text.Kind == DealKind.Loan || title.IsPlural) && Continues(title, block, isBank));
            List<RoleTitle> titles = [.. block.Titles, .. heading];

            // The borrower signs first, and its subsidiaries often begin with the same word.
            var firstWord = text.Tokens[block.Signers[^1].Start].Key;
            var isObligor = titles.Exists(title => IsObligor(title.Role)) || titles.Count == 0 && !isBank && firstWord == family;
            family ??= !isBank && text.Tokens.IsDistinctive(block.Signers[^1].Start) && !FirmNames.IsFinancial(block.Signers[^1].Full)
                ? firstWord : "";
            foreach (var name in block.Signers)
            {
                foreach (var title in titles)
                {
                    yield return PatternMatch.InLayout(name, title, Pattern.Signature)
                        with
                    { IsTentative = title.IsVague || IsObligor(title.Role) && !title.IsPlural && title.Start < last };
                }

                if (text.Kind == DealKind.Loan && !isObligor && ImpliedRole(block, titles, lendersBegan, isFirst) is var (role, isSure))
                    yield return PatternMatch.Implied(name, role, Pattern.Signature, block.Signature + 1) with { IsTentative = !isSure };
            }

            lendersBegan = !isObligor && block.Heading is not []
                && (lendersBegan || isBank || titles.Exists(title => title.Role != PartyRole.None));
            (last, isFirst) = (block.Signature, false);
        }
    }

    private static bool IsObligor(PartyRole role) => role is PartyRole.Borrower or PartyRole.Guarantor;

    /// <summary>A heading holds for the blocks below it until the other side of the deal begins to sign.</summary>
    private static bool Continues(RoleTitle heading, Block block, bool isBank) => IsObligor(heading.Role)
        ? !isBank && !block.HasCapacity && (heading.IsPlural || !FirmNames.IsFinancial(block.Signers[^1].Full))
        : heading.IsPlural && !block.Titles.Exists(title => IsObligor(title.Role))
            && (heading.Role == PartyRole.Lender || block.Titles.Count == 0);

    private static (PartyRole Role, bool IsSure)? ImpliedRole(Block block, List<RoleTitle> titles, bool lendersBegan, bool isFirst)
    {
        var firm = block.Signers[^1].Full;
        if (block.SignsForItself && (titles.Count > 0 || lendersBegan))
            return (PartyRole.Lender, true);

        // The titles that only honour a large commitment go to lenders; the working agent may lend nothing.
        if (block.Titles.Exists(
            title => title.Role is not (PartyRole.None or PartyRole.Other or PartyRole.SyndicationAgent or PartyRole.DocumentationAgent))
            || block.Heading?.Exists(title => title.Role == PartyRole.CollateralAgent) == true)
        {
            return null;
        }

        if (block.Titles.Exists(title => Word.Fold(title.Written) is "departinglender" or "exitinglender"))
            return null;
        if (FirmNames.IsBank(firm))
            return (PartyRole.Lender, true);

        // A bank's dealer may take the title, while the bank lends.
        if (block.Titles.Count > 0 && firm.Key.Contains("securities", StringComparison.Ordinal))
            return null;
        if (block.Heading is [] || block.HasCapacity && block.Titles.Count == 0)
            return null;
        if (isFirst && titles.Count == 0)
            return (PartyRole.Borrower, false);
        return lendersBegan && (titles.Count > 0 || !IsTradingCompany(firm))
            ? (PartyRole.Lender, FirmNames.IsFinancial(firm) || !firm.HasLegalForm) : null;
    }

    /// <summary>Such a firm signs after the lenders because it is the borrower's subsidiary.</summary>
    private static bool IsTradingCompany(Name firm) =>
        !FirmNames.IsFinancial(firm) && !firm.Text.AsSpan().ContainsAny('&', '(')
        && NameKeys.InstitutionWords(firm.Text) is [_, _, .., "inc" or "corp" or "co"];

    private static IEnumerable<Block> Blocks(ParsedText text)
    {
        var previous = -1;
        for (var index = 0; index < text.Tokens.Count; index++)
        {
            if (!text.Tokens[index].StartsLine && !(text.Tokens[index - 1].Key == "," && text.Tokens[index + 1].Key == ":")
                || !IsSignatureAt(text.Tokens, index))
            {
                continue;
            }

            text.Budget.CheckTime();
            if (BlockAbove(text, Math.Max(previous + 1, index - MaxBlockWords), index) is { } block)
                yield return block;
            previous = index;
        }
    }

    private static bool IsSignatureAt(Tokens tokens, int index) => (tokens[index].Word.Text, tokens[index + 1]) switch
    {
        ("By" or "BY" or "by" or "Per", { Key: ":" or "_" or "/" }) or ("By", { StartsLine: true }) or ("by", { Key: "name" or "title" }) =>
            true,
        ("By", var name) => name.Is(Traits.Capitalized)
            && tokens.Any(index + 2, index + 9, token => token.StartsLine && token.Key is "its" or "title" or "name"),
        ("/", { Word.Text: "s" or "S" or ['s' or 'S', '/', ..] }) => true,
        ("_", { StartsLine: true, Key: "name" or "title" or "authorized" }) => true,
        _ => false,
    };

    private static Block? BlockAbove(ParsedText text, int from, int signature)
    {
        var tokens = text.Tokens;
        var phrases = Enumerable.Range(from, signature - from).Select(text.PhraseAt).OfType<Phrase>().ToList();
        var candidates = phrases.OfType<Name>().Where(name => MaySign(name, text, signature)).ToList();
        if (candidates is not [.., var signer] || signature - signer.End > MaxWordsAboveSignature
            || Enumerable.Range(signer.End, Math.Max(signature - signer.End, 0)).Count(index =>
                tokens[index].Is(Traits.LowerCase)) > MaxLowerCaseWords)
        {
            return null;
        }

        var first = candidates.Count - 1;
        while (first > 0 && IsStacked(candidates[first - 1], candidates[first], tokens))
            first--;
        var top = candidates[first].Start;
        var heading = phrases.OfType<RoleList>().LastOrDefault(roles => roles.End <= top && top - roles.End < MaxWordsUnderHeading
            && IsHeading(roles, top, tokens) && !tokens.Any(roles.End, top, token => token.Key == "whereof"))?.Titles.ToList()
            ?? (tokens[top - 1].Key == ":"
                && tokens[top - 2].Key is "parent" or "holdings" or "pledgor" or "pledgors" or "subsidiaries" or "parties" ? [] : null);
        var titles = phrases.OfType<RoleList>().Where(roles => roles.Start >= signer.End
            && IsCapacity(roles, tokens)).SelectMany(roles => roles.Titles).ToList();
        var isShared = heading is not null || titles.Exists(title => title.IsPlural)
            || tokens.Any(signer.End, signature, token => token.Key == "each");
        var signsForItself = tokens.Any(signer.End, signature, token => token.Key is "individually" or "individual" or "itself")
            && !tokens.Any(signer.End, signature, token => token.Key == "not");
        return new Block(isShared ? candidates[first..] : [signer], heading, titles, signature)
        {
            SignsForItself = signsForItself,
            HasCapacity = titles.Count > 0 || tokens.Any(signer.End, signature, token => token.Key == "as"),
            FollowsConsent = Enumerable.Range(from, top - from).Count(index => tokens[index].Is(Traits.LowerCase)) > MaxLowerCaseWords
                && tokens.Any(
                    from, top, token => token.Key is "guarantor" or "guarantors" or "guaranty" or "consent" or "consents" or "undersigned")
                || Enumerable.Range(from, top - from).Any(index => tokens[index].Key == "undersigned"
                    && tokens[index + 1].Key is "subsidiaries" or "subsidiary" or "guarantors" or "guarantor")
                || tokens.Any(Math.Max(from, top - 8), top, token => token is { Key: "acknowledged", StartsLine: true })
                    && !FirmNames.IsBank(signer.Full),
        };
    }

    /// <summary>Not the firm that signs for it ("By: Alder Inc., its general partner"), nor the officer of the block above.</summary>
    private static bool MaySign(Name name, ParsedText text, int signature)
    {
        var (tokens, before) = (text.Tokens, text.Tokens[name.Start - 1]);

        // A blank "Title:" may be the last thing above the next signer.
        var isApart = name.Full.Kind == NameKind.Firm
            && tokens[name.Start].Before >= (tokens[name.Start - 2].Key == "by" ? Gap.Paragraph : Gap.Line)
            || tokens[name.Start].Before >= Gap.Paragraph && tokens[name.Start].Is(Traits.AllCapitals)
                && tokens[name.Start - 2].Key == "title";
        var label = before.Key == ":" && !isApart ? tokens[name.Start - 2] : before;
        var opensLine = tokens[name.Start].StartsLine || before.Key == ":" || before.Is(Traits.Figure) && tokens[name.Start - 2].Key == "$";
        var after = tokens[name.End].Key == "," ? name.End + 1 : name.End;
        if (IsSignedFor(name, text) || name.IsInstitution && (tokens[name.Start - 3].Key, tokens[name.Start - 2].Key) is ("lender", "name"))
            return true;
        if (!opensLine || label.Key is "by" or "name" or "title" or "its" or "attention" or "attn"
            || before.Is(Traits.Linking) && before.Is(Traits.LowerCase)
            || text.DescribesAnother(name) || tokens[after].Key == "its" && tokens[after + 1].Key != ":"
            || tokens[after].Key is "agreement" or "signature"
            || name.IsPerson || tokens[after].Key == "as"
            && tokens.Any(after + 1, after + 5, token => token.Key is "manager" or "advisor" or "adviser" or "partner" or "attorneyinfact")
            && !tokens.Any(after + 1, after + 4, token => token.Key is "book" or "lead" or "arranger"))
        {
            return false;
        }

        var isAlone = after == signature || tokens[after].Key is "as" or "individually" or "acting";
        return name.Full.Kind == NameKind.Firm
            || (name.Full.Kind > NameKind.NotAFirm || name.TextEnd - name.Start > 1 && !name.HasLegalForm && isAlone && after < signature)
            && (isAlone || name.IsInstitution)
            && (tokens[name.Start].Is(Traits.AllCapitals) || tokens[name.Start].Before >= Gap.Paragraph && isAlone);
    }

    /// <summary>"Alder Capital, as agent for Birch Bank": the principal is the party.</summary>
    private static bool IsSignedFor(Name name, ParsedText text) =>
        name is { Kind: NameKind.Firm, HasLegalForm: true }
            && (text.Tokens[name.Start - 3].Key, text.Tokens[name.Start - 2].Key, text.Tokens[name.Start - 1].Key)
            is ("as", "agent", "for") or ("on", "behalf", "of")
        && text.Tokens.Any(name.End, name.End + 5, token => token.Key == "by");

    private static bool IsStacked(Name upper, Name lower, Tokens tokens) =>
        upper.HasLegalForm && (lower.Start - upper.End <= 2
            || lower.Start - upper.End <= 9 && tokens.Any(upper.End, upper.End + 2, token => token.Key is "a" or "an"));

    private static bool IsHeading(RoleList roles, int top, Tokens tokens) =>
        roles.End + 1 == top && tokens[roles.End].Key == ":" && tokens[roles.Start - 1].Key is not ("for" or "to")
        || tokens[tokens[roles.Start - 1].Key is "the" or "as" && !tokens[roles.Start].StartsLine
            ? roles.Start - 1 : roles.Start].StartsLine
        && tokens[roles.Start].Is(Traits.Capitalized) && !tokens[roles.Start - 1].Is(Traits.LowerCase)
        && tokens[roles.Start - 2].Key != "title"
        && (tokens[roles.End].Key == ":" || tokens[roles.Start].Before != Gap.Beside && tokens[roles.Start].Key != "trustee")
        && (tokens[roles.End].Key == ":" || tokens[roles.End].StartsLine && !tokens[roles.End].Is(Traits.LowerCase));

    /// <summary>Not the Lenders of "as Agent for the Lenders".</summary>
    private static bool IsCapacity(RoleList roles, Tokens tokens) =>
        !tokens.Any(roles.Start - 2, roles.Start, token => token.Key is "for" or "of" or "to" or "its") && !roles.IsUnnamed
            && tokens[roles.End].Key != ":";
}
