namespace Notf.Flags.Checking;

/// <summary>Gathers one contract's claims into parties, and pairs the parties on which its extractors contradict each other.</summary>
internal sealed class PartyMatching(FirmMatching firms, RoleMatching roles, ContractText? text)
{
    // Names are compared pair by pair, so beyond this many parties in dispute only equal names are matched.
    private const int MostCompared = 500;

    public List<Party> Match(IReadOnlyList<Claim> claims)
    {
        // Rows come first, so that a party has the names that the user's table gives it.
        var parties = new List<Party>();
        foreach (var ofFirm in claims.OrderBy(claim => claim.Status).GroupBy(claim => claim.Cell.Institution))
        {
            var first = parties.Count;
            foreach (var claim in ofFirm)
            {
                if (parties.FindIndex(first, party => roles.AreOne(party.Cell.Role, claim.Cell.Role)) is >= 0 and var at)
                    parties[at].Claims.Add(claim);
                else
                    parties.Add(new Party(claim.Cell, claim));
            }
        }

        var extractors = claims.DistinctBy(claim => claim.Extractor).Count();
        var disputed = parties.FindAll(party => party.Claims.DistinctBy(claim => claim.Extractor).Count() < extractors);
        if (disputed.Count > MostCompared)
            return parties;
        JoinSpellings(parties, disputed);
        Pair(disputed, Rivalry.ShortForm, (one, other) => InOneRole(one, other) && Compare(one, other) == FirmMatch.ShortForm);
        Pair(disputed, Rivalry.Name,
            (one, other) => InOneRole(one, other) && Compare(one, other) is FirmMatch.Misread or FirmMatch.Affiliate);
        Pair(disputed, Rivalry.Role,
            (one, other) => !InOneRole(one, other) && firms.AreOne(one.Cell.Institution, other.Cell.Institution, text));
        PairRepeats(parties, disputed);
        foreach (var party in disputed.Where(party => party.Rival is null))
        {
            party.Contenders = parties.Where(other => other.Rival is null && InOneRole(party, other))
                .SelectMany(other => other.Claims.DistinctBy(claim => claim.Extractor)).CountBy(claim => claim.Extractor)
                .Max(side => side.Value);
        }

        Pair(disputed, Rivalry.Firm, InOneRole);
        return parties;
    }

    public bool IsAmong(IEnumerable<Party> parties, Triple cell) => parties.Any(party =>
        roles.AreOne(party.Cell.Role, cell.Role) && firms.AreOne(party.Cell.Institution, cell.Institution, text));

    private static void Pair(List<Party> disputed, Rivalry rivalry, Func<Party, Party, bool> contradict)
    {
        foreach (var party in disputed.Where(party => party.Rival is null))
        {
            if (disputed.Find(other => other.Rival is null && !other.SharesExtractorWith(party) && contradict(party, other)) is { } rival)
                (party.Rival, party.Rivalry, rival.Rival, rival.Rivalry) = (rival, rivalry, party, rivalry);
        }
    }

    /// <summary>An extractor may read a party rightly, and then again under a misread name. That casts no doubt on the first.</summary>
    private void PairRepeats(List<Party> parties, List<Party> disputed)
    {
        foreach (var party in disputed.Where(party => party.Rival is null))
        {
            party.Rival = parties.Find(other => InOneRole(party, other) && other.SharesExtractorWith(party)
                && other.Claims.Exists(claim => !party.IsReadBy(claim.Extractor)) && Compare(party, other) >= FirmMatch.Misread);
            party.Rivalry = Rivalry.Name;
        }
    }

    /// <summary>One extractor's two spellings are joined only through another's: it may have read a parent and its subsidiary.</summary>
    private void JoinSpellings(List<Party> parties, List<Party> disputed)
    {
        foreach (var party in disputed.AsEnumerable().Reverse().ToList())
        {
            var same = parties.Where(other => other != party && InOneRole(party, other) && AreOneParty(party, other))
                .OrderByDescending(
                    other => firms.WordsOf(other.Cell.Institution).Intersect(firms.WordsOf(party.Cell.Institution)).Count()).ToList();
            if ((same.Find(other => !other.SharesExtractorWith(party))
                ?? same.Find(other => IsSecondSpelling(party, other))) is not { } kept)
            {
                continue;
            }

            kept.Cell = kept.IsOnlyEvidence ? party.Cell : kept.Cell;
            kept.Claims.AddRange(party.Claims);
            parties.Remove(party);
            disputed.Remove(party);
        }

        var extractors = parties.SelectMany(party => party.Claims).Select(claim => claim.Extractor).Distinct().ToList();
        disputed.RemoveAll(party => extractors.TrueForAll(party.IsReadBy));
    }

    /// <summary>
    /// A table's short form counts as another firm in every result, so it is kept apart from the full name that Notf read.
    /// </summary>
    private bool AreOneParty(Party one, Party other)
    {
        var (shorter, longer) = firms.IsShorter(one.Cell.Institution, other.Cell.Institution) ? (one, other) : (other, one);
        return Compare(one, other) is var match && (match == FirmMatch.Same
            || (match == FirmMatch.ShortForm && !(longer.IsOnlyEvidence && !shorter.IsReadBy(Claim.ByNotf))));
    }

    private bool IsSecondSpelling(Party party, Party other) => other.Claims.Exists(claim => !party.IsReadBy(claim.Extractor))
        && firms.WordsOf(party.Cell.Institution).SequenceEqual(firms.WordsOf(other.Cell.Institution));

    private bool InOneRole(Party one, Party other) => roles.AreOne(one.Cell.Role, other.Cell.Role);

    private FirmMatch Compare(Party one, Party other) => firms.Compare(one.Cell.Institution, other.Cell.Institution, text);
}
