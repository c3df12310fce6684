using System.Reflection;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;

namespace Notf.Db;

/// <summary>One migration, as SQL. A file's format version is the number of steps it has had.</summary>
internal sealed record FormatStep(string Id, Func<Database, string> Script)
{
    /// <summary>Found without EF's services, which only a file that needs a step should wait for.</summary>
    public static IReadOnlyList<FormatStep> All { get; } = FromMigrations(
        [.. typeof(FormatStep).Assembly.GetTypes().Select(type => type.GetCustomAttribute<MigrationAttribute>()?.Id).OfType<string>().Order(StringComparer.Ordinal)]);

    private static FormatStep[] FromMigrations(string[] ids) =>
    [
        .. ids.Select((id, index) => new FormatStep(
            id,
            database => database.Context.GetService<IMigrator>().GenerateScript(ids.ElementAtOrDefault(index - 1), id, MigrationsSqlGenerationOptions.NoTransactions))),
    ];
}
