namespace Notf.Ingest.Tests;

public class FileProgressTests
{
    [Fact]
    public void The_time_left_follows_the_bytes_that_were_really_read()
    {
        var clock = new SetClock();
        var progress = new FileProgress(clock);
        progress.Start([9000, 100, 300, 2700]);
        progress.Done(wasRead: false);
        clock.Seconds = 10;
        Assert.Equal("Read 1 of 4 files: b.pdf", progress.Before("b.pdf"));

        progress.Done(wasRead: true);
        Assert.Equal("Read 2 of 4 files, about 5 min left: c.pdf", progress.Before("c.pdf"));
        progress.Done(wasRead: true, readAhead: 700);
        Assert.Equal("Read 3 of 4 files, about 19 s left: d.pdf", progress.Before("d.pdf"));

        progress.Start([500]);
        Assert.Equal("a.pdf: read 1 of 9 scanned pages", progress.Before("a.pdf: read 1 of 9 scanned pages"));
    }

    private sealed class SetClock : TimeProvider
    {
        public long Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
