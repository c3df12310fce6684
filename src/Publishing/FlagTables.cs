using Notf.Db;
using Notf.Db.Flags;
using Notf.Db.Model;
using Notf.Db.Review;
using Notf.Db.Runs;
using Notf.Flags;
using Notf.Market;
using Notf.TensorBuild;

namespace Notf.Publishing;

/// <summary>
/// A run's flags as rows. Their tables are replaced whole, since nearly every probability moves a little with any change in the data.
/// </summary>
internal sealed class FlagTables
{
    private const string Spurious = "spurious";
    private const string Missing = "missing";

    private readonly OccurrenceTensor data;
    private readonly IReadOnlyList<Flag> flags;
    private readonly FlagRow[] rows;
    private readonly EvidenceTexts texts = new();

    /// <summary>Needs no database, so that it can be done while other tables are written.</summary>
    public FlagTables(OccurrenceTensor data, IReadOnlyList<Flag> flags)
    {
        (this.data, this.flags, rows) = (data, flags, new FlagRow[flags.Count]);
        for (var place = 0; place < rows.Length; place++)
        {
            foreach (var piece in flags[place].Evidence)
                texts.Cite(piece.Evidence, piece.Weight, piece.Text, piece.Source);
            var row = rows[place] = RowOf(flags[place], data);
            (row.Id, row.Evidence) = (place + 1, texts.TakeCited());
        }
    }

    public void Replace(Database database, int runId, ChangeLog changes)
    {
        var published = new PublishedFlags(database);
        var gone = published.FirstRuns();
        for (var place = 0; place < rows.Length; place++)
        {
            var isNew = !gone.Remove(rows[place].FlagId, out var firstRun);
            rows[place].FirstRunId = isNew ? runId : firstRun;
            if (isNew && !changes.IsFirstRun)
                changes.Add("flag", rows[place].FlagId, "new", Label(flags[place]), null, flags[place].Probability);
        }

        foreach (var flag in gone.Keys.Select(published.Find))
        {
            changes.Add("flag", flag.Id, IsResolved(flag, data) ? "resolved" : "faded",
                Label(flag.Kind, flag.Contract, flag.Institution, flag.Role), flag.Probability, null);
        }

        database.Refill(rows);
        database.Refill(texts.Rows);
        database.Refill(Comparables());
    }

    private IEnumerable<FlagComparable> Comparables()
    {
        for (var place = 0; place < rows.Length; place++)
        {
            foreach (var other in flags[place].Comparables)
            {
                yield return new FlagComparable
                {
                    FlagRowId = rows[place].Id,
                    ContractId = data.Contracts.Ids[other.Contract],
                    Similarity = other.Similarity,
                    HasSeat = other.HasSeat,
                };
            }
        }
    }

    private string Label(Flag flag) => Label(
        WordFor(flag.Kind), data.Contracts.Names[flag.Cell.Contract], data.Readings.Institutions.Names[flag.Cell.Institution],
        data.Readings.Roles.Names[flag.Cell.Role]);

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
