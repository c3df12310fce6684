using Notf.Common;
using Notf.Common.Inputs;
using Notf.Db;
using Notf.Db.Runs;
using Notf.Db.Sources;

namespace Notf.Ingest;

/// <summary>Raises a cause of attention for each input that an ingest could not store, and ends those that are gone.</summary>
internal static class InputAttention
{
    /// <param name="paths">What the ingest was given.</param>
    public static void Update(Database database, IReadOnlyList<string> paths, IReadOnlyList<FileResult> results, TimeProvider clock)
    {
        var standing = Attention.All(database).FindAll(cause => cause.Subject.Length > 0);
        var raised = results.Where(
            result => result is { Outcome: IngestOutcome.Failed } or { Outcome: IngestOutcome.Empty, FollowsStored: true })
            .Where(result => result.Path is not ("" or InputFile.StandardInput))
            .Select(result => new Attention(
                Path.Exists(result.Path) ? Attention.NotStored : Attention.Missing, result.Path, result.Problem!, Timestamp.Now(clock)))
            .ToList();
        if (standing.Count + raised.Count == 0)
            return;

        var outcomes = results.DistinctBy(result => result.Path).ToDictionary(result => result.Path, result => result.Outcome);
        var folders = paths.Where(Directory.Exists)
            .Select(folder => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)) + Path.DirectorySeparatorChar).ToList();
        var again = raised.Select(cause => (cause.Cause, cause.Subject)).ToHashSet();
        using var transaction = database.WriteBookkeeping();
        InputCauses.ClearOutdated(database);
        foreach (var cause in standing.Where(cause => !again.Contains((cause.Cause, cause.Subject)) && IsOver(cause)))
            cause.Clear(database);
        raised.ForEach(cause => cause.Raise(database));
        transaction.Commit();

        bool IsOver(Attention cause) => cause.Cause switch
        {
            Attention.Missing => paths.Count > 0 || Path.Exists(cause.Subject),
            Attention.NotStored when outcomes.TryGetValue(cause.Subject, out var outcome) => outcome != IngestOutcome.Deferred,
            Attention.NotStored or Attention.AllRejected => !outcomes.ContainsKey(cause.Subject) && IsNoLongerInput(cause.Subject),
            _ => false,
        };

        // A file that a listed folder did not yield is now ignored.
        bool IsNoLongerInput(string path) =>
            folders.Exists(folder => (path + Path.DirectorySeparatorChar).StartsWith(folder, StringComparison.Ordinal))
                || !Path.Exists(path);
    }
}
