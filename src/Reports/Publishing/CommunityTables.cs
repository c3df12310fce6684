using Notf.Db;
using Notf.Factorize;
using Notf.TensorBuild;

namespace Notf.Reports.Publishing;

internal static class CommunityTables
{
    public static void Replace(Database database, int runId, RunResult result, ChangeLog changes)
    {
        var (data, communities) = (result.Data, result.Model.Communities);
        var groups = communities.Select(community => new Group(
            $"{Heaviest(community.J, data.Institutions, 2)} as {Heaviest(community.K, data.Roles, 3)}",
            [.. community.I.Select(member => data.Contracts.Ids[member.Index])],
            [.. community.J.SelectMany(_ => community.K, (j, k) => (data.Institutions.Ids[j.Index], data.Roles.Ids[k.Index]))])).ToList();
        var identities = new GroupIdentities(database, "community", runId, changes).Assign(
            groups,
            "select community_id, member_id from notf_community_contract",
            "select community_id, i.member_id, r.member_id from notf_community_institution i join notf_community_role r using (community_id)");

        using var insert = database.Refill("notf_community", "id, label, contracts, institutions, roles, density, first_run_id");
        foreach (var (index, community) in communities.Index())
        {
            insert.Bind(identities[index].Id).Bind(groups[index].Label).Bind(community.I.Count).Bind(community.J.Count).Bind(community.K.Count)
                .Bind(community.Density).Bind(identities[index].FirstRunId).Run();
        }

        ReplaceMembers("notf_community_contract", data.Contracts, community => community.I);
        ReplaceMembers("notf_community_institution", data.Institutions, community => community.J);
        ReplaceMembers("notf_community_role", data.Roles, community => community.K);

        void ReplaceMembers(string table, Axis axis, Func<Community, IReadOnlyList<Member>> members)
        {
            using var insertMember = database.Refill(table, "community_id, member_id, weight");
            foreach (var (index, community) in communities.Index())
            {
                database.Cancellation.ThrowIfCancellationRequested();
                foreach (var member in members(community))
                    insertMember.Bind(identities[index].Id).Bind(axis.Ids[member.Index]).Bind(member.Weight).Run();
            }
        }
    }

    /// <summary>"A", "A and B" or "A, B and 3 more".</summary>
    private static string Heaviest(IReadOnlyList<Member> members, Axis axis, int most)
    {
        var names = members.OrderByDescending(member => member.Weight).Take(most).Select(member => axis.Names[member.Index]).ToList();
        if (members.Count > most)
            names.Add($"{members.Count - most} more");
        return names.Count == 1 ? names[0] : $"{string.Join(", ", names[..^1])} and {names[^1]}";
    }
}
