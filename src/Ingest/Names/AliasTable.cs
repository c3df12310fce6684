using Notf.Db;
using Notf.Ingest.Tables;

namespace Notf.Ingest.Names;

/// <summary>Reads a table of aliases (alias, name), of parents (name, parent), or of both.</summary>
internal static class AliasTable
{
    private static readonly string[] AliasHeaders = ["alias", "spelling", "variant", "from"];
    private static readonly string[] NameHeaders = ["canonical", "canonical name", "name", "institution", "affiliate", "subsidiary", "to"];
    private static readonly string[] ParentHeaders = ["parent", "parent name", "group"];

    /// <exception cref="NotfException">A row is bad or contradicts another.</exception>
    public static List<NameLink> Read(string path, string? encoding, CancellationToken cancellation)
    {
        var table = PlainTable.Read(path, [.. AliasHeaders, .. ParentHeaders], encoding, cancellation);
        var (alias, name, parent) = (table.Column(AliasHeaders), table.Column(NameHeaders), table.Column(ParentHeaders));
        if (name < 0)
            throw new NotfException($"{path}: line {table.Header.Line}: expected the columns alias and name, or name and parent.");

        var links = new List<NameLink>();
        var earlier = new Dictionary<(string, bool), (string Target, int Line)>();
        foreach (var row in table.Rows)
        {
            var place = $"{path}: line {row.Line}: ";
            if (ProblemWith(row, table.Header, name) is { } problem)
                throw new NotfException($"{place}{problem}. Nothing was imported.");

            NameLink[] stated = [new(row[alias], row[name], IsRollUp: false, place), new(row[name], row[parent], IsRollUp: true, place)];
            foreach (var link in stated.Where(link => link.Name.Length > 0 && link.Target.Length > 0))
            {
                var (key, target) = ((NameKeys.Institution(link.Name), link.IsRollUp), NameKeys.Institution(link.Target));
                if (!earlier.TryAdd(key, (target, row.Line)) && earlier[key].Target != target)
                    throw new NotfException($"{place}\"{link.Name}\" goes to another firm on line {earlier[key].Line}. Nothing was imported.");
                links.Add(link);
            }
        }

        return links;
    }

    private static string? ProblemWith(Row row, Row header, int name) => row.Problem
        ?? (row.Cells.Length > header.Cells.Length ? "the row has more fields than the header; a name that holds the delimiter needs quotes"
            : row[name].Length == 0 ? "the name is blank"
            : null);
}
