using System.Globalization;
using Notf.Db;

namespace Notf.Reports.Publishing;

internal readonly record struct GroupIdentity(int Id, int FirstRunId);

/// <summary>Gives each community or syndicate last night's id or one that was never used, and logs what changed.</summary>
/// <param name="subject">`community` or `syndicate`, which also names the tables.</param>
internal sealed class GroupIdentities(Database database, string subject, int runId, ChangeLog changes)
{
    /// <param name="contractsSql">Selects the published groups' (id, contract).</param>
    /// <param name="seatsSql">Selects their (id, institution, role).</param>
    public GroupIdentity[] Assign(IReadOnlyList<Group> groups, string contractsSql, string seatsSql)
    {
        var contracts = database.Query(contractsSql, row => (Id: row.Int(0), Contract: row.Int(1))).ToLookup(x => x.Id, x => x.Contract);
        var seats = database.Query(seatsSql, row => (Id: row.Int(0), Seat: (row.Int(1), row.Int(2)))).ToLookup(x => x.Id, x => x.Seat);
        var old = database.Query(
            $"select id, first_run_id, label from notf_{subject} order by id",
            row => (Identity: new GroupIdentity(row.Int(0), row.Int(1)), Group: new Group(row.Text(2), [.. contracts[row.Int(0)]], [.. seats[row.Int(0)]]))).ToList();

        var matches = GroupMatcher.Match(old.ConvertAll(entry => entry.Group), groups);
        var counter = $"last_{subject}_id";
        var lastId = int.Parse(database.GetState(counter) ?? "0", CultureInfo.InvariantCulture);
        var identities = new GroupIdentity[groups.Count];
        foreach (var (index, match) in matches.Index())
        {
            identities[index] = match >= 0 ? old[match].Identity : new GroupIdentity(++lastId, runId);
            Log(identities[index].Id, groups[index].Label, match >= 0 ? old[match].Group.Contracts.Length : null, groups[index].Contracts.Length);
        }

        foreach (var gone in Enumerable.Range(0, old.Count).Except(matches))
            Log(old[gone].Identity.Id, old[gone].Group.Label, old[gone].Group.Contracts.Length, null);
        database.SetState(counter, lastId.ToString(CultureInfo.InvariantCulture));
        return identities;
    }

    private void Log(int id, string label, int? before, int? after)
    {
        var change = before is null ? "born" : after is null ? "gone" : after > before ? "grown" : "shrunk";
        if (before != after)
            changes.Add(subject, id.ToString(CultureInfo.InvariantCulture), change, label, before, after);
    }
}
