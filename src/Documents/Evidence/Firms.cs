using Notf.Documents.Language;
using Notf.Documents.Patterns;
using Notf.Documents.Vocabulary;
using Notf.Names;

namespace Notf.Documents.Evidence;

/// <summary>
/// Gathers the statements about one role by firm, so that a brand, a shortened name or a slip of the pen is no second holder.
/// </summary>
internal static class Firms
{
    // Bounds the pairs to compare. No real role has this many holders.
    private const int MaxCompared = 300;
    private const int MaxClaimsCompared = 10;
    private const int WordsInList = 400;

    private static readonly string[] Filler = ["and", "of", "the", "branch"];

    private sealed record Spelling(List<string> Words, List<string> Stem, List<WeighedClaim> Claims)
    {
        public Name Name { get; } = Best(Claims);

        public string Key { get; } = string.Concat(Words);

        public bool HasLegalForm => Stem.Count < Words.Count;
    }

    public static string KeyOf(Name name) => NameKeys.Institution(name.Text);

    public static IEnumerable<PartyCandidate> Gather(string roleName, IEnumerable<WeighedClaim> claims, ParsedText text)
    {
        var role = Roles.Named(roleName);
        if (role == PartyRole.RatingAgency)
            claims = KeepTradeNames([.. claims]);
        var spellings = claims.GroupBy(claim => KeyOf(claim.Claim.Name.Full)).Select(Spell)
            .OrderByDescending(spelling => Fullness(spelling, role)).ThenByDescending(spelling => spelling.Claims.Count).ToList();
        var firms = new List<Spelling>();
        foreach (var spelling in spellings)
        {
            text.Budget.CheckTime();
            if (firms.Take(MaxCompared).FirstOrDefault(firm => IsSame(spelling, firm, role) || IsMisread(spelling, firm, text)) is { } same)
                same.Claims.AddRange(spelling.Claims);
            else
                firms.Add(spelling);
        }

        return firms.Select(firm => new PartyCandidate(firm.Name, roleName, firm.Claims));
    }

    private static Spelling Spell(IEnumerable<WeighedClaim> claims)
    {
        var words = NameKeys.InstitutionWords(claims.First().Claim.Name.Full.Text).FindAll(word => !Filler.Contains(word));
        return new Spelling(words, LegalForms.Without(words), [.. claims]);
    }

    /// <summary>Covers and signature pages shout, so a spelling in mixed case is preferred.</summary>
    private static Name Best(List<WeighedClaim> claims) => claims.Select(claim => claim.Claim.Name.Full)
        .GroupBy(name => name.Text)
        .MaxBy(same => (same.Max(name => name.Kind), same.Key.Any(char.IsLower), same.Count()))!.MaxBy(name => name.Kind)!;

    /// <summary>Which of a firm's spellings names it.</summary>
    private static (bool, bool, bool, int) Fullness(Spelling spelling, PartyRole role) => (
        role == PartyRole.Underwriter && spelling.Claims.Exists(claim => claim.Claim.IsFrom(Pattern.PartyTable))
        || role == PartyRole.RatingAgency && spelling.Words.Count > 2 && spelling.Claims.Exists(claim => claim.Claim.IsFrom(Pattern.Rates)),
        spelling.Claims.Exists(claim => !claim.Claim.IsFrom(Pattern.PartyTable)) && role == PartyRole.Lender,
        spelling.HasLegalForm,
        spelling.Stem.Count);

    /// <summary>
    /// An agency's trade name outlives its legal names, so it stays as written unless the full name is given the role too.
    /// </summary>
    private static List<WeighedClaim> KeepTradeNames(List<WeighedClaim> claims)
    {
        var inFull = claims.Select(claim => claim.Claim.Name).Where(name => name.StandsFor is null).Select(name => name.Key).ToHashSet();
        return claims.ConvertAll(weighed =>
            weighed.Claim is { Name: { StandsFor: { } full } name } && !weighed.Claim.IsFrom(Pattern.Grade, Pattern.Rates)
            && !inFull.Contains(full.Key) && full.Key.StartsWith(name.Key, StringComparison.Ordinal)
                ? weighed with { Claim = weighed.Claim with { Name = name with { StandsFor = null } } }
                : weighed);
    }

    private static bool IsSame(Spelling one, Spelling firm, PartyRole role)
    {
        if (one.Stem.Count == 0 || firm.Stem.Count == 0 || one.Name.Series != firm.Name.Series)
            return false;
        if (role == PartyRole.RatingAgency)
            return AgencyKey(one) == AgencyKey(firm);

        // Two names in one list or table are two firms, however alike.
        var sideBySide = one.Claims.Take(MaxClaimsCompared)
            .Any(claim => !claim.Claim.IsInSentence && firm.Claims.Take(MaxClaimsCompared).Any(other =>
            other.Claim.Pattern == claim.Claim.Pattern && Math.Abs(other.Claim.Name.Start - claim.Claim.Name.Start) < WordsInList));
        return IsShortened(one, firm) && !(sideBySide && one.Name.Kind == NameKind.Firm && !one.Stem.SequenceEqual(firm.Stem))
            || !sideBySide && (IsMisspelled(one, firm) || IsCutShort(one, firm) || IsCutShort(firm, one) || IsTail(one, firm)
                || DiffersInInitials(one, firm)
                || role.Distributes() && IsBrand(one, firm));
    }

    private static bool IsMisread(Spelling one, Spelling firm, ParsedText text) =>
        (text.IsScanned(one.Name) || text.IsScanned(firm.Name)) && one.Name.Series == firm.Name.Series
            && Misreadings.Key(one.Key) == Misreadings.Key(firm.Key);

    private static string AgencyKey(Spelling agency) => agency.Words is ["s", "p", ..] or ["standard", "poor" or "poors", ..] ? "sp"
        : agency.Words[0] is "kbra" ? "kroll" : agency.Words[0].TrimEnd('s');

    /// <summary>
    /// "Alder Bank" is short for "Alder Bank, N.A." and for its branch, but not for "Alder Bank Trust Company" or "Alder Bank Corporation".
    /// </summary>
    private static bool IsShortened(Spelling one, Spelling firm)
    {
        var (shorter, longer) = one.Words.Count <= firm.Words.Count ? (one, firm) : (firm, one);
        if (!longer.Key.StartsWith(shorter.Key, StringComparison.Ordinal))
            return one.Stem.SequenceEqual(firm.Stem) && FirmNames.IsLawFirm(firm.Name);
        var rest = longer.Words.Skip(shorter.Words.Count).ToList();
        if (longer.Name.Text.TrimEnd(')') is var text
            && (text.Contains(" branch", StringComparison.OrdinalIgnoreCase)
                || text.EndsWith("agency", StringComparison.OrdinalIgnoreCase)))
        {
            return true;
        }

        if (FirmNames.IsBank(shorter.Name))
        {
            return !shorter.HasLegalForm && shorter.Stem.SequenceEqual(longer.Stem) && rest is not ["corp" or "co" or "inc" or "llc"]
                || rest.Count == 0;
        }

        return !shorter.HasLegalForm
            && (shorter.Name.Kind < NameKind.Firm || shorter.Stem.SequenceEqual(longer.Stem) || shorter.Name.IsPublicBody)
            || rest.Count == 0;
    }

    /// <summary>A schedule's narrow column breaks or abridges a name that is given in full elsewhere.</summary>
    private static bool IsCutShort(Spelling row, Spelling firm) =>
        row.Claims.TrueForAll(claim => claim.Claim.IsFrom(Pattern.PartyTable))
            && !firm.Claims.Exists(claim => claim.Claim.IsFrom(Pattern.PartyTable))
        && row.Stem.Count > 1 && string.Concat(firm.Stem).StartsWith(string.Concat(row.Stem.TakeWhile(word => word != "national"
            || row.Stem[^1] != word)), StringComparison.Ordinal);

    /// <summary>The second line of a name, such as "Capital Corporation".</summary>
    private static bool IsTail(Spelling one, Spelling firm) =>
        one.Words.Count < firm.Words.Count && firm.Words.TakeLast(one.Words.Count).SequenceEqual(one.Words)
        && one.Claims.Count < firm.Claims.Count && !FirmNames.IsBank(one.Name)
        && one.Stem.TrueForAll(word => Lexicon.TraitsOf(word) != Traits.None);

    private static bool DiffersInInitials(Spelling one, Spelling firm) =>
        one.Words.Count != firm.Words.Count && one.Words[0] == firm.Words[0] && one.Words.Count > 2
        && one.Words.SequenceEqual(firm.Words.Where((word, index) => index != 1 || word.Length > 1));

    /// <summary>One letter more, less or changed in a long name, and not in a number.</summary>
    private static bool IsMisspelled(Spelling one, Spelling firm)
    {
        if (one.Words.Count != firm.Words.Count || one.Words.Zip(firm.Words).Where(pair =>
            pair.First != pair.Second).ToList() is not [var (first, second)]
            || Math.Min(first.Length, second.Length) < 4 || first.Any(char.IsDigit) || one.Words.Count < 3)
        {
            return false;
        }

        return Typos.Distance(first, second, 1) <= 1;
    }

    /// <summary>
    /// "Baird" and "Alder Capital Markets" on a cover, for "Robert W. Baird &amp; Co." and "Alder Bank, N.A." in the text.
    /// </summary>
    private static bool IsBrand(Spelling one, Spelling firm) =>
        (one.Claims.TrueForAll(claim => !claim.Claim.IsInSentence && !claim.Claim.IsFrom(Pattern.PartyTable)) || !one.HasLegalForm)
        && !(FirmNames.IsBank(one.Name) && (one.HasLegalForm || one.Stem.Count > 2))
        && !(one.HasLegalForm && firm.HasLegalForm && one.Stem.Count != firm.Stem.Count
            && one.Stem.Zip(firm.Stem).All(pair => pair.First == pair.Second)) && Lexicon.TraitsOf(one.Stem[0]) == Traits.None
        && one.Stem[0] is not ("first" or "american" or "the")
        && firm.Stem.IndexOf(one.Stem[0]) is >= 0 and var at
        && (one.Stem.Count == 1 || Lexicon.TraitsOf(one.Stem[1]) != Traits.None || firm.Stem.Skip(at + 1).FirstOrDefault() == one.Stem[1]);
}
