using Notf.Db;
using Notf.Ingest.Tables;

namespace Notf.Ingest.Names;

/// <summary>A name and what it goes into. Place opens an error about it.</summary>
internal sealed record NameLink(string Name, string Target, bool IsRollUp, string Place = "");

/// <summary>Merges, rolls up and splits institutions by rules that can be undone. Call it inside a transaction.</summary>
internal sealed class NameEditor(Database database, string now)
{
    /// <summary>The id under which this editor's rules can be undone.</summary>
    public int Change { get; } = (int)database.Number("select max(change) from notf_name_rule") + 1;

    /// <exception cref="NotfException">No institution is spelled so.</exception>
    public int Require(string name) => Owner(CellText.Trim(name))
        ?? throw new NotfException($"No institution is spelled \"{name}\". `notf names list TEXT` searches the names.");

    /// <summary>The name under which a spelling is shown now.</summary>
    public string Shown(string name) => database.Text(
        "select n.name from notf_institution o join notf_institution n on n.id = coalesce(o.stands_for_id, o.id) where o.id = ?",
        Require(name))!;

    /// <summary>Names that no input has yet are kept for when one does. Returns how many links were new.</summary>
    public int Link(IEnumerable<NameLink> links)
    {
        using var spellings = new Spellings(database);
        var added = 0;
        foreach (var kind in links.GroupBy(link => link.IsRollUp).OrderBy(kind => kind.Key))
        {
            var graph = NameGraph.Load(database);
            foreach (var link in kind)
            {
                var (from, to) = (Ensure(link.Name), Ensure(link.Target));
                if (link.IsRollUp && graph.Firm(from) != graph.Firm(to) && graph.IsAtOrAbove(from, to))
                    throw new NotfException($"{link.Place}\"{link.Target}\" is itself rolled up into \"{link.Name}\".");
                if (!(link.IsRollUp ? graph.RollUp(from, to) : graph.Merge(from, to)))
                    continue;
                AddRule(link.IsRollUp ? "rollup" : "merge", from, to);
                added++;
            }
        }

        Apply();
        return added;

        int Ensure(string name) => Owner(CellText.Trim(name))
            ?? (int)database.Number("select owner_id from notf_institution_spelling where id = ?", spellings.Institution(CellText.Trim(name)));
    }

    /// <summary>
    /// Takes a name out of the merges and roll-ups that hold it. If there are none, or
    /// on request, parts its exact spelling from the others.
    /// </summary>
    public void Split(string name, bool spellingOnly)
    {
        var owner = Require(name);
        var released = !spellingOnly && (Release("institution_id", owner) || Release("target_id", owner));
        if (!released)
            SplitSpelling(CellText.Trim(name), owner);
        Apply();
    }

    /// <summary>Returns how many rules were undone.</summary>
    public int Undo(int change)
    {
        database.Execute(
            """
            update notf_institution_spelling as s set owner_id = r.target_id
            from notf_name_rule r
            where r.change = ? and r.kind = 'split' and r.undone_at is null and s.owner_id = r.institution_id
            """,
            change);
        var undone = Cancel("change = ?1", change, "open");
        Apply();
        return undone;
    }

    /// <summary>Merges the two sides of a suggestion, or takes that merge back.</summary>
    public void Follow(string suggestionId, int from, int to, bool merge)
    {
        var cancelled =
            database.Execute("update notf_name_rule set undone_at = ? where suggestion_id = ? and undone_at is null", now, suggestionId);
        if (merge)
            AddRule("merge", from, to, suggestionId);
        if (merge || cancelled > 0)
            Apply();
        NameUpkeep.MarkStale(database);
    }

    private void Apply() => NameGraph.Load(database).Store(database);

    private int? Owner(string name) => database.Query(
        """
        select coalesce(owner_id, institution_id) from notf_institution_spelling where text = ?
        union all
        select id from notf_institution where key = ?
        """,
        row => (int?)row.Int(0), name, NameKeys.Institution(name)).FirstOrDefault();

    private bool Release(string side, int institution) => Cancel($"kind <> 'split' and {side} = ?1", institution, "dismissed") > 0;

    /// <summary>Undoes the rules that meet a condition, and sets the status of the suggestions from which they came.</summary>
    private int Cancel(string condition, int value, string suggestionStatus)
    {
        database.Execute(
            $"""
            update notf_name_suggestion set status = ?2, reviewer = null, note = null, decided_at = iif(?2 = 'open', null, ?3)
            where id in (select suggestion_id from notf_name_rule where {condition} and undone_at is null)
            """,
            value, suggestionStatus, now);
        return database.Execute($"update notf_name_rule set undone_at = ?2 where {condition} and undone_at is null", value, now);
    }

    private void SplitSpelling(string text, int owner)
    {
        var texts = database.Query("select text from notf_institution_spelling where owner_id = ?", row => row.Text(0), owner).ToList();
        if (texts.Count < 2)
            throw new NotfException($"\"{text}\" has no other spelling to be split from.");
        if (!texts.Contains(text))
            throw new NotfException($"Give the spelling to split off exactly as written: {string.Join(", ", texts.Select(CellText.Quote))}.");

        using var spellings = new Spellings(database);
        var alone = spellings.Named("institution", $"{NameKeys.Institution(text)}|{text}", text);
        database.Execute("update notf_institution_spelling set owner_id = ? where text = ?", alone, text);
        AddRule("split", alone, owner);
    }

    private void AddRule(string kind, int institution, int target, string? suggestionId = null) => database.Execute(
        "insert into notf_name_rule (change, kind, institution_id, target_id, suggestion_id, made_at) values (?, ?, ?, ?, ?, ?)",
        Change, kind, institution, target, suggestionId, now);
}
