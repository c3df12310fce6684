using Notf.Documents.Language;
using Notf.Documents.Patterns;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Evidence;

/// <summary>A firm that the document, taken as a whole, gives a role, with the statements that say so.</summary>
internal sealed record ReadParty(Name Firm, string RoleName, double LogOdds, List<PatternMatch> Claims)
{
    // Beyond this all parties are equally sure, and their order in the document tells them apart.
    private const double Certain = 4.6;

    public PartyRole Role { get; } = Roles.Named(RoleName);

    public double Standing => Math.Min(LogOdds, Certain);
}

/// <summary>A statement, and the log-odds that it would be right if it stood alone.</summary>
internal sealed record WeighedClaim(PatternMatch Claim, double Weight);

/// <summary>A firm and a role, with everything that the document says of the two together.</summary>
internal sealed record PartyCandidate(Name Firm, string RoleName, List<WeighedClaim> Claims)
{
    public PartyRole Role { get; } = Roles.Named(RoleName);

    /// <summary>The log-odds before it is compared with other candidates.</summary>
    public double Support { get; init; }

    public bool IsGuess { get; } = Claims.TrueForAll(weighed => weighed.Claim.IsTentative);

    public bool IsFrom(Pattern pattern) => Claims.Exists(weighed => weighed.Claim.Pattern == pattern);
}

/// <summary>The one place that decides who the parties are. Every piece of evidence is a log-odds, and they add up.</summary>
internal static class Parties
{
    // A statement this doubtful neither bears out another nor is stored beside it.
    private const double LeastWeight = -1.5;
    private const double PerRepetition = 0.8;
    private const double PerOtherWording = 0.7;
    private const int MaxOtherWordings = 2;

    public static List<ReadParty> Decide(IEnumerable<PatternMatch> claims, ParsedText text)
    {
        var weighed = Weigh(claims, text);
        var parties = Choose(weighed, text);
        List<PatternMatch> more = [.. SameParty.Find(parties, text), .. CounselOf(parties, text)];
        return more.Count > 0 ? Choose([.. weighed, .. Weigh(more, text)], text) : parties;
    }

    private static IEnumerable<PatternMatch> CounselOf(List<ReadParty> parties, ParsedText text)
    {
        bool Is(Name name, Func<PartyRole, bool> test) =>
            name.Full.Key.Length > 2
            && parties.Exists(party => test(party.Role) && party.Firm.Key.StartsWith(name.Full.Key, StringComparison.Ordinal));
        bool IsIssuer(Name name) => Is(name, role => role is PartyRole.Issuer or PartyRole.Guarantor) || name.Key is "company" or "bank";
        return new CounselFinder(IsIssuer, name => Is(name, Roles.Distributes) && !IsIssuer(name)).Find(text);
    }

    private static List<WeighedClaim> Weigh(IEnumerable<PatternMatch> claims, ParsedText text) =>
    [
        .. claims.Where(claim => claim.Title.RoleName is not null)
            .Select(claim => new WeighedClaim(claim, ClaimEvidence.Weigh(claim, text)))
            .Where(claim => claim.Weight > LeastWeight),
    ];

    private static List<ReadParty> Choose(List<WeighedClaim> claims, ParsedText text)
    {
        var weighed = claims.OrderByDescending(claim => claim.Weight)
            .DistinctBy(claim => (claim.Claim.Name.Start, claim.Claim.Title.RoleName));
        var candidates = weighed.GroupBy(claim => claim.Claim.Title.RoleName!)
            .SelectMany(role => Firms.Gather(role.Key, role, text))
            .Select(candidate => candidate with { Support = Corroborated(candidate.Claims) + FirmEvidence.Weigh(candidate, text) })
            .ToList();
        var rivals = new RivalEvidence(candidates, text);
        return
        [
            .. from candidate in candidates
               let logOdds = candidate.Support + rivals.Weigh(candidate)
               where logOdds > 0
               select new ReadParty(
                   candidate.Firm, candidate.RoleName, logOdds, [.. candidate.Claims.Select(claim => claim.Claim).OrderBy(claim =>
                   claim.Name.Start)]),
        ];
    }

    /// <summary>Boilerplate repeats itself, so repetition counts ever less, and a statement in other words counts more.</summary>
    private static double Corroborated(List<WeighedClaim> claims) =>
        claims.Max(claim => claim.Weight) + PerRepetition * Math.Log(claims.Count)
        + PerOtherWording * Math.Min(claims.DistinctBy(claim => claim.Claim.Pattern).Count() - 1, MaxOtherWordings);
}
