namespace Notf.Common;

/// <summary>
/// A file that appears whole or not at all. It is written under a hidden name beside its target, which no ingest takes for an input,
/// and renamed by <see cref="Commit"/>. Disposing it before that leaves the target as it was.
/// </summary>
internal sealed class AtomicFile : IDisposable
{
    private readonly string target;
    private readonly UnixFileMode? mode;

    /// <param name="permissionsOf">The file whose permissions the new one takes, if it exists; by default the target.</param>
    public AtomicFile(string path, string? permissionsOf = null)
    {
        target = Path.GetFullPath(path);
        DraftPath = Path.Combine(Directory.CreateDirectory(Path.GetDirectoryName(target)!).FullName, $".notf-{Guid.NewGuid():N}.tmp");
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows() && File.Exists(permissionsOf ?? target))
        {
            mode = File.GetUnixFileMode(permissionsOf ?? target);
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        File.Open(DraftPath, options).Dispose();
    }

    /// <summary>An empty file, to be filled and closed before <see cref="Commit"/>.</summary>
    public string DraftPath { get; }

    public static void Write(string path, Action<Stream> write)
    {
        using var file = new AtomicFile(path);
        using (var stream = File.OpenWrite(file.DraftPath))
            write(stream);
        file.Commit();
    }

    public void Commit(bool overwrite = true)
    {
        // After a power cut, the new name must not be on the disk without the content.
        using (var handle = File.OpenHandle(DraftPath, access: FileAccess.Write))
            RandomAccess.FlushToDisk(handle);
        if (!OperatingSystem.IsWindows() && mode is { } permissions)
            File.SetUnixFileMode(DraftPath, permissions);
        File.Move(DraftPath, target, overwrite);
    }

    public void Dispose() => File.Delete(DraftPath);
}
