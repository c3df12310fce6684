using Notf.Db;
using Notf.Reports.Pages.Data;

namespace Notf.Reports.Pages.Model;

internal sealed record OpenMistake(string Id, string Summary, string? Contract, double Probability, string Reason);

/// <summary>What waits for a reviewer. Only open mistakes, gaps and name suggestions count.</summary>
internal sealed record Backlog(
    long Mistakes, long Flags, long Likely, long Gaps, long NameSuggestions, bool HasExtractorFigures, IReadOnlyList<OpenMistake> First)
{
    public const double LikelyFrom = 0.8;
    private const int Listed = 10;

    public static Backlog Read(Database database)
    {
        var first = database.Rows<OpenMistake>(
            $"select mistake_id as id, summary, contract, "
                + $"probability from mistakes where status = 'open' {ReviewData.MostFixedFirst} limit {Listed}");
        var counts = database.FirstOrDefault<Backlog>(
            """
            select count(*) as mistakes, ifnull(sum(flags), 0) as flags, ifnull(sum(probability >= @LikelyFrom), 0) as likely,
              (select count(*) from gaps) as gaps, (select count(*) from name_suggestions where status = 'open') as name_suggestions,
              exists (select 1 from extractor_quality) as has_extractor_figures
            from mistakes where status = 'open'
            """,
            new { LikelyFrom })!;
        return counts with { First = first.ConvertAll(mistake => mistake with { Reason = ReasonOf(database, mistake.Id) }) };
    }

    private static string ReasonOf(Database database, string mistake) => database.Text(
        $"""
        select reason from flags where {ReviewData.IsMemberOf("?")} and status = 'open'
        order by kind = 'missing', probability desc, flag_id limit 1
        """,
        mistake) ?? "";
}
