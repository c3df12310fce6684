using Notf.Db;
using Notf.Db.Model;
using Notf.Flags;
using Notf.Names;
using Notf.TensorBuild;

namespace Notf.Publishing;

/// <summary>What checking finds beside flags: the gaps, and how far each extractor can be trusted.</summary>
internal static class CheckTables
{
    public static void Update(Database database, TableUpdates tables, OccurrenceTensor data, FlagFindings findings)
    {
        var roleIds = findings.Gaps.Select(gap => gap.Role).Distinct().ToDictionary(role => role, role => RoleId(database, role));
        tables.Add(findings.Gaps.Select(gap => new GapRow
        {
            ContractId = data.Contracts.Ids[gap.Contract],
            RoleId = roleIds[gap.Role],
            Probability = gap.Probability,
            Reason = gap.Reason,
        }).DistinctBy(gap => (gap.ContractId, gap.RoleId)));
        database.Refill(findings.Quality.Select(quality => new ExtractorQualityRow
        {
            Extractor = quality.Extractor,
            Kind = quality.Kind,
            RoleId = quality.Role is { } role ? data.Readings.Roles.Ids[role] : null,
            Contracts = quality.Contracts,
            Rows = quality.Rows,
            Precision = quality.Precision,
            Recall = quality.Recall,
        }));
    }

    /// <summary>A gap may be in a role that no row has yet.</summary>
    private static int RoleId(Database database, string name)
    {
        var key = RoleVocabulary.KeyOf(name);
        database.Execute("insert or ignore into notf_role (key, name) values (?, ?)", key, name);
        return (int)database.Number("select id from notf_role where key = ?", key);
    }
}
