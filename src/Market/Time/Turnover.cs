namespace Notf.Market.Time;

/// <summary>Who replaced whom in the syndicates, for good or for a deal.</summary>
internal sealed record Turnover(IReadOnlyList<Succession> Successions, IReadOnlyList<StandIn> StandIns)
{
    /// <summary>
    /// A team with this share of its contracts in programmes has no history of its own: its next deal is another client's choice.
    /// </summary>
    private const double ProgrammeShare = 0.25;

    public static Turnover Of(Occurrences market, SeatTable table, IReadOnlyList<Syndicate> syndicates)
    {
        var counter = new Counter(table.Seats.Length);
        var followed = Followed(syndicates, table.Contracts);
        var histories = Array.ConvertAll(followed, index => RoleHistory.Of(syndicates[index], market, table, counter));
        var model = new Tenures(table, histories.SelectMany(roles => roles));
        var (successions, standIns) = (new List<Succession>(), new List<StandIn>());
        for (var place = 0; place < followed.Length; place++)
        {
            var (index, tenures) = (followed[place], histories[place].ConvertAll(history => new RoleTenures(history, model.Of(history))));
            var finder = new SuccessionFinder(market, table, syndicates[index], index);
            successions.AddRange(tenures.SelectMany(role => finder.Find(role.History, role.Tenures)));
            standIns.AddRange(new StandInFinder(market, table, syndicates[index], tenures).Find(index));
        }

        // Teams may share contracts, and one change is one row.
        return new Turnover(
            [.. successions.DistinctBy(change => new { change.Role, change.From, change.To, change.FirstContract })], standIns);
    }

    private static int[] Followed(IReadOnlyList<Syndicate> syndicates, int contracts)
    {
        var inProgramme = new bool[contracts];
        foreach (var programme in syndicates.Where(syndicate => syndicate.Kind == SyndicateKind.Programme))
            Array.ForEach(programme.Contracts, contract => inProgramme[contract] = true);
        return Numbers.Where(syndicates.Count, index => HasHistory(syndicates[index]));

        bool HasHistory(Syndicate syndicate) => syndicate.Kind == SyndicateKind.Programme
            || Numbers.Where(syndicate.Contracts, contract => inProgramme[contract]).Length < ProgrammeShare * syndicate.Contracts.Length;
    }
}
