namespace Notf.Db;

internal static class Schema
{
    public static void Ensure(Database database)
    {
        if (database.Number("select count(*) from sqlite_schema") == 0)
        {
            database.Execute("pragma journal_mode = wal");
            database.Context.Database.EnsureCreated();
        }

        ViewDefinitions.Refresh(database);
    }
}
