using Notf.Common;
using Notf.Common.Inputs;
using Notf.Db;
using Notf.Db.Sources;

namespace Notf.Ingest.Storage;

/// <summary>How many rows a feed had before a version replaced them, and how many of those it keeps.</summary>
internal sealed record RowLoss(int Before, int Kept)
{
    /// <summary>In a smaller file a few corrections would pass for a loss, so only its length is compared.</summary>
    private const int LeastRowsCompared = 20;

    private const string HeldBackEnding = "so it is held back and what was stored before is kept; `notf sources accept` lets it in";

    public bool IsOverHalf => Kept * 2L < Before;

    private bool IsEmptied { get; init; } = Kept == 0;

    public static RowLoss Of(Database database, List<SourceRow> replaced, long newId, Written written)
    {
        var loss = new RowLoss(replaced.Sum(version => version.Mentions), written.Stated);
        var unchanged = written.Stated - written.Inserted;

        // A row with another spelling, count or date is still there. The old versions now hold just the rows that changed or went.
        return loss.IsOverHalf || loss.Before < LeastRowsCompared || unchanged * 2L >= loss.Before
            ? loss
            : loss with { Kept = loss.Before - SourceContents.Lost(database, replaced.Select(version => version.Id), newId) };
    }

    public static bool HeldBack(SourceRow source) => source.Problem?.EndsWith(HeldBackEnding, StringComparison.Ordinal) == true;

    public static string DescribeLack(long rows) =>
        $"the newest version lacks {Plural.Of(rows, "row")} of earlier ones, still counted; --replace, or the setting ingest.replace, "
            + $"lets only the newest count";

    public void ThrowIfRefused(BadRow? firstBadRow, bool holdBack)
    {
        if (IsEmptied)
        {
            throw new InputException(firstBadRow is null
                ? "it has no rows, so what was stored before is kept; `notf sources withdraw` takes that out"
                : $"every row is bad, so what was stored before is kept; line {firstBadRow.Line}: {firstBadRow.Reason}");
        }

        if (IsOverHalf && holdBack)
            throw new InputException($"{this}, {HeldBackEnding}");
    }

    public override string ToString() => $"the new version loses {Before - Kept:N0} of {Plural.Of(Before, "row")}";
}
