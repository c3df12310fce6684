namespace Notf.Flags.Evidence;

/// <summary>What stays the same when errors are planted in a copy of the market.</summary>
/// <param name="LeastFirms">By role, how many firms the constraints ask for.</param>
internal sealed record Background(NameOrder Names, Block[] Syndicates, Block[] Communities, int[] LeastFirms, EvidenceKinds Admitted);

/// <summary>All that is counted once for a table and then shared by the threads that examine its contracts.</summary>
internal sealed class Dossier
{
    private const int LeadersPerRole = 4;

    public Dossier(SeatTable table, Background background, Workers workers)
    {
        (Table, Background) = (table, background);
        Neighbours = new Neighbours(table, workers);
        Headcounts = new HeadcountTable(table);
        TrackRecords = new TrackRecordTable(table, Neighbours, Headcounts, workers);
        Habits = new Habits(table);
        Syndicates = new BlockCounts(background.Syndicates, table);
        Communities = new BlockCounts(background.Communities, table);
        Leaders = [.. Headcounts.Usual.Union(Enumerable.Range(0, table.Roles).Where(role => background.LeastFirms[role] > 0)).SelectMany(role =>
            table.SeatsOfRole(role).ToArray().OrderByDescending(seat => table.Holders(seat).Length).Take(LeadersPerRole))];
    }

    public SeatTable Table { get; }

    public Background Background { get; }

    public Neighbours Neighbours { get; }

    public HeadcountTable Headcounts { get; }

    public TrackRecordTable TrackRecords { get; }

    public Habits Habits { get; }

    public BlockCounts Syndicates { get; }

    public BlockCounts Communities { get; }

    /// <summary>The commonest seats of the roles that most contracts fill, or must fill.</summary>
    public int[] Leaders { get; }
}
