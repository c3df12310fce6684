namespace Notf.Common.Inputs;

/// <summary>A file to read. Named means given by its own path rather than met in a folder.</summary>
internal sealed record InputFile(string Path, bool Named, string? Problem = null)
{
    public const string StandardInput = "(stdin)";

    /// <summary>How the file looked when it was found.</summary>
    public FileStamp? Listed { get; init; }

    /// <summary>How the file looks from outside at this moment; null for standard input and for a file that is gone.</summary>
    public FileStamp? Stamp() => Path == StandardInput ? null : FileStamp.Of(new FileInfo(Path));
}

internal sealed record FileStamp(long Bytes, DateTime Modified, DateTime Created)
{
    public string Text => $"{Bytes} {Modified.Ticks} {Created.Ticks}";

    public static FileStamp? Of(FileSystemInfo entry) =>
        Links.Target(entry) is FileInfo { Exists: true } file
            ? new FileStamp(file.Length, file.LastWriteTimeUtc, file.CreationTimeUtc) : null;
}
