using System.Runtime.InteropServices;
using Notf.Common;
using SQLitePCL;

namespace Notf.Db;

/// <summary>Notices that the file was moved, deleted or overwritten under a connection, whose writes would then be lost.</summary>
internal static class ReplacedFile
{
    private const int FilePointer = 7;
    private const int HasMoved = 20;

    // This byte of the header is 2 in a file that has a write-ahead log, and 1 in a backup.
    private const int WriteVersionOffset = 18;
    private const byte WithLog = 2;

    private delegate int ReadMethod(nint file, out byte value, int count, long offset);

    /// <summary>To be called outside a transaction: before a write begins, and before anybody is told that it is committed.</summary>
    public static void Check(Database database)
    {
        var connection = database.Connection.Handle!;
        if (FileControl(connection, 0, HasMoved, out var moved) == raw.SQLITE_OK && (int)moved != 0)
        {
            // The log may have been left beside the new file, which it would damage. This empties it into the old one.
            raw.sqlite3_exec(connection, "pragma wal_checkpoint(truncate)");
            throw new NotfException(
                $"{database.Path} was moved or replaced while Notf had it open, so this change is not in the file that is there now. "
                + "Make it again. `notf restore` puts a backup in place safely.");
        }

        if (WriteVersion(connection) != WithLog)
        {
            throw new NotfException(
                $"{database.Path} was overwritten while Notf had it open, so this change is not recorded. "
                + "Put the backup in place with `notf restore`, and make the change again.");
        }
    }

    /// <summary>Reads through SQLite's own descriptor, since closing another would drop its locks.</summary>
    private static byte WriteVersion(sqlite3 connection)
    {
        _ = FileControl(connection, 0, FilePointer, out var file);

        // sqlite3_io_methods starts with iVersion, xClose and xRead.
        var read = Marshal.GetDelegateForFunctionPointer<ReadMethod>(Marshal.ReadIntPtr(Marshal.ReadIntPtr(file), 2 * nint.Size));
        return read(file, out var version, 1, WriteVersionOffset) == raw.SQLITE_OK ? version : default;
    }

    [DllImport("e_sqlite3", EntryPoint = "sqlite3_file_control")]
    private static extern int FileControl(sqlite3 connection, nint schema, int operation, out nint value);
}
