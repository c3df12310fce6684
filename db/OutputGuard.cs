using System.Text.RegularExpressions;
using Microsoft.Data.Sqlite;
using Notf.Common;
using Notf.Common.Inputs;
using SQLitePCL;

namespace Notf.Db;

/// <summary>Keeps what a command writes off the database, its side files, the backups and the inputs, by whatever path.</summary>
internal sealed partial class OutputGuard(string databasePath)
{
    // Some disks ignore case, and the name of a file that is still to come cannot be tried out.
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    // These still lead to the inputs after the whole site has been moved.
    private const string RelativePaths = "select relative_path from notf_feed_path where relative_path is not null";

    /// <summary>Files, and folders of files, that are inputs although the database may not know them yet.</summary>
    public IReadOnlyList<string> Inputs { get; init; } = [];

    /// <summary>Notf's own folders, which hold no inputs although they may lie in a folder of inputs.</summary>
    public IReadOnlyList<string> OwnFolders { get; init; } = [];

    /// <exception cref="NotfException">Writing or deleting this file would lose data.</exception>
    public void Check(string path, bool mayReplaceBackup = false)
    {
        if (WhatIsAt(RealPath.Of(path), mayReplaceBackup) is { } kept)
            throw new NotfException($"{path} is {kept}, and was left as it is. Choose another name.", ExitCode.Usage);
    }

    public bool IsDatabase(string path) => AreOneFile(RealPath.Of(path), RealPath.Of(databasePath));

    private static bool AreOneFile(string real, string other) => real.Equals(other, AnyCase)
        || (FileStamp.Of(new FileInfo(real)) is { } stamp && stamp == FileStamp.Of(new FileInfo(other))
            && Path.GetFileName(real).Equals(Path.GetFileName(other), AnyCase));

    private static bool IsInside(string real, string folder) =>
        real.StartsWith(RealPath.Of(folder).TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar, AnyCase);

    private static IEnumerable<string> LinksIn(string folder) => new DirectoryInfo(folder)
        .EnumerateFileSystemInfos("*", new EnumerationOptions { IgnoreInaccessible = true })
        .SelectMany(entry => entry.LinkTarget is not null ? [entry.FullName] : entry is DirectoryInfo ? LinksIn(entry.FullName) : []);

    /// <summary>Pipes and devices have no length, and so are never opened.</summary>
    private static bool IsSqlite(string real)
    {
        var mark = "SQLite format 3\0"u8;
        if (new FileInfo(real) is not { Exists: true } file || file.Length < mark.Length || !FileAccessRights.CanRead(real))
            return false;
        using var stream = new FileStream(real, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        Span<byte> head = stackalloc byte[mark.Length];
        return head[..stream.Read(head)].SequenceEqual(mark);
    }

    [GeneratedRegex(@"(-wal|-shm|-journal|(\.edgar)?\.lock|\.failed|\.(format|replaced)-[\d-]+\.bak)\z", RegexOptions.IgnoreCase)]
    private static partial Regex SideFileEnding();

    /// <summary>The database is told by its name before any file is opened: closing it would drop this process's locks on it.</summary>
    private string? WhatIsAt(string real, bool mayReplaceBackup)
    {
        if (IsDatabase(real))
            return "the database";
        if (SideFileEnding().Match(real) is { Success: true } ending && real[..ending.Index] is var owner
            && (IsDatabase(owner) || IsSqlite(RealPath.Of(owner))))
        {
            return $"a file that belongs to the database {owner}";
        }

        if (!File.Exists(real))
            return null;
        if (IsSqlite(real))
            return mayReplaceBackup ? null : "a backup or another database";
        return IsInput(real) ? "an input" : null;
    }

    private bool IsInput(string real)
    {
        var folders = Inputs.Where(Directory.Exists).ToList();
        var ownFolders = OwnFolders.Where(own => IsInside(real, own)).ToList();
        if (folders.Exists(folder => IsInside(real, folder) && !ownFolders.Exists(own => IsInside(RealPath.Of(own), folder))))
            return true;

        // A link in the inbox makes an input of a file that lies elsewhere. Stamps are compared first, being cheaper than paths.
        var links = folders.SelectMany(LinksIn).ToList();
        var stamp = FileStamp.Of(new FileInfo(real));
        return links.Exists(link => IsInside(real, link)) || Inputs.Concat(links).Concat(StoredInputs())
            .Any(input => FileStamp.Of(new FileInfo(input)) == stamp && AreOneFile(real, RealPath.Of(input)));
    }

    /// <summary>Asks without <see cref="Database"/>, which would create or upgrade the file for a command that does not use it.</summary>
    private List<string> StoredInputs()
    {
        List<string> paths = [];
        if (!File.Exists(databasePath))
            return paths;
        var home = Path.GetDirectoryName(Path.GetFullPath(databasePath))!;
        try
        {
            using var connection = SqliteFile.Open(databasePath, SqliteOpenMode.ReadOnly);
            foreach (var sql in (string[])["select source from sources", "select path from notf_feed_path", RelativePaths])
            {
                using var command = new SqliteCommand(sql, connection);
                using var rows = command.ExecuteReader();
                while (rows.Read())
                    paths.Add(Path.Combine(home, rows.GetString(0)));
            }
        }
        catch (SqliteException failure) when (failure.SqliteErrorCode is raw.SQLITE_ERROR or raw.SQLITE_NOTADB)
        {
            // An older format lacks the later tables, and a file that is not ours has none.
        }

        return paths;
    }
}
