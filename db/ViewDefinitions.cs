using System.Security.Cryptography;
using System.Text;
using Notf.Common;

namespace Notf.Db;

/// <summary>The views, one embedded .sql file each. They hold no data, so they are simply made again when their text changes.</summary>
internal static class ViewDefinitions
{
    private const string Prefix = "views/";

    public static IReadOnlyDictionary<string, string> All { get; } = Load();

    public static void Refresh(Database database)
    {
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(All.Values))));
        var present = database.Query("select name from sqlite_schema where type = 'view'", row => row.Text("name")).ToHashSet();
        if (database.GetState("views") == hash && present.IsSupersetOf(All.Keys))
            return;

        using var transaction = database.Write();
        foreach (var name in database.GetState("view_names")?.Split(' ') ?? [])
            database.Execute($"drop view if exists {name}");
        foreach (var (name, sql) in All)
        {
            if (database.Text("select type from sqlite_schema where name = ? collate nocase", name) is { } type)
            {
                throw new NotfException(
                    $"{database.Path} has a {type} of your own named {name}, which this Notf needs for a view. Rename yours.");
            }

            database.Execute(sql);
        }

        database.SetState("view_names", string.Join(' ', All.Keys));
        database.SetState("views", hash);
        transaction.Commit();
    }

    private static SortedDictionary<string, string> Load()
    {
        var assembly = typeof(ViewDefinitions).Assembly;
        var views = new SortedDictionary<string, string>(StringComparer.Ordinal);
        foreach (var resource in assembly.GetManifestResourceNames().Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)))
            views[resource[Prefix.Length..]] = assembly.ReadText(resource);
        return views;
    }
}
