using Notf.Common;
using Notf.Db;
using Notf.Db.Names;
using Notf.Names;
using Notf.Tables;

namespace Notf.Ingest.Names;

/// <summary>A name and what it goes into. Place opens an error about it.</summary>
internal sealed record NameLink(string Name, string Target, bool IsRollUp, string Place = "");

/// <summary>Merges, rolls up and splits institutions by changes that can be undone. Call it inside a transaction.</summary>
internal sealed class NameEditor(Database database, string now, string? reviewer = null, int? action = null)
{
    private readonly NameChangeStore changes = new(database, now, reviewer, action);
    private int? change;

    /// <summary>The id under which this editor's changes can be undone.</summary>
    public int Change => change ??= changes.NextChange;

    /// <summary>The institution, before merges, with this spelling, shown name or identifier.</summary>
    /// <exception cref="NotfException">No institution is spelled so, or several are.</exception>
    public int Require(string name) =>
        Find(name) ?? throw new NotfException($"No institution is spelled \"{name}\". `notf names list TEXT` searches the names.");

    /// <summary>As <see cref="Require"/>, but null for an unknown name.</summary>
    public int? Find(string name)
    {
        using var spellings = new Spellings(database);
        return Owner(CellText.Trim(name), spellings);
    }

    /// <summary>The name under which a spelling is shown now.</summary>
    public string Shown(string name) => Institutions.StandsFor(database, Require(name)).Name;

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
                var (from, to) = (Ensure(link.Name, spellings), Ensure(link.Target, spellings));
                if (link.IsRollUp && graph.Firm(from) != graph.Firm(to) && graph.IsAtOrAbove(from, to))
                    throw new NotfException($"{link.Place}\"{link.Target}\" is itself rolled up into \"{link.Name}\".");
                if (!(link.IsRollUp ? graph.RollUp(from, to) : graph.Merge(from, to)))
                    continue;
                changes.Add(Change, link.IsRollUp ? "rollup" : "merge", from, to);
                added++;
            }
        }

        Apply();
        return added;
    }

    /// <summary>Records who owned whom when. Returns how many rows were new.</summary>
    public int Own(IReadOnlyList<OwnerRow> rows)
    {
        using var spellings = new Spellings(database);
        var added = OwnerHistory.Add(
            database, rows, name => Ensure(name, spellings), (firm, parent) => changes.Add(Change, "owner", firm, parent));
        Apply();
        return added;
    }

    /// <summary>
    /// Takes a name out of the merges and roll-ups that hold it. If there are none, or
    /// on request, parts its exact spelling from the others.
    /// </summary>
    public void Split(string name, bool spellingOnly)
    {
        var owner = Require(name);
        if (spellingOnly || !changes.Release(owner))
            SplitSpelling(CellText.Trim(name), owner);
        Apply();
    }

    /// <summary>Returns how many links were undone.</summary>
    public int Undo(int change)
    {
        var undone = changes.UndoChange(change);
        Apply();
        return undone;
    }

    /// <summary>Sets a suggestion's status: `confirmed` merges, `dismissed` keeps apart, `open` undoes. False for an unknown id.</summary>
    public bool Decide(string suggestionId, string status, string? note)
    {
        if (SuggestionStore.Sides(database, suggestionId) is not var (from, to))
            return false;
        changes.Verdicts.Set(suggestionId, status, note);
        var (cancelled, merges) = (changes.UndoSuggestion(suggestionId), status == "confirmed");
        if (merges)
            changes.Add(Change, "merge", from, to, suggestionId);
        if (merges || cancelled > 0)
            Apply();
        NameUpkeep.MarkStale(database);
        return true;
    }

    /// <summary>Puts spellings and names where the changes now in force say, once an action has been taken back.</summary>
    public void Restore(List<(int Alone, string Key, int From)> splits)
    {
        foreach (var (alone, key, from) in splits)
        {
            var (holder, home) = changes.IsSplitOff(alone) ? (from, alone) : (alone, from);
            foreach (var text in Institutions.SpellingsOf(database, holder)
                .Where(text => holder == alone || NameKeys.SplitOff(text) == key))
            {
                changes.MoveSpelling(text, holder, home);
            }
        }

        Apply();
    }

    private void Apply() => NameGraph.Load(database).Store(database);

    private int Ensure(string written, Spellings spellings)
    {
        var name = CellText.Trim(written);
        if (Owner(name, spellings) is null)
            spellings.Institution(name);
        return Owner(name, spellings)!.Value;
    }

    private int? Owner(string name, Spellings spellings)
    {
        var owners = Institutions.Spelled(database, name);
        var firms = owners.Count < 2 ? [] : owners.Select(owner => Institutions.StandsFor(database, owner).Name).Distinct().ToList();
        if (firms.Count < 2)
            return owners.Count > 0 ? owners[0] : spellings.FindInstitution(name) ?? Institutions.Called(database, name);
        return Institutions.Called(database, name) ?? throw new NotfException(
            $"\"{name}\" is the name of several firms. Give one of: {string.Join(", ", firms.Select(firm => $"\"{firm}\""))}.");
    }

    private void SplitSpelling(string text, int owner)
    {
        var texts = Institutions.SpellingsOf(database, owner);
        if (texts.Count < 2)
            throw new NotfException($"\"{text}\" has no other spelling to be split from.");
        if (!texts.Contains(text))
        {
            throw new NotfException(
                $"Give the spelling to split off exactly as written: {string.Join(", ", texts.Select(CellText.Quote))}.");
        }

        using var spellings = new Spellings(database);
        var alone = spellings.Named("institution", NameKeys.SplitOff(text), text);
        changes.MoveSpelling(text, owner, alone);
        changes.Add(Change, "split", alone, owner);
    }
}
