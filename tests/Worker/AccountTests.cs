using Notf.Db;

namespace Notf.Worker.Tests;

/// <summary>The job and an analyst as two accounts of one group. They are bare numbers, so the machine is not changed.</summary>
public sealed class AccountTests : IDisposable
{
    private const string Owner = "61001";
    private const string Analyst = "61002";
    private const string Group = "61000";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void An_analyst_can_query_and_leaves_nothing_that_stops_the_job()
    {
        SetUp();
        Assert.Equal("1", Query(Analyst));
        Notf(Analyst, "export", "occurrences").Succeeded();

        // The owner's own SQLite shell removes the log as it closes, and the analyst's then makes one.
        Run("chmod", "g+w", ".");
        Query(Owner);
        Assert.Equal("1", Query(Analyst));
        Assert.Equal(Analyst, Run("stat", "-c", "%u", "notf.db-shm"));

        folder.Write("site/more.csv", Site.Header + "D2,Birch Bank,trustee\n");
        Notf(Owner, "ingest", "more.csv").Succeeded();
        Assert.Equal("2", Query(Analyst));
        Assert.Equal($"{Owner}\n{Owner}", Run("stat", "-c", "%u", "notf.db-shm", "notf.db-wal"));
    }

    [Fact]
    public void A_lock_file_of_another_account_still_locks_and_is_replaced_when_free()
    {
        SetUp();
        File.Delete(folder["site/notf.db.lock"]);
        using (RunLock.Take(folder["site/notf.db"]))
            Assert.Equal(3, Notf(Owner, "ingest", "deals.csv").ExitCode);

        Notf(Owner, "ingest", "deals.csv").Succeeded();

        Assert.Equal(Owner, Run("stat", "-c", "%u", "notf.db.lock"));
    }

    private static bool IsInstalled(string program) =>
        Environment.GetEnvironmentVariable("PATH")!.Split(':').Any(place => File.Exists(Path.Combine(place, program)));

    private void SetUp()
    {
        Assert.SkipUnless(
            OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess && IsInstalled("setpriv") && IsInstalled("sqlite3"),
            "Changes account, which takes root, setpriv and sqlite3.");
        folder.Write("site/deals.csv", Site.Header + "D1,Alder Bank,trustee\n");

        // The checkout may lie in a folder that other accounts cannot enter.
        Directory.CreateDirectory(folder["bin"]);
        Run(["cp", "-r", .. Directory.GetFiles(AppContext.BaseDirectory), folder["bin"]]);
        Run("cp", "-r", Path.Combine(AppContext.BaseDirectory, "runtimes"), folder["bin"]);
        Run("chmod", "-R", "a+rX", folder.Path);
        Run("chown", "-R", $"{Owner}:{Group}", ".");
        Notf(Owner, "ingest", "deals.csv").Succeeded();
    }

    private string Run(params string[] command) =>
        ChildProcess.Run(ChildProcess.Command(folder["site"], command[0], command[1..])).Succeeded().Output.Trim();

    private ProcessResult As(string account, params string[] command) => ChildProcess.Run(
        ChildProcess.Command(
            folder["site"], "setpriv", ["--reuid", account, "--regid", Group, "--clear-groups", "env", $"HOME={folder.Path}", .. command]));

    private ProcessResult Notf(string account, params string[] arguments) => As(account, ["dotnet", folder["bin/notf.dll"], .. arguments]);

    private string Query(string account) => As(account, "sqlite3", "notf.db", "select count(*) from occurrences").Succeeded().Output.Trim();
}
