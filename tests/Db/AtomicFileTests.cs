using Notf.Common;

namespace Notf.Db.Tests;

public sealed class AtomicFileTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_write_that_fails_leaves_the_old_file_and_no_draft()
    {
        var path = folder.Write("a.txt", "old");

        Assert.Throws<IOException>(() => AtomicFile.Write(path, stream =>
        {
            stream.Write("new"u8);
            throw new IOException();
        }));

        Assert.Equal(["old"], Directory.GetFiles(folder.Path).Select(File.ReadAllText));
    }

    [Theory]
    [InlineData(UnixFileMode.UserRead | UnixFileMode.UserWrite)]
    [InlineData(UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead)]
    public void A_backup_and_the_log_are_as_private_as_the_database(UnixFileMode mode)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no file modes.");
        if (OperatingSystem.IsWindows())
            return;
        Database.Open(folder["notf.db"]).Dispose();
        File.SetUnixFileMode(folder["notf.db"], mode);

        using (var database = Database.Open(folder["notf.db"]))
            Backup.Write(database, folder["copy.db"], overwrite: false);

        foreach (var name in new[] { "copy.db", "notf.db-wal", "notf.db-shm" })
            Assert.Equal(mode, File.GetUnixFileMode(folder[name]));
    }
}
