namespace Notf.Flags.Evidence;

/// <summary>The rates of the market and its roles, given each cell's chance of being an error.</summary>
internal sealed class GroupRates
{
    public GroupRates(GroupTotal[] roles)
    {
        Roles = roles;
        foreach (var role in roles)
            Market = Market.With(role);
    }

    public GroupTotal Market { get; }

    public GroupTotal[] Roles { get; }

    public double OfRole(int role, FlagKind kind) => Market.Rate(kind) * Roles[role].Ratio(kind, Market.Rate(kind));
}
