using System.Globalization;

namespace Notf.Db.Tensor;

internal enum Mode
{
    Contract,
    Institution,
    Role,
}

/// <summary>
/// Where a mention came from: the rule that read it from a document, or else its source. The default is a reviewer's addition.
/// </summary>
internal readonly record struct Origin(int Source, string? Rule);

/// <summary>A mention that counts, by database ids. Confidence is NaN where the input gave none.</summary>
internal readonly record struct CountedMention(
    int Contract, int Institution, int Role, float Count, float Confidence, DateOnly? Date, Origin Origin);

/// <summary>A decision in force, by database ids. It has no probability when a standing rule made it, or no flag asked for it.</summary>
internal sealed record Verdict(bool IsMissing, bool Confirmed, int Contract, int Institution, int Role, string Name, double? Probability,
    string? Pattern, Origin Origin);

/// <summary>Reads what the tensor is made of, and what else the flags weigh.</summary>
internal static class TensorRows
{
    /// <summary>The rows of the view `notf_evidence`, whose joins would take three times as long.</summary>
    public static IEnumerable<CountedMention> Mentions(Database database)
    {
        var (contracts, institutions, roles) =
            (Owners(database, Mode.Contract), Owners(database, Mode.Institution), Owners(database, Mode.Role));
        var standing = database.Query(
            """
            select contract_spelling_id, institution_spelling_id, role_spelling_id, count, confidence, date, source_id, rule
              from notf_mention
            where +source_id in (select id from notf_source where withdrawn_at is null) and id not in (select mention_id from notf_struck)
            """,
            row => new CountedMention(
                contracts[row.Int("contract_spelling_id")], institutions[row.Int("institution_spelling_id")],
                roles[row.Int("role_spelling_id")],
                (float)row.Double("count"), (float)(row.DoubleOrNull("confidence") ?? double.NaN),
                row.TextOrNull("date") is { } date ? DateOnly.ParseExact(date, "O", CultureInfo.InvariantCulture) : null, OriginOf(row)));
        return standing.Concat(database.Query(
            "select contract_id, institution_id, role_id from notf_addition",
            row => new CountedMention(row.Int("contract_id"), row.Int("institution_id"), row.Int("role_id"), 1, float.NaN, null, default)));
    }

    /// <summary>Enough room for <see cref="Mentions"/>.</summary>
    public static int MostMentions(Database database) =>
        (int)database.Number("select total(mentions) + (select count(*) from notf_decision) from notf_source where withdrawn_at is null");

    public static IEnumerable<(int Id, string Key, string Name)> Labels(Database database, Mode mode) =>
        database.Query($"select id, key, name from notf_{mode}", row => (row.Int("id"), row.Text("key"), row.Text("name")));

    /// <summary>The ways each institution or role is written, by its id.</summary>
    public static ILookup<int, string> Spellings(Database database, Mode mode) =>
        database.Query(
            $"select {mode}_id as id, text from notf_{mode}_spelling order by text", row => (Id: row.Int("id"), Text: row.Text("text")))
            .ToLookup(spelling => spelling.Id, spelling => spelling.Text);

    public static string NameOf(Database database, Origin origin) => origin.Rule is { } rule
        ? $"the reading rule \"{rule}\"" : database.Text("select path from notf_source where id = ?", origin.Source) ?? "review";

    /// <summary>In order of flag id, so that the order in which they were made leaves no trace.</summary>
    public static IEnumerable<Verdict> Verdicts(Database database) => database.Query(
        """
        select d.kind = 'missing' as missing, d.verdict = 'confirmed' as confirmed, d.contract_id, d.institution_id, d.role_id, i.name,
          iif(d.rule_id is null, coalesce(d.model_probability, d.probability), null) as probability, d.pattern, m.source_id, m.rule
        from notf_ruling d
        join notf_institution i on i.id = d.institution_id
        left join notf_mention m on m.id = (
          select max(x.id)
          from notf_contract_spelling c
          cross join notf_mention x on x.contract_spelling_id = c.id
          cross join notf_institution_spelling s on s.id = x.institution_spelling_id
          where c.contract_id = d.contract_id and (s.institution_id = d.institution_id or d.kind = 'missing'))
        order by d.flag_id
        """,
        row => new Verdict(
            row.Bool("missing"), row.Bool("confirmed"), row.Int("contract_id"), row.Int("institution_id"), row.Int("role_id"),
            row.Text("name"), row.DoubleOrNull("probability"), row.TextOrNull("pattern"), OriginOf(row)));

    /// <summary>The path and hash of each document, not withdrawn, whose text is kept.</summary>
    public static IEnumerable<string> Documents(Database database) => database.Query(
        """
        select f.path || ' ' || f.sha256 as line
        from notf_source f
        where f.withdrawn_at is null and exists (select 1 from notf_document_text t where t.sha256 = f.sha256)
        order by 1
        """,
        row => row.Text("line"));

    /// <summary>By a spelling's id, the id of what it stands for.</summary>
    private static int[] Owners(Database database, Mode mode)
    {
        var owners = new int[database.Number($"select max(id) from notf_{mode}_spelling") + 1];
        foreach (var (spelling, owner) in database.Query(
            $"select id, {mode}_id as owner from notf_{mode}_spelling", row => (row.Int("id"), row.Int("owner"))))
        {
            owners[spelling] = owner;
        }

        return owners;
    }

    private static Origin OriginOf(Statement row) => row.TextOrNull("rule") is { } rule ? new(0, rule) : new(row.Int("source_id"), null);
}
