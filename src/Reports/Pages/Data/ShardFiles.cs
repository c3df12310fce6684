using System.Collections.Concurrent;
using System.IO.Compression;
using System.Text;

namespace Notf.Reports.Pages.Data;

/// <summary>
/// Turns streams of JSON into script files, since a page opened from disk may run a script but not fetch a file. Each is one call of
/// receiveShard in disk.js, with the JSON in deflated pieces. A thread of its own compresses while the caller reads on.
/// </summary>
internal sealed class ShardFiles : IDisposable
{
    private const int MostPiecesWaiting = 32;

    private static readonly ZLibCompressionOptions Compression = new() { CompressionLevel = 2 };

    private readonly BlockingCollection<Piece> waiting = new(MostPiecesWaiting);
    private readonly CancellationTokenSource stopped = new();
    private readonly Task writer;

    public ShardFiles(ReportDraft draft) => writer = Task.Factory.StartNew(() => WriteAll(draft), TaskCreationOptions.LongRunning);

    public void Append(string id, byte[] json, bool isLast)
    {
        try
        {
            waiting.Add(new Piece(id, json, isLast), stopped.Token);
        }
        catch (OperationCanceledException)
        {
            Finish();
        }
    }

    /// <summary>Waits until everything is written, and throws what the writing met.</summary>
    public void Finish()
    {
        waiting.CompleteAdding();
        writer.GetAwaiter().GetResult();
    }

    public void Dispose()
    {
        waiting.CompleteAdding();
        Task.WaitAny(writer);
        waiting.Dispose();
        stopped.Dispose();
    }

    private void WriteAll(ReportDraft draft)
    {
        var begun = new HashSet<string>();
        using var deflated = new MemoryStream();
        try
        {
            foreach (var (id, json, isLast) in waiting.GetConsumingEnumerable())
            {
                deflated.SetLength(0);
                using (var stream = new DeflateStream(deflated, Compression, leaveOpen: true))
                    stream.Write(json);
                var opening = begun.Add(id) ? $"receiveShard(\"{id}\", [\n" : "";
                var piece = Convert.ToBase64String(deflated.GetBuffer(), 0, (int)deflated.Length);
                draft.Append($"notf-{id}.js", Encoding.ASCII.GetBytes($"{opening}\"{piece}\"{(isLast ? "]);" : ",")}\n"));
            }
        }
        finally
        {
            stopped.Cancel();
        }
    }

    private sealed record Piece(string Id, byte[] Json, bool IsLast);
}
