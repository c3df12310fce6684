using Notf.Db.Pages;

namespace Notf.Reports.Pages.Data;

/// <summary>Writes what the view `mentions` gives, from ids: its joins would take longer than all the rest of a report.</summary>
internal static class MentionCopier
{
    private static readonly string[] Details = ["snippet", "page", "confidence", "rule"];

    /// <returns>The mentions by contract, to be summed.</returns>
    public static PartyTally Copy(TableCopier report, DataTable table)
    {
        var (database, names, parties) = (report.Database, report.Names, new PartyTally());
        var contracts = Coded(PageQueries.Spellings(database, "contract"), names.Contracts);
        var institutions = Coded(PageQueries.Spellings(database, "institution"), names.Institutions);
        var roles = Coded(PageQueries.Spellings(database, "role"), names.Roles);
        var sources = Coded(PageQueries.Sources(database), names.Sources);
        var target = report.Begin(table, names.Columns(
            ["contract", "institution", "role", "source", "line", "institution_as_written", "role_as_written", .. Details]))[0];

        using var rows = database.Prepare(PageQueries.MentionsById);
        var details = Array.ConvertAll(Details, rows.Ordinal);
        while (rows.Next())
        {
            report.Cancellation.ThrowIfCancellationRequested();
            var sourceId = rows.Int("source_id");
            if (sourceId >= sources.Length || sources[sourceId] is not { } source)
                continue;
            var contract = contracts[rows.Int("contract_spelling_id")]!;
            var institution = institutions[rows.Int("institution_spelling_id")]!;
            var role = roles[rows.Int("role_spelling_id")]!;
            parties.Add(contract.Code, institution.Code, role.Code, rows.Double("count"));

            var json = target.RowsOf(contract.Code);
            json.WriteStartArray();
            foreach (var number in (ReadOnlySpan<int>)[contract.Code, institution.Code, role.Code, source.Code, rows.Int("line")])
                json.WriteNumberValue(number);
            var hasDetails = rows.Bool("has_details");
            if (hasDetails || institution.AsWritten is not null || role.AsWritten is not null)
            {
                json.WriteStringValue(institution.AsWritten);
                json.WriteStringValue(role.AsWritten);
            }

            foreach (var column in hasDetails ? details : [])
                json.WriteCell(rows, column);
            json.WriteEndArray();
        }

        return parties;
    }

    private static Name?[] Coded(Spelling?[] spellings, NameCodes codes) => Array.ConvertAll(spellings, spelling =>
        spelling is null ? null : new Name(codes.CodeOfId(spelling.OwnerId), spelling.OtherText));

    private sealed record Name(int Code, string? AsWritten);
}
