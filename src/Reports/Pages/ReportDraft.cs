using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Data.Sqlite;
using Notf.Common;
using Notf.Db;
using Notf.Reports.Pages.Data;

namespace Notf.Reports.Pages;

/// <summary>
/// Replaces a report in one step, and writes only the files that differ. Those in notf-data/ are named by their content, and a list of them
/// is new for each report. Nothing points to it until index.html is renamed into place. Whatever is not on the list in force is a leftover.
/// </summary>
internal sealed partial class ReportDraft : IDisposable
{
    private const string IndexName = "index.html";
    private const string DataName = "notf-data";

    // Most of writing a file is waiting for the disk.
    private const int FilesAtOnce = 4;

    private static readonly string AppName = FileName("app", typeof(Bundle).Module.ModuleVersionId.ToByteArray());

    private readonly IDisposable writerLock;
    private readonly string index;
    private readonly DirectoryInfo data;
    private readonly string listName = FileName("files", Guid.NewGuid().ToByteArray());
    private readonly ConcurrentDictionary<string, int> lengths = [];

    /// <summary>The list that index.html points to, or the folder of an earlier release's report. Null without a page of ours.</summary>
    private string? published;

    private ReportDraft(string folder, DirectoryInfo data, IDisposable writerLock) =>
        (index, this.data, this.writerLock) = (Path.Combine(folder, IndexName), data, writerLock);

    public static string AppUrl => $"{DataName}/{AppName}";

    /// <summary>Where the new index.html finds the list of its data files.</summary>
    public string DataUrl => $"{DataName}/{listName}";

    /// <summary>Waits for any other writer of this folder, and clears what dead ones left.</summary>
    public static ReportDraft Begin(string folder, CancellationToken cancellation)
    {
        var data = Directory.CreateDirectory(Path.Combine(folder, DataName));
        var report = new ReportDraft(folder, data, WaitForLock(data.FullName, cancellation));
        try
        {
            report.published = report.ReadPublished();
            report.RemoveLeftovers();
            return report;
        }
        catch
        {
            report.writerLock.Dispose();
            throw;
        }
    }

    public void WriteApp(byte[] script) => Write(AppName, script);

    public void WriteData(IEnumerable<DataFile> files, CancellationToken cancellation)
    {
        try
        {
            Parallel.ForEach(files, new ParallelOptions { MaxDegreeOfParallelism = FilesAtOnce, CancellationToken = cancellation }, file =>
            {
                var content = file.Content();
                Write(FileName(file.Shard, SHA256.HashData(content)), content);
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    public void Publish(string page)
    {
        var lines = lengths.Select(file => $"\"{file.Key}\": {file.Value},\n").Order(StringComparer.Ordinal);
        Write(listName, Encoding.ASCII.GetBytes($"receiveData({{\n{string.Concat(lines)}}});\n"));
        if (published is null && File.Exists(index))
            KeepUsersIndex();
        ReplacePage(page);
        published = listName;
    }

    /// <summary>The index.html in place; null when there is none of ours, or one of its files is gone or cut short.</summary>
    public string? ReadWholePage() => PublishedFiles() is { Count: > 0 } files && files.All(
        file => new FileInfo(PathOf(file.Key)) is { Exists: true } found && $"{found.Length}" == file.Value)
        ? File.ReadAllText(index)
        : null;

    public void ReplacePage(string page) => AtomicFile.Write(index, stream => stream.Write(Encoding.UTF8.GetBytes(page)));

    public void Dispose()
    {
        using (writerLock)
            RemoveLeftovers();
    }

    private static string FileName(string subject, byte[] hash) => $"notf-{subject}.{Convert.ToHexStringLower(hash, 0, 8)}.js";

    private static IDisposable WaitForLock(string data, CancellationToken cancellation)
    {
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                return RunLock.Take(Path.Combine(data, "writer"));
            }
            catch (NotfException busy) when (busy.ExitCode == ExitCode.Busy)
            {
                // Each attempt waits a moment by itself.
            }
            catch (SqliteException failure)
            {
                throw new IOException($"The lock file in '{data}' cannot be written.", failure);
            }
        }
    }

    /// <summary>What holds a user's file, or one that is in use, is no reason to fail. The next writer tries again.</summary>
    private static void TryToDelete(Action delete)
    {
        try
        {
            delete();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
        }
    }

    [GeneratedRegex($"\"{DataName}/(?:(?<data>notf-files\\.[0-9a-f]{{16}}\\.js)|(?<data>[0-9a-f]{{32}})/)")]
    private static partial Regex DataReference();

    [GeneratedRegex(@"^notf-[a-zA-Z]+(-\d+)?\.[0-9a-f]{16}\.js$")]
    private static partial Regex OwnFileName();

    [GeneratedRegex("^[0-9a-f]{32}$")]
    private static partial Regex EarlierReleaseFolder();

    [GeneratedRegex(@"^(notf-[a-zA-Z]+(-\d+)?\.js|notf-files\.txt|index\.draft)$")]
    private static partial Regex EarlierReleaseFile();

    private string PathOf(string name) => Path.Combine(data.FullName, name);

    private void Write(string name, byte[] content)
    {
        lengths[name] = content.Length;
        if (File.Exists(PathOf(name)) && File.ReadAllBytes(PathOf(name)).AsSpan().SequenceEqual(content))
            return;
        using var file = File.OpenHandle(PathOf(name), FileMode.Create, FileAccess.Write);
        RandomAccess.Write(file, content, 0);

        // After a power cut, the new index.html must not be on the disk without its files.
        RandomAccess.FlushToDisk(file);
    }

    private string? ReadPublished() => !File.Exists(index) ? null
        : File.ReadLines(index).Select(line => DataReference().Match(line)).FirstOrDefault(found => found.Success)?.Groups["data"].Value;

    /// <summary>Each name on the list in force, with the file's length.</summary>
    private Dictionary<string, string> PublishedFiles() => published is null || !File.Exists(PathOf(published)) ? []
        : File.ReadLines(PathOf(published)).Select(line => line.Split('"')).Where(parts => parts.Length == 3)
            .DistinctBy(parts => parts[1]).ToDictionary(parts => parts[1], parts => parts[2].Trim(':', ' ', ','));

    private void KeepUsersIndex()
    {
        var copy = Enumerable.Range(1, int.MaxValue).Select(number => Path.ChangeExtension(index, $"saved-{number}.html"));
        File.Copy(index, copy.First(path => !Path.Exists(path)));
    }

    private void RemoveLeftovers()
    {
        var needed = PublishedFiles();
        foreach (var entry in data.GetFileSystemInfos().Where(entry => entry.Name != published && entry.LinkTarget is null))
        {
            if (entry is FileInfo && OwnFileName().IsMatch(entry.Name) && !needed.ContainsKey(entry.Name))
            {
                TryToDelete(entry.Delete);
            }
            else if (entry is DirectoryInfo folder && EarlierReleaseFolder().IsMatch(entry.Name))
            {
                TryToDelete(() =>
                {
                    foreach (var file in folder.GetFiles().Where(file => EarlierReleaseFile().IsMatch(file.Name)))
                        file.Delete();
                    folder.Delete();
                });
            }
        }
    }
}
