using Notf.Common;
using Notf.Db;

namespace Notf.Worker.Tests.Safety;

/// <summary>A site that has been moved since it read deals.csv, with backups, an inbox, and links to all of them.</summary>
public sealed class LinkedSite : IDisposable
{
    public LinkedSite()
    {
        using (var database = Database.Open(Site.Db))
            Backup.Write(database, Site.Folder["backups/friday.csv"], overwrite: false);
        foreach (var name in (string[])["inbox/new.csv", "inbox/pages/index.html", "elsewhere/linked.csv", "old-export.csv"])
            Site.Folder.Write(name, Site.Header);
        if (OperatingSystem.IsWindows())
            return;
        (string Name, string Target)[] links =
        [
            ("here", "."), ("to-db.csv", "here/notf.db"), ("to-journal.csv", "notf.db-journal"), ("up", "backups/../inbox/.."),
            ("inbox/link.csv", "../elsewhere/linked.csv"), ("circle", "circle"),
        ];
        foreach (var (name, target) in links)
            File.CreateSymbolicLink(Site.Folder[name], target);
    }

    internal Site Site { get; } = Site.WithMarket();

    public void Dispose() => Site.Dispose();
}

public sealed class OutputGuardTests(LinkedSite linked) : IClassFixture<LinkedSite>
{
    private readonly Site site = linked.Site;

    private OutputGuard Guard =>
        new(site.Folder["here/notf.db"]) { Inputs = [site.Folder["inbox"]], OwnFolders = [site.Folder["inbox/pages"]] };

    [Theory]
    [InlineData("notf.db", "the database")]
    [InlineData("here/here/notf.db", "the database")]
    [InlineData("inbox/../NOTF.DB", "the database")]
    [InlineData("to-db.csv", "the database")]
    [InlineData("up/notf.db-wal", "belongs to the database")]
    [InlineData("Notf.db-SHM", "belongs to the database")]
    [InlineData("to-journal.csv", "belongs to the database")]
    [InlineData("notf.db.lock", "belongs to the database")]
    [InlineData("notf.db.format-2.bak", "belongs to the database")]
    [InlineData("backups/friday.csv-wal", "belongs to the database")]
    [InlineData("here/backups/friday.csv", "a backup")]
    [InlineData("here/deals.csv", "an input")]
    [InlineData("up/inbox/new.csv", "an input")]
    [InlineData("elsewhere/linked.csv", "an input")]
    public void No_path_leads_to_what_must_be_kept(string path, string what)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");

        Assert.Contains(what, Assert.Throws<NotfException>(() => Guard.Check(site.Folder[path])).Message);
    }

    [Theory]
    [InlineData("old-export.csv")]
    [InlineData("notf.db.csv")]
    [InlineData("new/folder/flags.csv")]
    [InlineData("inbox/pages/index.html")]
    [InlineData("circle/flags.csv")]
    [InlineData("/dev/null")]
    public void Other_files_may_be_written(string path) => Assert.Null(Record.Exception(() => Guard.Check(site.Folder[path])));

    [Theory]
    [InlineData("export flags --format csv --output here/notf.db", "notf.db")]
    [InlineData("backup here/deals.csv --force", "deals.csv")]
    public void Commands_ask_the_guard(string command, string file)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        var before = File.ReadAllBytes(site.Folder[file]);

        Assert.Equal(2, site.Try(command.Split(' ')).ExitCode);
        Assert.Equal(before, File.ReadAllBytes(site.Folder[file]));
    }
}
