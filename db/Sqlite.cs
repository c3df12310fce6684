using System.Runtime.InteropServices;
using SQLitePCL;

namespace Notf.Db;

/// <summary>
/// SQLite's own functions for single values. The library's wrappers count references to a handle on every call, which costs more than
/// the call; the benchmark `storage` has the ratio. All but a step return at once, so they also skip the transition out of managed code.
/// </summary>
internal static class Sqlite
{
    private const string Library = "e_sqlite3";

    /// <summary>
    /// Turns off the locks that let threads share a connection, which none of ours do, and the statistics that lock every allocation.
    /// It does nothing once the process has opened a database.
    /// </summary>
    public static void TurnOffLocks()
    {
        Batteries_V2.Init();
        raw.sqlite3_config(raw.SQLITE_CONFIG_MULTITHREAD);
        raw.sqlite3_config(raw.SQLITE_CONFIG_MEMSTATUS, 0);
    }

    [DllImport(Library, EntryPoint = "sqlite3_step")]
    public static extern int Step(nint statement);

    [DllImport(Library, EntryPoint = "sqlite3_bind_int64"), SuppressGCTransition]
    public static extern int BindLong(nint statement, int parameter, long value);

    [DllImport(Library, EntryPoint = "sqlite3_bind_double"), SuppressGCTransition]
    public static extern int BindDouble(nint statement, int parameter, double value);

    [DllImport(Library, EntryPoint = "sqlite3_bind_null"), SuppressGCTransition]
    public static extern int BindNull(nint statement, int parameter);

    [DllImport(Library, EntryPoint = "sqlite3_column_type"), SuppressGCTransition]
    public static extern int ColumnType(nint statement, int column);

    [DllImport(Library, EntryPoint = "sqlite3_column_int64"), SuppressGCTransition]
    public static extern long ColumnLong(nint statement, int column);

    [DllImport(Library, EntryPoint = "sqlite3_column_double"), SuppressGCTransition]
    public static extern double ColumnDouble(nint statement, int column);
}
