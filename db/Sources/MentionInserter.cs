using System.Globalization;
using System.Runtime.InteropServices;

namespace Notf.Db.Sources;

/// <summary>
/// Inserts a source's mentions in batches. Binding is much of the cost, so a statement has only the columns that its batch fills.
/// </summary>
internal sealed class MentionInserter(Database database, long sourceId) : IDisposable
{
    private const int BatchRows = 500;

    private static readonly Column[] Columns =
    [
        new("contract_spelling_id", (insert, in m) => insert.Bind(m.Claim.Contract)),
        new("institution_spelling_id", (insert, in m) => insert.Bind(m.Claim.Institution)),
        new("role_spelling_id", (insert, in m) => insert.Bind(m.Claim.Role)),
        new("line", (insert, in m) => insert.Bind(m.Line)),
        new("count", (insert, in m) => insert.Bind(m.Claim.Count), Filled.Numbers, Otherwise: "1"),
        new("confidence", (insert, in m) => insert.Bind(m.Claim.Confidence == MentionContent.NoConfidence ? null : m.Claim.Confidence),
            Filled.Numbers),
        new("date", (insert, in m) => insert.Bind(DateOf(m.Claim.Day)), Filled.Date),
        new("page", (insert, in m) => insert.Bind((long?)m.Context.Page), Filled.Context),
        new("member_id", (insert, in m) => insert.Bind(m.Context.MemberId), Filled.Context),
        new("snippet", (insert, in m) => insert.Bind(m.Context.Snippet), Filled.Context),
        new("rule", (insert, in m) => insert.Bind(m.Context.Rule), Filled.Context),
        new("document_name_id", (insert, in m) => insert.Bind((long?)m.Context.DocumentNameId), Filled.Context),
        new("document_page", (insert, in m) => insert.Bind((long?)m.Context.DocumentPage), Filled.Context),
        new("doubt", (insert, in m) => insert.Bind(m.Context.Doubt), Filled.Context),
        new("scanned", (insert, in m) => insert.Bind(m.Context.IsScanned ? true : null), Filled.Context),
    ];

    private readonly List<StoredMention> batch = [];
    private readonly Dictionary<(Filled, int Rows), Statement> inserts = [];
    private Filled filled;

    private delegate Statement Binder(Statement insert, in StoredMention mention);

    [Flags]
    private enum Filled
    {
        Always = 0,
        Numbers = 1,
        Date = 2,
        Context = 4,
    }

    public void Add(in StoredMention mention)
    {
        filled |= (mention.Claim is { Count: 1, Confidence: MentionContent.NoConfidence } ? 0 : Filled.Numbers)
            | (mention.Claim.Day == MentionContent.NoDay ? 0 : Filled.Date)
            | (mention.Context == MentionContext.None ? 0 : Filled.Context);
        batch.Add(mention);
        if (batch.Count == BatchRows)
            Flush();
    }

    public void Flush()
    {
        if (batch.Count == 0)
            return;
        if (!inserts.TryGetValue((filled, batch.Count), out var insert))
            inserts[(filled, batch.Count)] = insert = Prepare();
        var bound = Array.FindAll(Columns, IsBound);
        foreach (ref readonly var mention in CollectionsMarshal.AsSpan(batch))
        {
            foreach (var column in bound)
                column.Bind(insert, mention);
        }

        insert.Run();
        batch.Clear();
        filled = Filled.Always;
    }

    public void Dispose()
    {
        foreach (var insert in inserts.Values)
            insert.Dispose();
    }

    private static string? DateOf(int day) =>
        day == MentionContent.NoDay ? null : DateOnly.FromDayNumber(day).ToString("O", CultureInfo.InvariantCulture);

    private bool IsBound(Column column) => filled.HasFlag(column.When);

    private Statement Prepare()
    {
        var names = string.Join(',', Columns.Select(column => column.Name));
        var values = $"({sourceId},{string.Join(',', Columns.Select(column => IsBound(column) ? "?" : column.Otherwise))})";
        return database.Prepare(
            $"insert into notf_mention (source_id,{names}) values {string.Join(',', Enumerable.Repeat(values, batch.Count))}");
    }

    private sealed record Column(string Name, Binder Bind, Filled When = Filled.Always, string Otherwise = "null");
}
