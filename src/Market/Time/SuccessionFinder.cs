namespace Notf.Market.Time;

/// <summary>A lasting change of the firm in a syndicate's role, with the number of deals that each firm had in its tenure.</summary>
internal sealed record Succession(
    int Syndicate, int Role, int From, int To, int FirstContract, DateOnly Date, int DealsBefore, int DealsAfter)
{
    /// <summary>The last deal of the new firm's tenure.</summary>
    public DateOnly LastDate { get; init; }

    /// <summary>The later deals that fill the role.</summary>
    public int DealsSince { get; init; }

    /// <summary>Whether those are enough to say that the new firm has gone in its turn.</summary>
    public bool HasEnded { get; init; }

    /// <summary>The new firm's share of the deals that fill the role, from its first to the syndicate's latest.</summary>
    public double Share { get; init; }

    public bool IsWithinOneOwner { get; init; }
}

/// <summary>Finds where one tenure ends and another begins in the roles of one syndicate.</summary>
internal sealed class SuccessionFinder(Occurrences market, SeatTable table, Syndicate syndicate, int index)
{
    /// <summary>One tenure follows another when no more than this many deals lie between them, or in both.</summary>
    private const int MostUnsettledDeals = 3;

    /// <summary>The two firms and one slip. More is a panel, of underwriters or lenders, that is drawn afresh for each deal.</summary>
    private const int MostFirmsMoving = 4;

    /// <summary>
    /// Pairs tenures that are each other's nearest. Where two firms leave or come at once, nobody can say who replaced whom.
    /// </summary>
    public IEnumerable<Succession> Find(RoleHistory history, List<Tenure> tenures)
    {
        var handovers = tenures.Where(from => !from.IsOpen).SelectMany(_ => tenures, (from, to) => new Handover(from, to))
            .Where(handover => handover.IsInOrder && handover.Gap <= MostUnsettledDeals).ToList();
        return handovers.Where(handover => !handovers.Exists(handover.IsRivalledBy) && FirmsMoving(history, handover) <= MostFirmsMoving)
            .OrderBy(handover => handover.To.First).Select(handover => Describe(history, handover));
    }

    private static int FirmsMoving(RoleHistory history, Handover handover) =>
        history.Deals.Values.Count(deals => deals.Contains(handover.From.Last) != deals.Contains(handover.To.First));

    private static List<int> Within(RoleHistory history, Tenure tenure) =>
        history.Deals[tenure.Seat].FindAll(deal => deal >= tenure.First && deal <= tenure.Last);

    private static int Before(List<int> deals, int deal) => deals.BinarySearch(deal) is var place && place >= 0 ? place : ~place;

    /// <summary>Where tenures overlap, the change is put where it leaves the fewest slips, and on a tie at the later deal.</summary>
    private Succession Describe(RoleHistory history, Handover handover)
    {
        var (from, to) = handover;
        List<int> leaving = Within(history, from), coming = Within(history, to);
        var first = Numbers.Best(coming.ToArray(), deal =>
            Before(leaving, deal) + coming.Count - Before(coming, deal) + ((double)deal / history.Dates.Count))!.Value;
        var date = history.Dates[first];
        var (leaver, comer) = (table.Seats[from.Seat].Institution, table.Seats[to.Seat].Institution);
        return new Succession(
            index, history.Role, leaver, comer,
            Array.Find(syndicate.Contracts, contract => market.DateOf(contract) == date && table.Has(contract, to.Seat)), date,
            Before(leaving, first), coming.Count - Before(coming, first))
        {
            LastDate = history.Dates[to.Last],
            DealsSince = history.Dates.Count - 1 - to.Last,
            HasEnded = !to.IsOpen,
            Share = (double)history.Deals[to.Seat].FindAll(deal => deal >= first).Count / (history.Dates.Count - first),
            IsWithinOneOwner = market.OwnerOf(leaver, date) == market.OwnerOf(comer, date),
        };
    }

    private sealed record Handover(Tenure From, Tenure To)
    {
        public int Gap => Math.Abs(To.First - From.Last - 1);

        public bool IsInOrder => From.Seat != To.Seat && From.First < To.First && From.Last < To.Last;

        public bool IsRivalledBy(Handover other) => (other.From == From) != (other.To == To) && other.Gap <= Gap;
    }
}
