using System.CommandLine;
using Notf.Common;
using Notf.Db;
using Notf.Worker.Cli;

namespace Notf.Worker.Commands;

internal static class BackupCommand
{
    public static NotfCommand Create()
    {
        var target = new Argument<string?>("PATH")
        {
            Description = "A file, or a folder for a dated file [default: backups/ beside the database]",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var force = new Option<bool>("--force") { Description = "Replace the file if it exists" };
        return new NotfCommand(
            "backup", "Make a consistent copy of the database, also while the worker runs.", "notf backup backups/friday.db")
            { target, force }
            .Does(invocation =>
            {
                using var database = invocation.OpenExistingDatabase();
                var path = Path.GetFullPath(
                    invocation.Parsed.GetValue(target) ?? Path.Combine(Path.GetDirectoryName(database.Path)!, "backups/"));
                var name = $"{Path.GetFileNameWithoutExtension(database.Path)}-{invocation.Clock.GetUtcNow():yyyyMMdd-HHmmss}.db";
                if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
                    path = Path.Combine(path, name);

                invocation.Guard().Check(path, mayReplaceBackup: true);
                if (WriteAheadLog.IsInUse(path))
                    throw new NotfException($"{path} belongs to a database in use. Choose another name.", ExitCode.Usage);
                if (File.Exists(path) && !invocation.Parsed.GetValue(force))
                    throw new NotfException($"{path} exists. Choose another name, or add --force.");

                Backup.Write(database, path, invocation.Parsed.GetValue(force));
                Terminal.Line(path);
                return ExitCode.Done;
            });
    }
}
