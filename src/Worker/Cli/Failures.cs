using Microsoft.Data.Sqlite;
using Notf.Common;
using SQLitePCL;

namespace Notf.Worker.Cli;

/// <summary>Puts failures into users' words. Only a fault in Notf itself gets a stack trace.</summary>
internal static class Failures
{
    public static bool IsCancellation(Exception failure) =>
        Unwrap(failure) is OperationCanceledException or SqliteException { SqliteErrorCode: raw.SQLITE_INTERRUPT };

    public static string Describe(Exception failure, string? database) =>
        Plain(failure, database) ?? $"Notf has a fault: {failure.Message}";

    public static void Log(Exception failure, string? database)
    {
        foreach (var line in Describe(failure, database).Split('\n'))
            Logging.Error(line, Plain(failure, database) is null ? failure : null);
    }

    /// <summary>Whatever broke the job may break this too, and must not hide the first cause.</summary>
    public static bool TryToRecord(Action record)
    {
        try
        {
            record();
            return true;
        }
        catch (Exception failure)
        {
            Logging.Warn($"The failure could not be recorded in full: {failure.Message}");
            return false;
        }
    }

    private static string? Plain(Exception failure, string? database) => Unwrap(failure) switch
    {
        _ when IsCancellation(failure) => "Stopped on request. What was published before is unchanged.",
        SqliteException { SqliteErrorCode: raw.SQLITE_FULL } => $"{database}: the disk is full.",
        SqliteException { SqliteErrorCode: raw.SQLITE_IOERR } => $"{database}: reading or writing failed; the disk may be full or faulty.",
        SqliteException { SqliteErrorCode: raw.SQLITE_BUSY or raw.SQLITE_LOCKED } => $"{database} is locked by another program.",
        SqliteException { SqliteErrorCode: raw.SQLITE_CORRUPT } => $"{database} is damaged. Restore it from a backup.",
        SqliteException { SqliteErrorCode: raw.SQLITE_CANTOPEN or raw.SQLITE_READONLY or raw.SQLITE_PERM } =>
            $"{database} cannot be opened for writing. Check the path, and the permissions of the file and its folder.",
        OutOfMemoryException => "The machine ran out of memory.",
        (NotfException or IOException or UnauthorizedAccessException) and var known => known.Message,
        _ => null,
    };

    private static Exception Unwrap(Exception failure) =>
        failure is AggregateException { InnerException: { } inner } ? Unwrap(inner) : failure;
}
