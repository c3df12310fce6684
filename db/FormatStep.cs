using System.Reflection;
using Microsoft.EntityFrameworkCore.Migrations;
using Notf.Common;

namespace Notf.Db;

/// <summary>One migration, as SQL. A file's format version is the number of steps it has had.</summary>
internal sealed record FormatStep(string Id, Func<string> Script)
{
    private static readonly Assembly Assembly = typeof(FormatStep).Assembly;

    /// <summary>
    /// Migrations/NAME/tables.sql is the script that EF writes for the migration; asking EF for it would add a
    /// second to every new database.
    /// The files *.before.sql and *.after.sql beside it carry rows across the change of tables.
    /// </summary>
    public static IReadOnlyList<FormatStep> All { get; } =
    [
        .. Assembly.GetTypes().Select(type => type.GetCustomAttribute<MigrationAttribute>()?.Id).OfType<string>()
            .Order(StringComparer.Ordinal)
            .Select(id => new FormatStep(id, () => Scripts(id, "before") + Scripts(id, "tables") + Scripts(id, "after"))),
    ];

    public static string Scripts(string id, string ending) => string.Concat(Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith($"Notf.Db.Migrations.{id.Split('_')[1]}.", StringComparison.Ordinal)
            && name.EndsWith($".{ending}.sql", StringComparison.Ordinal))
        .Order(StringComparer.Ordinal)
        .Select(name => Assembly.ReadText(name) + '\n'));
}
