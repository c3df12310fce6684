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
        var histories = followed.ConvertAll(index => RoleHistory.Of(syndicates[index], market, table, counter));
        var model = new Tenures(table, histories.SelectMany(roles => roles));
        var (successions, standIns) = (new List<Succession>(), new List<StandIn>());
        foreach (var (index, roles) in followed.Zip(histories))
        {
            var tenures = roles.ConvertAll(history => (History: history, Tenures: model.Of(history)));
            var finder = new SuccessionFinder(market, table, syndicates[index], index);
            successions.AddRange(tenures.SelectMany(role => finder.Find(role.History, role.Tenures)));
            standIns.AddRange(new StandInFinder(market, table, syndicates[index], tenures).Find(index));
        }

        // Teams may share contracts, and one change is one row.
        return new Turnover([.. successions.DistinctBy(change => (change.Role, change.From, change.To, change.FirstContract))], standIns);
    }

    private static List<int> Followed(IReadOnlyList<Syndicate> syndicates, int contracts)
    {
        var inProgramme = new bool[contracts];
        foreach (var contract in syndicates.Where(syndicate => syndicate.Kind == SyndicateKind.Programme)
            .SelectMany(programme => programme.Contracts))
        {
            inProgramme[contract] = true;
        }

        return [.. Enumerable.Range(0, syndicates.Count).Where(index => HasHistory(syndicates[index]))];

        bool HasHistory(Syndicate syndicate) => syndicate.Kind == SyndicateKind.Programme
            || syndicate.Contracts.Count(contract => inProgramme[contract]) < ProgrammeShare * syndicate.Contracts.Length;
    }
}
