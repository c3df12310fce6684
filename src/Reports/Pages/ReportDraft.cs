using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Data.Sqlite;
using Notf.Common;
using Notf.Db;

namespace Notf.Reports.Pages;

/// <summary>
/// Replaces a report in one step. Each report's scripts go to a new folder under notf-data/, which nothing points to
/// until index.html is renamed into place. Whatever index.html does not point to is a leftover.
/// </summary>
internal sealed partial class ReportDraft : IDisposable
{
    private const string IndexName = "index.html";
    private const string DataName = "notf-data";
    private const string FileList = "notf-files.txt";

    private readonly IDisposable writerLock;
    private readonly string index;
    private readonly DirectoryInfo draft;
    private string? published;

    private ReportDraft(string folder, IDisposable writerLock)
    {
        this.writerLock = writerLock;
        index = Path.Combine(folder, IndexName);
        draft = new DirectoryInfo(Path.Combine(folder, DataName, Guid.NewGuid().ToString("N")));
    }

    /// <summary>Where the new index.html finds its scripts.</summary>
    public string DataUrl => $"{DataName}/{draft.Name}/";

    /// <summary>Waits for any other writer of this folder, and clears what dead ones left.</summary>
    public static ReportDraft Begin(string folder, CancellationToken cancellation)
    {
        var data = Directory.CreateDirectory(Path.Combine(folder, DataName));
        var report = new ReportDraft(folder, WaitForLock(data.FullName, cancellation));
        try
        {
            report.published = report.ReadPublished();
            report.RemoveLeftovers();
            report.draft.Create();
            return report;
        }
        catch
        {
            report.writerLock.Dispose();
            throw;
        }
    }

    public void Append(string script, ReadOnlySpan<byte> content) => File.AppendAllBytes(Path.Combine(draft.FullName, script), content);

    public void Publish(string page)
    {
        Append(FileList, Encoding.UTF8.GetBytes(ListOf(draft)));
        foreach (var file in draft.GetFiles())
        {
            // After a power cut, the rename must not be on the disk without the files.
            using var handle = File.OpenHandle(file.FullName, access: FileAccess.Write);
            RandomAccess.FlushToDisk(handle);
        }

        if (published is null && File.Exists(index))
            KeepUsersIndex();
        ReplacePage(page);
        published = draft.Name;
    }

    /// <summary>The index.html in place; null when there is none of ours, or one of its data files is gone or cut short.</summary>
    public string? ReadWholePage()
    {
        var data = new DirectoryInfo(Path.Combine(draft.Parent!.FullName, published ?? draft.Name));
        var list = Path.Combine(data.FullName, FileList);
        return File.Exists(list) && File.ReadAllText(list) == ListOf(data) ? File.ReadAllText(index) : null;
    }

    public void ReplacePage(string page) => AtomicFile.Write(index, stream => stream.Write(Encoding.UTF8.GetBytes(page)));

    public void Dispose()
    {
        using (writerLock)
            RemoveLeftovers();
    }

    private static string ListOf(DirectoryInfo data) =>
        string.Concat(data.GetFiles("notf-*.js").Select(file => $"{file.Name} {file.Length}\n").Order(StringComparer.Ordinal));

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

    [GeneratedRegex($"<script src=\"{DataName}/([0-9a-f]{{32}})/")]
    private static partial Regex DataReference();

    [GeneratedRegex("^[0-9a-f]{32}$")]
    private static partial Regex DataFolderName();

    [GeneratedRegex(@"^(notf-[a-zA-Z]+(-\d+)?\.js|notf-files\.txt|index\.draft)$")]
    private static partial Regex OwnFileName();

    /// <summary>The data folder of the report in place; null when there is no index.html, or it is not ours.</summary>
    private string? ReadPublished()
    {
        if (!File.Exists(index))
            return null;
        using var reader = File.OpenText(index);
        var head = new char[2048];
        var match = DataReference().Match(new string(head, 0, reader.ReadBlock(head)));
        return match.Success ? match.Groups[1].Value : null;
    }

    private void KeepUsersIndex()
    {
        var copy = Enumerable.Range(1, int.MaxValue).Select(number => Path.ChangeExtension(index, $"saved-{number}.html"));
        File.Copy(index, copy.First(path => !Path.Exists(path)));
    }

    private void RemoveLeftovers()
    {
        foreach (var old in draft.Parent!.GetDirectories())
        {
            if (old.Name == published || old.LinkTarget is not null || !DataFolderName().IsMatch(old.Name))
                continue;
            try
            {
                foreach (var file in old.GetFiles().Where(file => OwnFileName().IsMatch(file.Name)))
                    file.Delete();
                old.Delete();
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                // It holds a user's file, or one that is in use. That is no reason to fail, and the next writer tries again.
            }
        }
    }
}
