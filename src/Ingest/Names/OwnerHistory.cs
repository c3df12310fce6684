using Notf.Common;
using Notf.Db;
using Notf.Db.Names;

namespace Notf.Ingest.Names;

/// <summary>A row of a table of owners. An open end is the earliest or latest date there is.</summary>
internal sealed record OwnerRow(string Name, string Parent, DateOnly From, DateOnly To, string Path, string Place);

/// <summary>Adds dated ownership to what is stored, so that on any day a firm has one parent and is not above itself.</summary>
internal sealed class OwnerHistory
{
    private readonly Dictionary<int, List<(OwnedPeriod Period, string Place)>> parents = [];

    /// <summary>Call it inside a transaction. Returns how many rows were new.</summary>
    /// <param name="ensure">The institution with this name, made if there is none.</param>
    /// <param name="addChange">Records a name change of the kind `owner`, from a firm to its parent.</param>
    /// <exception cref="NotfException">Owners overlap, or form a circle.</exception>
    public static int Add(Database database, IReadOnlyList<OwnerRow> rows, Func<string, int> ensure, Action<int, int> addChange)
    {
        var named = rows.Select(row => (Row: row, Firm: ensure(row.Name), Parent: ensure(row.Parent))).ToList();
        var periods = named.ConvertAll(entry => new OwnedPeriod(Today(entry.Firm), Today(entry.Parent), entry.Row.From, entry.Row.To));
        var (history, stored) = (new OwnerHistory(), Owners.Links(database));

        // A row for the same firm, parent and first day gives a stored period another end.
        var restated = periods.Select(period => period with { To = default }).ToHashSet();
        foreach (var period in stored.Where(period => !restated.Contains(period with { To = default })))
            history.Of(period.Institution).Add((period, "an earlier import (see `notf names changes`)"));

        var (known, added) = (stored.ToHashSet(), 0);
        var starts = periods.Concat(stored).Select(period => (period.Institution, period.From)).ToHashSet();
        foreach (var ((row, firm, parent), period) in named.Zip(periods))
        {
            if (firm == parent)
                throw Refusal(row, $"\"{row.Name}\" is its own parent, which makes a cycle");
            if (period.Institution == period.Owner)
                continue;
            var isHandedOver = period.To > period.From && starts.Contains((period.Institution, period.To));
            var held = isHandedOver ? period with { To = period.To.AddDays(-1) } : period;
            history.Check(row, held);
            history.Of(period.Institution).Add((held, row.Place));
            if (!known.Add(held))
                continue;
            addChange(firm, parent);
            Owners.DateLastChange(database, row.From, row.To);
            added++;
        }

        return added;

        int Today(int institution) => Institutions.StandsFor(database, institution).Id;
    }

    private static NotfException Refusal(OwnerRow row, string problem) => new($"{row.Path}: {row.Place}: {problem}. Nothing was imported.");

    private List<(OwnedPeriod Period, string Place)> Of(int firm) => parents.TryGetValue(firm, out var known) ? known : parents[firm] = [];

    private void Check(OwnerRow row, OwnedPeriod period)
    {
        foreach (var (other, place) in Of(period.Institution))
        {
            // A stored period that ends on the day on which this one begins gives that day up.
            var isHandedOver = other.To == period.From && other.From < other.To;
            if (other != period && !isHandedOver && other.From <= period.To && period.From <= other.To
                && (other.Owner != period.Owner || other.From == period.From))
            {
                throw Refusal(row, $"the time in which \"{row.Parent}\" owns \"{row.Name}\" overlaps its ownership in {place}");
            }
        }

        if (PathUp(period.Owner, period.Institution, period.From, period.To, []) is { } circle)
        {
            throw Refusal(
                row, $"\"{row.Name}\" owns \"{row.Parent}\" at that time, by {string.Join(" and ", circle)}, which makes a cycle");
        }
    }

    /// <summary>The places of the links that lead from one firm up to another on some of these days; null if none do.</summary>
    private List<string>? PathUp(int firm, int top, DateOnly from, DateOnly to, HashSet<(int, DateOnly, DateOnly)> passed)
    {
        if (firm == top)
            return [];
        return !passed.Add((firm, from, to)) ? null : Of(firm).Where(link => link.Period.From <= to && from <= link.Period.To)
            .Select(link => PathUp(
                link.Period.Owner, top, link.Period.From > from ? link.Period.From : from,
                link.Period.To < to ? link.Period.To : to, passed)
                ?.Prepend(link.Place).ToList())
            .FirstOrDefault(path => path is not null);
    }
}
