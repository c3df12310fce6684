using Notf.Db;
using Notf.Db.Flags;
using Notf.Db.Model;
using Notf.Db.Review;
using Notf.Db.Runs;
using Notf.Flags;
using Notf.Market;
using Notf.Names;
using Notf.TensorBuild;

namespace Notf.Publishing;

internal static class FlagTables
{
    private const string Spurious = "spurious";
    private const string Missing = "missing";

    public static void Replace(Database database, int runId, RunResult result, ChangeLog changes)
    {
        var (data, writer) = (result.Data, new FlagWriter(database));
        var earlier = writer.ReadPublished();
        var fresh = new List<(Flag Flag, string Id)>();
        writer.Replace(result.Flags.Select(Stored), result.Flags.SelectMany((flag, row) => flag.Comparables.Select(other =>
            new FlagComparable
            {
                FlagRowId = row + 1,
                ContractId = data.Contracts.Ids[other.Contract],
                Similarity = other.Similarity,
                HasSeat = other.HasSeat
            })));
        foreach (var (flag, id) in fresh)
        {
            var (contract, institution, role) = flag.Cell;
            var label = Label(
                WordFor(flag.Kind), data.Contracts.Names[contract], data.Readings.Institutions.Names[institution],
                data.Readings.Roles.Names[role]);
            changes.Add("flag", id, "new", label, null, flag.Probability);
        }

        var roleIds = result.Checks.Gaps.Select(gap => gap.Role).Distinct()
            .ToDictionary(role => role, role => writer.RoleId(RoleVocabulary.KeyOf(role), role));
        database.Refill(result.Checks.Gaps.Select(gap => new GapRow
        {
            ContractId = data.Contracts.Ids[gap.Contract],
            RoleId = roleIds[gap.Role],
            Probability = gap.Probability,
            Reason = gap.Reason,
        }).DistinctBy(gap => (gap.ContractId, gap.RoleId)));
        database.Refill(result.Checks.Quality.Select(quality => new ExtractorQualityRow
        {
            Extractor = quality.Extractor,
            Kind = quality.Kind,
            RoleId = quality.Role is { } role ? data.Readings.Roles.Ids[role] : null,
            Contracts = quality.Contracts,
            Rows = quality.Rows,
            Precision = quality.Precision,
            Recall = quality.Recall,
        }));

        foreach (var (id, flag) in earlier)
        {
            changes.Add("flag", id, IsResolved(flag, data) ? "resolved" : "faded",
                Label(flag.Kind, flag.Contract, flag.Institution, flag.Role), flag.Probability, null);
        }

        FlagRow Stored(Flag flag, int row)
        {
            var stored = RowOf(flag, data);
            if (!earlier.Remove(stored.FlagId, out var before))
                fresh.Add((flag, stored.FlagId));
            (stored.Id, stored.FirstRunId) = (row + 1, before?.FirstRunId ?? runId);
            stored.Evidence = writer.Encode(flag.Evidence.Select(piece => (piece.Evidence, piece.Weight, piece.Text, piece.Source)));
            return stored;
        }
    }

    private static FlagRow RowOf(Flag flag, OccurrenceTensor data)
    {
        var (cell, right) = (flag.Cell, flag.Replacement);
        var (kind, otherKind) = (WordFor(flag.Kind), flag.Kind == FlagKind.Spurious ? Missing : Spurious);
        return new FlagRow
        {
            FlagId = IdOf(kind, cell, data),
            Kind = kind,
            ContractId = data.Contracts.Ids[cell.Contract],
            InstitutionId = data.Readings.Institutions.Ids[cell.Institution],
            RoleId = data.Readings.Roles.Ids[cell.Role],
            Probability = flag.Probability,
            ModelProbability = flag.ModelProbability,
            Reason = flag.Reason,
            Suggestion = flag.Suggestion,
            LinkedFlagId = flag.Linked is { } linked ? IdOf(otherKind, linked, data) : null,
            Action = (right ?? flag.Linked) is { } other ? (other.Role == cell.Role ? "replace" : "move")
                : kind == Spurious ? "remove" : "add",
            ToInstitutionId = right is { Institution: var firm } && firm != cell.Institution ? data.Readings.Institutions.Ids[firm] : null,
            ToRoleId = right is { Role: var role } && role != cell.Role ? data.Readings.Roles.Ids[role] : null,
            JunkName = flag.JunkName,
            Pattern = flag.Pattern,
        };
    }

    /// <summary>A flag is resolved by a decision, or when its row has gone or come. Any other has only become less probable.</summary>
    private static bool IsResolved(PublishedFlag flag, OccurrenceTensor data)
    {
        var contract = data.Contracts.IndexOf(flag.ContractId);
        return flag.Decided || contract < 0
            || data.Has(contract, data.Institutions.IndexOf(flag.InstitutionId), data.Roles.IndexOf(flag.RoleId)) == (flag.Kind == Missing);
    }

    private static string WordFor(FlagKind kind) => kind == FlagKind.Spurious ? Spurious : Missing;

    private static string IdOf(string kind, Triple cell, OccurrenceTensor data) =>
        FlagIds.Of(kind, data.Contracts.Keys[cell.Contract], data.Readings.Institutions.Keys[cell.Institution],
            data.Readings.Roles.Keys[cell.Role]);

    private static string Label(string kind, string contract, string institution, string role) =>
        $"{kind}: {institution} as {role} in {contract}";
}
