using System.CommandLine;
using Notf.Common;
using Notf.Db;
using Notf.Worker.Cli;

namespace Notf.Worker.Commands;

internal static class RestoreCommand
{
    public static NotfCommand Create()
    {
        var copy = new Argument<string>("COPY") { Description = "A backup of the database" };
        var wait = new WaitOption();
        var command = new NotfCommand(
            "restore",
            "Check a backup and put it in place, keeping what it replaces. The worker and the server may stay up.",
            "notf restore backups/friday.db") { copy, wait };
        return command.Does(invocation =>
        {
            var (settings, path) = (invocation.Settings, invocation.Parsed.GetRequiredValue(copy));
            using var hold = wait.HoldDatabase(invocation);
            var lockWait = TimeSpan.FromSeconds(settings.LockWaitSeconds);
            var kept = new Restore(settings.Db, lockWait, invocation.Clock, invocation.Cancellation).From(path);
            Terminal.Line($"Restored {Path.GetFullPath(settings.Db)} from {path}.");
            if (kept is not null)
                Terminal.Line($"What it replaced is kept as {kept}");
            Terminal.Line("The next job reads again what the inbox has gained since, and writes the pages; `notf report` writes them now.");
            return ExitCode.Done;
        });
    }
}
