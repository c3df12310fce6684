using Notf.Factorize;

namespace Notf.Market;

internal static class CommunityLabels
{
    /// <summary>"Alder Bank as trustee and custodian".</summary>
    public static string Of(Community community, Occurrences market) =>
        $"{Heaviest(community.J, market.Institutions, 2)} as {Heaviest(community.K, market.Roles, 3)}";

    /// <summary>"A", "A and B" or "A, B and 3 more".</summary>
    private static string Heaviest(IReadOnlyList<Member> members, IReadOnlyList<string> axis, int most)
    {
        var order = Numbers.OrderedBy(Numbers.Map(members.Count, place => place), place => -members[place].Weight);
        List<string> names = [.. Numbers.Map(Math.Min(most, order.Length), rank => axis[members[order[rank]].Index])];
        if (members.Count > most)
            names.Add($"{members.Count - most} more");
        return names.Count == 1 ? names[0] : $"{string.Join(", ", names[..^1])} and {names[^1]}";
    }
}
