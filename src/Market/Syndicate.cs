namespace Notf.Market;

internal enum SyndicateKind
{
    /// <summary>A block term: firms that recur together, for one client or many.</summary>
    Team,

    /// <summary>The contracts of one issuer, sponsor or borrower, whichever partners come and go.</summary>
    Programme,
}

/// <summary>Contracts, in ascending order, and the seats that recur across them.</summary>
internal sealed record Syndicate(SyndicateKind Kind, string Label, IReadOnlyList<SyndicateSeat> Seats, int[] Contracts)
{
    /// <summary>The index of the broader team that holds most of its contracts.</summary>
    public int? Parent { get; init; }

    /// <summary>The institution whose programme it is.</summary>
    public int? Client { get; init; }

    /// <summary>How many clients its contracts have; null when none is known.</summary>
    public int? Clients { get; init; }
}

/// <summary>An institution in a role, with the share of the syndicate's contracts that have it.</summary>
internal readonly record struct SyndicateSeat(int Institution, int Role, double Share);
