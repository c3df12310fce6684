using Notf.Common;
using Notf.Db;
using Notf.Ingest;
using Notf.Names;
using Notf.Worker.Cli;

namespace Notf.Worker.Commands;

/// <summary>A change to sources or names between runs.</summary>
internal static class InputChange
{
    public const string WhereItShows = "The views of the inputs and names show this now; the next run takes it into the results.";

    /// <summary>Makes it whole or not at all, brings the names up to date, and then prints the lines that it returned.</summary>
    public static ExitCode Make(Invocation invocation, Func<Database, List<string>> change, bool mayCreate = false)
    {
        using var database = mayCreate ? invocation.OpenDatabase() : invocation.OpenExistingDatabase();
        using var hold = invocation.HoldDatabase();
        using var transaction = database.Write();
        var lines = change(database);
        Ingestor.Refresh(database, new RoleVocabulary(invocation.Settings.Ingest.Roles));
        transaction.Commit();
        lines.ForEach(Terminal.Line);
        Terminal.Line(WhereItShows);
        return ExitCode.Done;
    }
}
