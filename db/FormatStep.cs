using Microsoft.EntityFrameworkCore;

namespace Notf.Db;

internal sealed record FormatStep(string Id, Func<Database, string> Script)
{
    public static IReadOnlyList<FormatStep> All { get; } =
    [
        new("Format1", database => database.Context.Database.GenerateCreateScript() + "create table __EFMigrationsHistory (MigrationId, ProductVersion);"),
    ];
}
