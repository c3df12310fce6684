using System.Text.RegularExpressions;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Notf.Common;

namespace Notf.Db.Tests;

public sealed class FormatTests : IDisposable
{
    // What EF writes for a change that SQLite cannot make in place.
    private const string RebuildCommunities = """
        create table ef_temp as select *, 'new' as added from notf_community;
        drop table notf_community;
        alter table ef_temp rename to notf_community;
        """;

    private readonly TempFolder folder = new();

    private string Path => folder["notf.db"];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_new_file_has_a_write_ahead_log_foreign_keys_and_views_that_work()
    {
        using var database = Database.Open(Path);

        Assert.Equal("wal", database.Text("pragma journal_mode"));
        Assert.Throws<SqliteException>(() => database.Execute("insert into notf_contract_spelling (text, contract_id) values ('D1', 99)"));
        Assert.All(ViewDefinitions.All.Keys, view => Assert.Equal(0, database.Number($"select count(*) from {view}")));
    }

    [Fact]
    public void The_migrations_match_the_model()
    {
        using var database = Database.Open(Path);

        Assert.False(database.Context.Database.HasPendingModelChanges());
        Assert.Empty(database.Context.Database.GetPendingMigrations());
        foreach (var (number, step) in FormatStep.All.Index())
        {
            var script = database.Context.GetService<IMigrator>()
                .GenerateScript(FormatStep.All.ElementAtOrDefault(number - 1)?.Id, step.Id, MigrationsSqlGenerationOptions.NoTransactions);
            Assert.Equal(WithoutVersionOfEf(script), WithoutVersionOfEf(FormatStep.Scripts(step.Id, "tables")));
        }

        static string WithoutVersionOfEf(string script) => Regex.Replace(script.ReplaceLineEndings("\n").Trim(), @"'\d+\.\d+\.\d+'", "");
    }

    [Theory]
    [InlineData(false, "create table orders (id)", "is not a Notf database")]
    [InlineData(false, "pragma application_id = 7", "is not a Notf database")]
    [InlineData(true, "pragma user_version = 99", "newer Notf")]
    [InlineData(true, "insert into __EFMigrationsHistory values ('29990101000000_Future', '99')", "newer Notf")]
    public void A_foreign_or_newer_database_is_refused_untouched(bool ours, string sql, string cause)
    {
        if (ours)
            Database.Open(Path).Dispose();
        using (var connection = new SqliteConnection($"Data Source={Path};Pooling=false"))
        {
            connection.Open();
            new SqliteCommand(sql, connection).ExecuteNonQuery();
        }

        AssertRefusedUntouched(cause);
    }

    [Fact]
    public void A_file_that_is_no_database_is_refused_untouched()
    {
        folder.Write("notf.db", "contract,institution,role\nD1,Tarnwick Bank,trustee\n");

        AssertRefusedUntouched("is not a Notf database");
    }

    [Fact]
    public void A_migration_backs_up_first_and_keeps_the_analysts_tables_and_views()
    {
        using var database = OpenWithAnalystsObjects();

        Schema.Ensure(database, [.. FormatStep.All, new("Next", () => RebuildCommunities)]);

        Assert.Equal("Tarnwick as trustee, kept, new",
            database.Text("select mine.label || ', ' || note || ', ' || added from mine, notes, notf_community"));
        using var backup = Database.Open($"{Path}.format-{FormatStep.All.Count}.bak");
        Assert.Equal("Tarnwick as trustee", backup.Text("select label from mine"));
    }

    [Fact]
    public void A_migration_that_fails_changes_nothing()
    {
        using (var database = OpenWithAnalystsObjects())
        {
            Assert.Throws<SqliteException>(
                () => Schema.Ensure(database, [.. FormatStep.All, new("Next", () => "drop table notf_community; nonsense;")]));
        }

        using var reopened = Database.Open(Path);
        Assert.Equal("Tarnwick as trustee", reopened.Text("select label from mine"));
    }

    [Fact]
    public void A_dropped_view_comes_back_but_an_analysts_view_is_never_replaced()
    {
        using (var database = Database.Open(Path))
            database.Execute("drop view flags");
        using (var database = Database.Open(Path))
        {
            Assert.Equal(0, database.Number("select count(*) from flags"));

            // As if `runs` were the analyst's, and new in this version of Notf.
            database.Execute("update notf_state set value = replace(value, ' runs ', ' ') where name = 'view_names'");
            database.SetState("views", "older");
        }

        AssertRefusedUntouched("view of your own named runs");
    }

    private Database OpenWithAnalystsObjects()
    {
        var database = Database.Open(Path);
        database.Execute(
            "insert into notf_community (id, label, contracts, institutions, roles, density, first_run_id) values (1, "
                + "'Tarnwick as trustee', 1, 1, 1, 1, 1)");
        database.Execute("create table notes as select 'kept' as note");
        database.Execute("create view mine as select label from communities");
        return database;
    }

    private void AssertRefusedUntouched(string cause)
    {
        var before = File.ReadAllBytes(Path);

        Assert.Contains(cause, Assert.Throws<NotfException>(() => Database.Open(Path)).Message);

        Assert.Equal(before, File.ReadAllBytes(Path));
        Assert.Equal([Path], Directory.GetFiles(folder.Path));
    }
}
