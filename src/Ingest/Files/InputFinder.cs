using Notf.Common.Inputs;

namespace Notf.Ingest.Files;

/// <summary>Expands paths into files, each once and in a fixed order.</summary>
internal sealed class InputFinder(IngestSettings settings, string databasePath)
{
    private static readonly string[] NeverInputs =
    [
        ".*", "~*", "*~", "#*#", "*.tmp", "*.temp", "*.part", "*.partial", "*.filepart", "*.crdownload", "*.download", "*.swp", "*.bak",
        "*.lock", "*-wal", "*-shm", "*-journal", "Thumbs.db", "desktop.ini", "__MACOSX", "notf.json",
        "_SUCCESS", "_metadata", "_common_metadata", "_started_*", "_committed_*", "_temporary",
    ];

    private static readonly string[] DatabaseEndings = ["", "-wal", "-shm", ".lock"];

    private readonly HashSet<string> ownPaths = [.. settings.OwnPaths.Select(FullPath)];
    private readonly string database = Links.Target(new FileInfo(databasePath)).FullName;
    private readonly FilePattern[] ignored = [.. NeverInputs.Concat(settings.Ignore).Select(pattern => new FilePattern(pattern))];
    private readonly HashSet<string> visited = [];

    public IEnumerable<InputFile> Find(IEnumerable<string> paths) => paths.SelectMany(Expand).DistinctBy(file => file.Path);

    private static string FullPath(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    private IEnumerable<InputFile> Expand(string path)
    {
        if (path == "-")
            return [new(InputFile.StandardInput, Named: true)];
        if (Directory.Exists(path))
            return Walk(new DirectoryInfo(FullPath(path)));
        if (!File.Exists(path))
            return [new(path.Length == 0 ? path : FullPath(path), Named: true, "no such file or folder")];
        return [new(FullPath(path), Named: true, IsDatabase(new FileInfo(path)) ? "this is the database itself" : null)
        { Listed = FileStamp.Of(new FileInfo(path)) }];
    }

    private IEnumerable<InputFile> Walk(DirectoryInfo folder)
    {
        if (!visited.Add(FullPath(Links.Target(folder).FullName)))
            return [];
        try
        {
            return folder.GetFileSystemInfos().Where(IsInput).OrderBy(entry => entry.Name, StringComparer.Ordinal)
                .SelectMany(entry => entry is DirectoryInfo inner
                    ? Walk(inner) : [new InputFile(entry.FullName, Named: false) { Listed = FileStamp.Of(entry) }]);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return [new(folder.FullName, Named: false, $"the folder cannot be listed: {failure.Message}")];
        }
    }

    private bool IsInput(FileSystemInfo entry) =>
        !entry.Attributes.HasFlag(FileAttributes.Hidden) && !ownPaths.Contains(entry.FullName) && !IsDatabase(entry)
        && !Array.Exists(ignored, pattern => pattern.Matches(entry.FullName));

    // Merely opening and closing one of these would drop the locks that SQLite holds on it.
    private bool IsDatabase(FileSystemInfo entry)
    {
        var path = Links.Target(entry).FullName;
        return path.StartsWith(database, StringComparison.Ordinal) && DatabaseEndings.Contains(path[database.Length..]);
    }
}
