using Notf.Common;

namespace Notf.Ingest;

/// <summary>How many files are done, and how long the rest should take. Reading is linear in size, so that is judged by bytes.</summary>
internal sealed class FileProgress(TimeProvider clock)
{
    private long[] sizes = [];
    private int done;
    private long bytesLeft;
    private long bytesRead;
    private long bytesAhead;
    private long start;

    public void Start(long[] batch) =>
        (sizes, done, bytesLeft, bytesRead, bytesAhead, start) = (batch, 0, batch.Sum(), 0, 0, clock.GetTimestamp());

    /// <summary>The next file is done. One that needed no reading says nothing of the speed.</summary>
    /// <param name="readAhead">The bytes of later files that were read meanwhile, and wait to be stored.</param>
    public void Done(bool wasRead, long readAhead = 0)
    {
        bytesLeft -= sizes[done];
        bytesRead += wasRead ? sizes[done] : 0;
        (done, bytesAhead) = (done + 1, readAhead);
    }

    /// <summary>What is being done to one file, after the tally if there are several. Any thread may ask.</summary>
    public string Before(string step)
    {
        // The first files bear the cost of starting.
        var left = done < 2 ? "" : TimeLeft.Of(clock.GetElapsedTime(start), bytesRead + bytesAhead, bytesLeft - bytesAhead);
        return sizes.Length < 2 ? step : $"Read {done:N0} of {sizes.Length:N0} files{left}: {step}";
    }
}
