using Microsoft.Data.Sqlite;

namespace Notf.Db;

internal static class SqliteFile
{
    /// <summary>A plain connection, which neither checks nor upgrades the file.</summary>
    public static SqliteConnection Open(string path, SqliteOpenMode mode)
    {
        var options = new SqliteConnectionStringBuilder { DataSource = Path.GetFullPath(path), Mode = mode, Pooling = false };
        var connection = new SqliteConnection(options.ToString());
        connection.Open();
        return connection;
    }
}
