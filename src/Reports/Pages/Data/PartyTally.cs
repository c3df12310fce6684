using System.Runtime.InteropServices;

namespace Notf.Reports.Pages.Data;

/// <summary>
/// Writes what the view `occurrences` gives by summing the mentions, and asks the view only for the contracts that review has changed.
/// </summary>
internal sealed class PartyTally
{
    private readonly List<List<Party>?> byContract = [];

    public void Add(int contract, int institution, int role, double count) => PartiesOf(contract).Add(new Party(institution, role, count));

    public void Write(TableCopier report, DataTable table)
    {
        ReadCorrected(report);
        var targets = report.Begin(table, report.Names.Columns("contract", "institution", "role", "count"));
        for (var contract = 0; contract < byContract.Count; contract++)
        {
            report.Cancellation.ThrowIfCancellationRequested();
            foreach (var (institution, role, count) in Summed(CollectionsMarshal.AsSpan(byContract[contract])))
            {
                foreach (var target in targets)
                {
                    var json = target.RowsOf(target.KeyColumn == 1 ? institution : contract);
                    json.WriteStartArray();
                    json.WriteNumberValue(contract);
                    json.WriteNumberValue(institution);
                    json.WriteNumberValue(role);
                    if (count != 1 && double.IsFinite(count))
                        json.WriteNumberValue(count);
                    json.WriteEndArray();
                }
            }
        }
    }

    /// <summary>Sums in place.</summary>
    private static Span<Party> Summed(Span<Party> parties)
    {
        parties.Sort(static (a, b) => a.Institution != b.Institution ? a.Institution - b.Institution : a.Role - b.Role);
        var kept = 0;
        foreach (var party in parties)
        {
            if (kept > 0 && parties[kept - 1] is var last && (last.Institution, last.Role) == (party.Institution, party.Role))
                parties[kept - 1] = party with { Count = last.Count + party.Count };
            else
                parties[kept++] = party;
        }

        return parties[..kept];
    }

    private void ReadCorrected(TableCopier report)
    {
        var names = report.Names;
        using var rows = report.Database.Prepare("select institution, role, count from occurrences where contract = ?");
        foreach (var contract in report.Database.Query("select distinct contract from corrections", row => row.Text("contract")))
        {
            var parties = PartiesOf(names.Contracts.CodeOf(contract));
            parties.Clear();
            rows.Bind(contract);
            while (rows.Next())
            {
                parties.Add(new Party(
                    names.Institutions.CodeOf(rows.Text("institution")), names.Roles.CodeOf(rows.Text("role")), rows.Double("count")));
            }
        }
    }

    private List<Party> PartiesOf(int contract)
    {
        while (byContract.Count <= contract)
            byContract.Add(null);
        return byContract[contract] ??= [];
    }

    private readonly record struct Party(int Institution, int Role, double Count);
}
