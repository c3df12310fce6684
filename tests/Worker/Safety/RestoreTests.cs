using Microsoft.Data.Sqlite;
using Notf.Common;
using Notf.Db;
using SQLitePCL;

namespace Notf.Worker.Tests.Safety;

/// <summary>The backup says "friday", and the database "monday".</summary>
public sealed class RestoreTests : IDisposable
{
    private readonly Site site = Site.WithEmptyDatabase();

    public RestoreTests()
    {
        using var database = Database.Open(site.Db);
        Note(database, "friday");
        Backup.Write(database, Copy, overwrite: false);
        Note(database, "monday");
    }

    private string Copy => site.Folder["copy.db"];

    [Fact]
    public void An_open_connection_goes_on_in_the_restored_database_and_what_was_replaced_can_be_restored()
    {
        var copy = File.ReadAllBytes(Copy);
        using var open = Database.Open(site.Db);
        Note(open, "tuesday");

        var kept = RestoreFrom(Copy)!;

        Assert.Equal("friday", open.GetState("day"));
        Note(open, "wednesday");
        Assert.Equal("wednesday", DayIn(site.Db));
        Assert.Equal("wednesday", DayIn(RestoreFrom(kept)!));
        Assert.Equal("tuesday", open.GetState("day"));
        Assert.Equal(copy, File.ReadAllBytes(Copy));
        Assert.Empty(Directory.GetFileSystemEntries(site.Folder.Path, ".*"));
    }

    [Fact]
    public void A_copy_with_an_earlier_releases_page_size_is_restored_under_an_open_connection()
    {
        using (var copy = SqliteFile.Open(Copy, SqliteOpenMode.ReadWrite))
            Assert.Equal(raw.SQLITE_OK, raw.sqlite3_exec(copy.Handle, "pragma journal_mode = delete; pragma page_size = 4096; vacuum"));
        using var open = Database.Open(site.Db);
        Assert.NotEqual(4096, open.Number("pragma page_size"));

        RestoreFrom(Copy);

        Assert.Equal("friday", open.GetState("day"));
        Note(open, "wednesday");
        Assert.Equal(("wednesday", "ok"), (DayIn(site.Db), site.One("pragma integrity_check")));
    }

    [Theory]
    [InlineData("cut", "cut short")]
    [InlineData("page", "damaged")]
    [InlineData("text", "no database")]
    [InlineData("empty", "not a Notf database")]
    [InlineData("newer", "newer Notf")]
    public void An_unfit_copy_changes_nothing(string fault, string cause)
    {
        Damage(Copy, fault);

        Assert.Contains(cause, Assert.Throws<NotfException>(() => RestoreFrom(Copy)).Message);
        Assert.Equal("monday", DayIn(site.Db));
        Assert.Empty(Directory.GetFiles(site.Folder.Path, "*.bak"));
    }

    [Theory]
    [InlineData("cut")]
    [InlineData("page")]
    [InlineData("text")]
    [InlineData("empty")]
    [InlineData("newer")]
    [InlineData("gone")]
    public void A_database_in_any_state_is_replaced_and_kept(string fault)
    {
        Damage(site.Db, fault);

        var kept = RestoreFrom(Copy);

        Assert.Equal(("friday", "ok"), (DayIn(site.Db), site.One("pragma integrity_check")));
        Assert.Equal(fault != "gone", File.Exists(kept));
    }

    [Fact]
    public void A_restore_waits_for_no_run_unless_told_to()
    {
        using var run = RunLock.Take(site.Db);

        Assert.Equal(3, site.Try("restore", Copy).ExitCode);
        Assert.Equal("monday", DayIn(site.Db));
    }

    [Theory]
    [InlineData("all moved away")]
    [InlineData("renamed over")]
    [InlineData("copied over")]
    public void A_write_is_not_acknowledged_once_the_file_was_replaced_by_hand(string how)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows does not let an open database be replaced.");
        using (var open = Database.Open(site.Db))
        {
            using var transaction = open.Write();
            open.SetState("day", "tuesday");
            ByHand.Replace(site, Copy, how);

            Assert.Contains("notf restore", Assert.Throws<NotfException>(transaction.Commit).Message);
            Assert.Throws<NotfException>(open.Write);
        }

        // An overwritten file still has the old log beside it.
        if (how == "copied over")
            RestoreFrom(Copy);
        Assert.Equal(("friday", "ok"), (DayIn(site.Db), site.One("pragma integrity_check")));
    }

    public void Dispose() => site.Dispose();

    private static void Note(Database database, string day)
    {
        using var transaction = database.Write();
        database.SetState("day", day);
        transaction.Commit();
    }

    private static string? DayIn(string path)
    {
        using var database = Database.Open(path);
        return database.GetState("day");
    }

    private static void Damage(string path, string fault)
    {
        var bytes = File.ReadAllBytes(path);
        File.Delete(path);
        if (fault == "page")
            bytes.AsSpan(4096, 4096).Fill(0xEE);

        // The last byte of user_version.
        if (fault == "newer")
            bytes[63] = 99;
        bytes = fault switch { "cut" => bytes[..(bytes.Length / 2)], "text" => "flag_id,kind\n"u8.ToArray(), "empty" => [], _ => bytes };
        if (fault != "gone")
            File.WriteAllBytes(path, bytes);
    }

    private string? RestoreFrom(string copy) => new Restore(site.Db, TimeSpan.FromSeconds(30), TimeProvider.System, default).From(copy);
}
