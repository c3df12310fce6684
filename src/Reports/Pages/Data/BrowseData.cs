using Notf.Db.Pages;

namespace Notf.Reports.Pages.Data;

/// <summary>What the look-up, the inputs and the list of changes load.</summary>
internal static class BrowseData
{
    private const string OfLatestRun = "run_id = (select max(run_id) from runs where status = 'succeeded')";

    public static DataSet[] Sets =>
    [
        new("lookup", null,
            new("contractNames", PageQueries.Directory("contract", size: "institutions")),
            new("institutionNames", $"""
                with firms as materialized ({PageQueries.Directory("institution", size: "contracts")})
                select name, size from firms
                union all
                select distinct parent, (select contracts from owners where owner = parent) from ownership
                where parent not in (select name from firms)
                """),
            new("contractSpellings", PageQueries.OtherContractSpellings),
            new("spellings", PageQueries.OtherSpellings)),
        new("files", null,
            new("files", """
                select source_id, source, format, ingested_at, status, mentions, rejected_rows, problem, is_evidence
                from sources order by source_id desc
                """),
            new("fileNotes", "select source_id, note, is_warning from source_notes"),
            new("rejections", """
                select source, line, reason, substr(text, 1, 300) as text from rejected_rows order by source_id desc, line limit 5000
                """),
            new("rejectionTotal", "select count(*) as total from rejected_rows")),
        new("differences", null,
            new("differences", $"""
                select subject, subject_id, change, label, value_before, value_after from changes where {OfLatestRun}
                order by subject = 'flag', abs(ifnull(value_after, 0) - ifnull(value_before, 0)) desc, label limit 5000
                """),
            new("differenceTotals", $"select subject, change, count(*) as total from changes where {OfLatestRun} group by 1, 2")),
    ];
}
