using System.Collections.Frozen;
using Notf.Documents.Language;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Patterns;

/// <summary>
/// Follows a sentence that lists parties, as a preamble does, past whatever describes each of them. It finds `capacity` ("as depositor"),
/// `defined-role` ((the "Trustee")) and the `apposition` of advisers ("Alder LLP, Dayton, Ohio, Bond Counsel").
/// </summary>
internal sealed class PartyListFinder : IClaimFinder
{
    public IEnumerable<PatternMatch> Find(ParsedText text) =>
        text.Sentences.Where(sentence => sentence.Shape.Contains('R') && (sentence.HasInstitution || HasBareName(sentence, text)))
            .SelectMany(sentence => new Reader(text, sentence).Read(sentence.Start, sentence.End));

    private static bool HasBareName(Sentence sentence, ParsedText text)
    {
        for (var index = sentence.Start; index < sentence.End; index++)
        {
            if (text.PhraseAt(index) is Name { Kind: NameKind.Bare })
                return true;
        }

        return false;
    }

    private sealed class Reader(ParsedText text, Sentence sentence)
    {
        private const int MaxDescriptionWords = 70;
        private const int MaxListed = 60;

        private static readonly FrozenSet<string> OpensDescription = Lexicon.Set("""
            a an whose which who having with acting in not but individually solely organized existing located of for successor together
            itself
            on through formerly hereinafter being incorporated both each collectively jointly its chartered formed at under by pursuant to
            if c co
            """);

        private static readonly FrozenSet<string> OpensOtherParty = Lexicon.Set(
            "the each certain any all such various several those other its their one you we");
        private static readonly FrozenSet<string> Verbs = Lexicon.Set(
            "will shall is are was were has have had agree agrees hereby entered may");
        private static readonly FrozenSet<string> Collective = Lexicon.Set("collectively together each jointly individually");

        private readonly Tokens tokens = text.Tokens;
        private readonly List<PatternMatch> claims = [];

        // The names that no role has been given yet, and those that the last role went to.
        private List<Name> listed = [];
        private List<Name> holders = [];
        private Name? party;
        private Name? lastParty;
        private bool isDescribing;
        private bool isInClause;

        public List<PatternMatch> Read(int start, int end)
        {
            for (var index = start; index < end;)
            {
                text.Budget.CheckTime();
                if (party is not null && index - party.End > MaxDescriptionWords && holders.Count == 0)
                    Forget();
                index = tokens[index].Key == "(" && tokens.AfterBrackets(index) is { } close ? ReadBrackets(index, close) : ReadWord(index);
            }

            return claims;
        }

        private int ReadWord(int index)
        {
            var key = tokens[index].Key;
            switch (text.PhraseAt(index))
            {
                case Name name:
                    ReadName(name);
                    return name.End;
                case RoleList roles:
                    ReadRoles(roles);
                    return roles.End;
            }

            if (party is null || key is "[" or "]" or "\"" or "-")
                return text.Next(index);
            if (TermAfterOr(index) is { } term)
            {
                if (term is RoleList defined)
                    Give(defined, Pattern.DefinedRole, isShared: false);
                return term.End;
            }

            if (key is "," or ";" or "and" or "or")
            {
                ReadSeparator(index);
            }
            else if (key == "as" && tokens[index - 1].Key is not ("such" or "well" or "known" or "same")
                && RolesAfterAs(index) is { } roles)
            {
                if (tokens.Any(index - 3, roles.End + 2, token => token.Key is "respective" or "respectively"))
                    GiveInTurn(roles);
                else
                    Give(roles, Pattern.Capacity, tokens.Any(index - 4, index, token => token.Key is "each" or "collectively" or "their"));
                return roles.End;
            }
            else if (isDescribing && (tokens[index - 1].Key is not ("," or ")") || !tokens[index].Is(Traits.LowerCase) || isInClause)
                ? Verbs.Contains(key) && !isInClause
                : key != "as" && !OpensDescription.Contains(key) && !IsParticipleAfterComma(index))
            {
                Forget();
            }
            else
            {
                isInClause |= key is "whose" or "which" or "who" or "that";
                isDescribing = true;
            }

            return text.Next(index);
        }

        /// <summary>A prospectus defines its terms without brackets: "Alder LLC, or the placement agent, as".</summary>
        private Phrase? TermAfterOr(int comma) =>
            text.Kind == DealKind.Offering && comma == party!.End
            && (tokens[comma].Key, tokens[comma + 1].Key, tokens[comma + 2].Key) is (",", "or", "the")
            && text.PhraseAt(comma + 3) is { } term && tokens[term.End].Key is "," or "."
                ? term
                : null;

        private bool IsParticipleAfterComma(int index) =>
            tokens[index - 1].Key is "," or ")" && tokens[index].Key is [.., 'e', 'd'] or [.., 'i', 'n', 'g'] or [.., 'l', 'y'];

        private void ReadName(Name name)
        {
            var before = tokens[name.Start - (tokens[name.Start - 1].Key == "the" ? 2 : 1)];
            var isInList = before.Key is "," or ";" or "and" or ")" || tokens[name.Start].StartsLine && !before.Is(Traits.Linking)
                && !isDescribing;
            var isParty = name.IsInstitution || name.Kind == NameKind.Bare
                && (!isDescribing || tokens[name.Start].Is(Traits.AllCapitals) && isInList);
            if (text.DescribesAnother(name) || party is not null && isDescribing
                && (!isParty && before.Key != "and" || before.Key is "of" or "in" or "at") && !IsBeneficiary(name))
            {
                return;
            }

            if (!isParty && party is not null && isDescribing && !IsPerson(name))
                return;
            if (!isParty || !isInList || party is null || listed.Count == MaxListed)
                Forget();
            (party, holders, isDescribing, isInClause) = (isParty ? name : null, [], false, false);
            lastParty = party;
            if (isParty)
                listed.Add(name);
        }

        private bool IsBeneficiary(Name name) =>
            name.IsInstitution && tokens[name.Start - 1].Key == "of" && tokens[name.Start - 2].Key is "favor" or "favour" or "benefit"
            || name.HasLegalForm && tokens[name.Start - 2].Key == "obligations" && tokens[name.End].Key == "(";

        private bool IsPerson(Name name) =>
            tokens[name.End].Key is "," or "(" && tokens[name.End + 1].Key is "a" or "an" or "as" or "the" or "\""
            && new Places(tokens).StateEnd(name.Start) is null;

        private void ReadSeparator(int index)
        {
            var next = index + (tokens[index + 1].Key == "and" ? 2 : 1);
            var isAnd = tokens[next - 1].Key == "and";
            next += tokens[index].Key == ";" && (tokens[next].Key, tokens[next + 2].Key) is ("(", ")") ? 3 : 0;
            if (!OpensOtherParty.Contains(tokens[next].Key) || text.PhraseAt(next) is Name { Full.Kind: > NameKind.NotAFirm }
                || text.PhraseAt(next + 1) is Name { IsInstitution: true })
            {
                isInClause &= isAnd && tokens[index].Key != ",";
                return;
            }

            var goesOn = tokens[next + 1].Key is "successors" or "respective" or "permitted"
                || tokens[next].Key == "each" && tokens[next + 1].Key is "as" or "a" or "an"
                || tokens[next + 1].Key == "\"" || tokens[next].Key is "its" && !isAnd;
            if (goesOn)
                return;

            // "Alder Bank and the other lenders" makes a lender of Alder Bank.
            var other = tokens[next].Key == "the" ? next + 1 : next;
            if (isAnd && tokens[other].Key == "other"
                && text.PhraseAt(other + 1) is RoleList { Titles: [{ Role: PartyRole.Lender }] } lenders)
            {
                Give(lenders, Pattern.Apposition, isShared: false);
            }

            Forget();
        }

        private void ReadRoles(RoleList roles)
        {
            var before = tokens[roles.Start - (tokens[roles.Start - 1].Key is "a" or "an" ? 2 : 1)];
            var isListed = before.Key is "and" or ",";
            if (party is null || roles.IsUnnamed && !isDescribing)
            {
                Forget();
            }
            else if (holders.Count > 0 && isListed && !roles.IsUnnamed && !roles.IsPlural
                && (before.Key == "and" || tokens[roles.Start - 2].Key == ")"))
            {
                if (tokens[roles.Start - 2].Key is ")" or "," || tokens[roles.Start].Is(Traits.LowerCase)
                    || tokens[roles.Start - 1].Key == "a")
                {
                    Give(roles, Pattern.Capacity, isShared: false);
                }
            }
            else if (before.Key == "\"" && tokens[roles.End].Key is "\"" or "," && tokens[roles.Start - 2].Key == "the"
                && tokens[roles.Start - 3].Key == "or")
            {
                Give(roles, Pattern.DefinedRole, isShared: false);
            }
            else if (isListed && !isDescribing && IsAdviser(roles))
            {
                Give(roles, Pattern.Apposition, isShared: tokens[roles.Start].Word.HasCoPrefix);
            }
            else if (!isDescribing)
            {
                Forget();
            }
        }

        private bool IsAdviser(RoleList roles) =>
            roles.Titles.Any(title => title.Role.IsAdviser()
                || text.Kind == DealKind.Municipal && title.Role is PartyRole.PayingAgent or PartyRole.Trustee or PartyRole.Registrar
                && tokens[roles.End].Key is "." or ";" or "for");

        private RoleList? RolesAfterAs(int index) => text.RolesAfterAs(index) is { } roles && !IsSubject(roles) ? roles : null;

        /// <summary>"such rate as the Bank may choose".</summary>
        private bool IsSubject(RoleList roles) =>
            tokens[roles.Start - 1].Key is not ("a" or "an") && tokens[roles.Start].Is(Traits.Capitalized)
                && tokens[roles.Start - 2].Key != ","
                && tokens[roles.Start - 3].Key != ","
            && (tokens[roles.End].Key is "may" or "shall" or "deems" or "determines" or "requests" or "reasonably"
                || tokens.Any(roles.End, roles.End + 5, token => token.Key == "discretion"));

        private int ReadBrackets(int open, int close)
        {
            var isShared = tokens.Any(open, close, token => Collective.Contains(token.Key));
            if (isShared && tokens[open - 1].Is(Traits.LowerCase) && tokens[open - 1].Key is "stockholders" or "shareholders" or "holders")
                return close;
            if (party is null && (tokens[open + 1].Key, tokens[open + 3].Key) is ("in", "capacity" or "capacities") && !isShared)
                (party, isDescribing) = (lastParty, true);
            for (var index = open + 1; index < close; index = text.Next(index))
            {
                switch (text.PhraseAt(index))
                {
                    case Name { IsInstitution: true } name when tokens[index - 1].Key != "\"" && name.StandsFor is null
                        && !text.DescribesAnother(name):
                        claims.AddRange(new Reader(text, sentence).Read(index, close - 1));
                        return close;
                    case RoleList roles when party is not null && IsDefinedIn(roles, open) && tokens[close - 2].Key != "respectively":
                        Give(roles, Pattern.DefinedRole, isShared && tokens[roles.Start - 3].Key != "and"
                            && !tokens.Any(open, index, token => token.Key == "with"));
                        GiveToThoseJoined(roles, open);
                        break;
                    case null when party is not null && tokens[index].Key == "as" && index <= open + 5 && RolesAfterAs(index) is { } roles:
                        Give(roles, Pattern.Capacity, isShared: false);
                        break;
                }
            }

            // Alder Inc. (the "Company") has its place in the deal, and no share in the title of the firms listed after it.
            if (text.Kind == DealKind.Agreement && tokens[close - 3].Key == "company" && tokens[close - 2].Key == "\"")
                listed = [];
            return close;
        }

        /// <summary>("Birch" and, together with Alder, the "Sellers").</summary>
        private void GiveToThoseJoined(RoleList roles, int open)
        {
            var joined = Enumerable.Range(open, roles.Start - open).SkipWhile(index => tokens[index].Key != "with")
                .TakeWhile(index => tokens[index].Key != "\"").Select(text.PhraseAt).OfType<Name>()
                .Where(name => roles.IsPlural && name.StandsFor is not null && !text.DescribesAnother(name));
            claims.AddRange(
                from name in joined
                from title in roles.Titles
                select PatternMatch.InSentence(name, title, Pattern.DefinedRole, sentence));
        }

        private bool IsDefinedIn(RoleList roles, int open) =>
            (tokens[roles.Start - 1].Key == "\""
                || tokens[roles.Start - 1].Is(Traits.Figure) && tokens[roles.Start - 2].Key is "\"" or "series")
            && (tokens[roles.End].Key == "\"" || tokens[roles.End].Key is "," or "." && tokens[roles.End + 1].Key == "\"")
            || tokens[roles.End].Key == "," && roles.Start == open + 2 && tokens[open + 1].Key == "the"
                && tokens[roles.End + 1].Key == "which"
            || tokens[roles.End].Key == ")" && (roles.Start == open + 1 || tokens[roles.Start - 1].Key is "the" or "called"
                && tokens[roles.Start - 2].Key is "(" or "called" or "," or "hereinafter");

        /// <summary>A role in the singular that follows a list belongs to the last name alone.</summary>
        private void Give(RoleList roles, Pattern pattern, bool isShared)
        {
            if (listed.Count > 0)
                holders = isShared || roles.IsPlural ? listed : [listed[^1]];
            else if (holders.Count == 0)
                holders = [party!];

            // "A (a "Borrower" and together with B the "Borrowers")" may go on to widen the role.
            if (listed.Count > 0 && (pattern != Pattern.DefinedRole || holders == listed
                || !tokens.Any(roles.End, roles.End + 12, token => Collective.Contains(token.Key))))
            {
                listed = [];
            }

            isDescribing = true;
            claims.AddRange(from name in holders
                            from title in roles.Titles
                            select PatternMatch.InSentence(name, title, pattern, sentence) with { IsTentative = title.IsVague });
        }

        private void GiveInTurn(RoleList roles)
        {
            if (listed.Count == roles.Titles.Count)
            {
                claims.AddRange(
                    listed.Zip(roles.Titles, (name, title) => PatternMatch.InSentence(name, title, Pattern.Capacity, sentence)));
            }

            Forget();
        }

        private void Forget() => (party, listed, holders, isDescribing, isInClause) = (null, [], [], false, false);
    }
}
