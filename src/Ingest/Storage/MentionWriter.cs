using System.Globalization;
using Notf.Db;

namespace Notf.Ingest.Storage;

/// <summary>Stores a source's mentions. Those that an earlier version at its path already holds are only noted, so they count once.</summary>
internal sealed class MentionWriter(Database database, long sourceId) : IDisposable
{
    /// <summary>Many rows to a statement share its fixed costs.</summary>
    private const int BatchRows = 500;

    private readonly EarlierMentions earlier = new(database, sourceId);
    private readonly List<StoredMention> batch = new(BatchRows);
    private readonly Statement insertRepeat =
        database.Prepare("insert into notf_repeat (source_id, first_mention_id, last_mention_id, line_shift) values (?, ?, ?, ?)");

    private Statement? insertBatch;
    private (long First, long Last, int LineShift)? run;

    public int Added { get; private set; }

    public int Repeated { get; private set; }

    public void Add(StoredMention mention)
    {
        if (earlier.Take(mention.Claim) is var (id, line))
        {
            NoteRepeat(id, mention.Line - line);
            return;
        }

        Added++;
        batch.Add(mention);
        if (batch.Count == BatchRows)
            Insert(insertBatch ??= PrepareInsert());
    }

    public void Finish()
    {
        EndRun();
        if (batch.Count > 0)
        {
            using var rest = PrepareInsert();
            Insert(rest);
        }

        database.Execute("update notf_source set mentions = mentions + ? where id = ?", Added, sourceId);
    }

    public void Dispose()
    {
        insertBatch?.Dispose();
        insertRepeat.Dispose();
    }

    private Statement PrepareInsert() => database.Prepare(
        "insert into notf_mention (source_id, contract_spelling_id, institution_spelling_id, role_spelling_id, "
        + "count, confidence, date, line, page, snippet, rule) "
        + $"values {string.Join(',', Enumerable.Repeat($"({sourceId},?,?,?,?,?,?,?,?,?,?)", batch.Count))}");

    private void Insert(Statement insert)
    {
        foreach (var (claim, line, page, snippet, rule) in batch)
        {
            insert.Bind(claim.Contract).Bind(claim.Institution).Bind(claim.Role).Bind(claim.Count)
                .Bind(claim.Confidence == Claim.NoConfidence ? null : claim.Confidence)
                .Bind(claim.Day == Claim.NoDay ? null : DateOnly.FromDayNumber(claim.Day).ToString("O", CultureInfo.InvariantCulture))
                .Bind(line).Bind((long?)page).Bind(snippet).Bind(rule);
        }

        insert.Run();
        batch.Clear();
    }

    private void NoteRepeat(long id, int lineShift)
    {
        Repeated++;
        if (run is not { } current || current.Last + 1 != id || current.LineShift != lineShift)
            EndRun();
        run = (run?.First ?? id, id, lineShift);
    }

    private void EndRun()
    {
        if (run is var (first, last, lineShift))
            insertRepeat.Bind(sourceId).Bind(first).Bind(last).Bind(lineShift).Run();
        run = null;
    }
}
