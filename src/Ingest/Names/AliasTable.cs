using Notf.Common;
using Notf.Names;
using Notf.Tables;

namespace Notf.Ingest.Names;

/// <summary>Reads a table of aliases (alias, name), of parents (name, parent), or of both.</summary>
internal static class AliasTable
{
    private static readonly string[] AliasHeaders = ["alias", "aliases", "spelling", "spellings", "variant", "variants", "from"];
    private static readonly string[] NameHeaders = ["canonical", "canonical name", "name", "institution", "affiliate", "subsidiary", "to"];
    private static readonly string[] ParentHeaders = ["parent", "parent name", "group"];

    /// <exception cref="NotfException">A row is bad or contradicts another.</exception>
    public static (List<NameLink> Links, IReadOnlyList<string> Notes) Read(string path, TableSettings options, CancellationToken cancellation)
    {
        var table = TableFile.Read(path, [.. AliasHeaders, .. ParentHeaders], options, cancellation);
        if (!table.Has(NameHeaders))
            throw new NotfException($"{path}: expected the columns alias and name, or name and parent.");

        var links = new List<NameLink>();
        var earlier = new Dictionary<(string, bool), (string Target, string Place)>();
        foreach (var row in table.Rows)
        {
            foreach (var link in LinksIn(row, $"{path}: {row.Place}: "))
            {
                var (key, target) = ((NameKeys.Institution(link.Name), link.IsRollUp), NameKeys.Institution(link.Target));
                if (!earlier.TryAdd(key, (target, row.Place)) && earlier[key].Target != target)
                    throw new NotfException($"{link.Place}\"{link.Name}\" goes to another firm on {earlier[key].Place}. Nothing was imported.");
                links.Add(link);
            }
        }

        return (links, table.Notes);
    }

    private static IEnumerable<NameLink> LinksIn(TableRecord row, string place)
    {
        var (aliases, names, parents) = (row.Values(AliasHeaders), row.Names(NameHeaders), row.Names(ParentHeaders));
        var problem = row.Problem
            ?? (row.Text(NameHeaders) is null ? "the name is blank"
                : names.Count > 1 && aliases.Count > 0 ? "an alias goes to a list of names"
                : parents.Count > 1 ? "the parent is a list, and a firm has one parent"
                : null);
        return problem is not null ? throw new NotfException($"{place}{problem}. Nothing was imported.") : names.SelectMany(name =>
            aliases.Select(alias => new NameLink(alias, name, IsRollUp: false, place))
                .Concat(parents.Select(parent => new NameLink(name, parent, IsRollUp: true, place))));
    }
}
