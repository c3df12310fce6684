namespace Notf.Db.Names;

/// <summary>A spelling by which a contract or institution, now called Name, might be shown.</summary>
internal sealed record NameChoice(int Id, string Name, string Text, string Identifier, bool IsOwn, long Mentions);

/// <summary>The shown names of one kind: `contract` or `institution`.</summary>
internal sealed class DisplayNameStore(Database database, string kind) : IDisposable
{
    private readonly Statement rename = database.Prepare($"update notf_{kind} set name = ? where id = ?");
    private readonly Statement holders =
        database.Prepare(
            $"select id from notf_{kind} n where name = ? and exists (select 1 from notf_{kind}_spelling where {kind}_id = n.id)");

    /// <summary>The spellings of those that have more than their present name to choose from, or an identifier.</summary>
    public List<NameChoice> Choices()
    {
        var (identifier, isOwn) = kind == "institution" ? ("s.identifier", "coalesce(s.owner_id, n.id) = n.id") : ("''", "1");
        return
        [
            .. database.Query(
                $"""
                select n.id, n.name, s.text, {identifier} as identifier, {isOwn} as is_own,
                  (select count(*) {LiveMentions.Of(kind, "s.id")}) as mentions
                from notf_{kind} n
                cross join notf_{kind}_spelling s on s.{kind}_id = n.id
                where n.id in (
                  select s.{kind}_id from notf_{kind}_spelling s cross join notf_{kind} n on n.id = s.{kind}_id
                  where s.text <> n.name or {identifier} <> '')
                """,
                row => new NameChoice(
                    row.Int("id"), row.Text("name"), row.Text("text"), row.Text("identifier"), row.Bool("is_own"), row.Long("mentions"))),
        ];
    }

    public List<int> Called(string name)
    {
        var ids = new List<int>();
        for (holders.Bind(name); holders.Next();)
            ids.Add(holders.Int("id"));
        return ids;
    }

    public void Rename(int id, string name) => rename.Bind(name).Bind(id).Run();

    public void Dispose()
    {
        rename.Dispose();
        holders.Dispose();
    }
}
