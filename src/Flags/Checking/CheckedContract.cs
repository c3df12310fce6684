namespace Notf.Flags.Checking;

/// <summary>A contract's parties, with what its documents say where it has any.</summary>
internal sealed record CheckedContract(int Contract, List<Party> Parties)
{
    /// <summary>That of its documents; empty if unknown.</summary>
    public string Kind { get; init; } = "";

    public bool HasText { get; init; }

    /// <summary>How much the market's word counts beside the other evidence.</summary>
    public double MarketShare { get; init; }

    public int[] Extractors { get; } =
        [.. Parties.SelectMany(party => party.Claims, (_, claim) => claim.Extractor).Where(number => number != Claim.ByReviewer)
            .Distinct().Order()];

    /// <summary>The judged cells that the market proposes and no extractor read, with what the text says of each.</summary>
    public List<(int Cell, NameInText? Naming)> Unread { get; init; } = [];

    /// <summary>How often the text speaks of each role that the contract may have, and no party fills.</summary>
    public Dictionary<string, TitleUse> TitleUses { get; init; } = [];

    /// <summary>Of the firms that reviewers have put in others' places, those that the text names.</summary>
    public HashSet<int> Names { get; init; } = [];
}
