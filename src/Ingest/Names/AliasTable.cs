using Notf.Common;
using Notf.Names;
using Notf.Tables;
using Notf.Tables.Values;

namespace Notf.Ingest.Names;

internal sealed record ImportedNames(List<NameLink> Links, IReadOnlyList<string> Notes)
{
    public List<OwnerRow> Owners { get; init; } = [];
}

/// <summary>Reads a table of aliases (alias, name), of parents (name, parent) with or without their dates, or of both.</summary>
internal static class AliasTable
{
    private static readonly string[] Aliases = ["alias", "aliases", "spelling", "spellings", "variant", "variants"];
    private static readonly string[] Firms = ["canonical", "canonical name", "name", "institution", "affiliate", "subsidiary"];
    private static readonly string[] Parents = ["parent", "parent name", "group", "owner"];

    /// <exception cref="NotfException">A row is bad or contradicts another.</exception>
    public static ImportedNames Read(string path, TableSettings options, CancellationToken cancellation)
    {
        var table = TableFile.Read(path, [.. Aliases, "from", .. Parents], options, cancellation);
        if (!table.Has([.. Firms, "to"]))
            throw new NotfException($"{path}: expected the columns alias and name, or name and parent.");

        var isDated = table.Has(Firms) && table.Has(Parents) && OwnerTable.IsDated(table);
        var (links, owners) = (new List<NameLink>(), new List<OwnerRow>());
        var earlier = new Dictionary<(string, bool), (string Target, string Place)>();
        foreach (var row in table.Rows)
        {
            foreach (var link in LinksIn(row, isDated, $"{path}: {row.Place}: "))
            {
                if (isDated && link.IsRollUp)
                {
                    owners.Add(OwnerTable.Read(row, link.Name, link.Target, path));
                    continue;
                }

                var (key, target) = ((NameKeys.Institution(link.Name), link.IsRollUp), NameKeys.Institution(link.Target));
                if (!earlier.TryAdd(key, (target, row.Place)) && earlier[key].Target != target)
                {
                    throw new NotfException(
                        $"{link.Place}\"{link.Name}\" goes to another firm on {earlier[key].Place}. Nothing was imported.");
                }

                links.Add(link);
            }
        }

        return new(links, table.Notes) { Owners = owners };
    }

    private static IEnumerable<NameLink> LinksIn(TableRecord row, bool isDated, string place)
    {
        string[] firms = [.. Firms, "to"];
        var (aliases, names, parents) = (row.Values(isDated ? Aliases : [.. Aliases, "from"]), row.Names(firms), row.Names(Parents));
        var problem = row.Problem
            ?? (row.Text(firms) is null ? "the name is blank"
                : names.Count > 1 && aliases.Count > 0 ? "an alias goes to a list of names"
                : parents.Count > 1 ? "the parent is a list, and a firm has one parent"
                : aliases.Find(Dates.LooksLikeDate) is { } date ? $"\"{date}\" is a date and no alias; dates go with a column parent"
                : null);
        return problem is not null ? throw new NotfException($"{place}{problem}. Nothing was imported.") : names.SelectMany(name =>
            aliases.Select(alias => new NameLink(alias, name, IsRollUp: false, place))
                .Concat(parents.Select(parent => new NameLink(name, parent, IsRollUp: true, place))));
    }
}
