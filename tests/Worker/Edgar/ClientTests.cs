using System.IO.Compression;
using System.Text;
using Microsoft.AspNetCore.Http;
using Notf.Ingest.Edgar;
using static Notf.Worker.Tests.StandIn;

namespace Notf.Worker.Tests.Edgar;

public sealed class ClientTests : IDisposable
{
    private static readonly string Filing = Archive.Filing(1);

    private static readonly Dictionary<string, RequestDelegate> Faults = new()
    {
        ["forbidden"] = Status(403),
        ["unavailable"] = Status(503),
        ["error page"] = Text("<html><title>Down for maintenance</title></html>"),
        ["storage error"] = Text("<?xml version=\"1.0\"?><Error><Code>SlowDown</Code></Error>"),
        ["empty"] = Text(""),
        ["short"] = Text(Filing[..200]),
        ["stalled"] = Stall(Filing[..200]),
        ["cut"] = context =>
        {
            context.Response.ContentLength = Filing.Length;
            return context.Response.WriteAsync(Filing[..200]);
        },
        ["cut gzip"] = Gzip(Filing, share: 0.6),
        ["redirected"] = Status(301, ("Location", "/filing?moved")),
    };

    private readonly StandIn server = new();
    private readonly List<string> log = [];

    public static TheoryData<string> FaultNames => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(FaultNames))]
    public async Task A_passing_fault_is_followed_by_another_request(string fault)
    {
        server.On("/filing", Faults[fault], Gzip(Filing));

        Assert.Equal(Filing, await Get(timeoutSeconds: fault == "stalled" ? 2 : 60));
        Assert.True(server.Requests.Count >= 2);
    }

    [Fact]
    public async Task The_wait_doubles_unless_the_server_names_one_and_then_the_client_gives_up()
    {
        server.On("/filing", Status(503), Status(429, ("Retry-After", "1")), Status(500));

        await Assert.ThrowsAsync<EdgarException>(() => Get(retrySeconds: 0.1));

        Assert.Equal(["0.1 s.", "1 s.", "0.4 s.", "0.8 s.", "1.6 s."], log.Select(line => line.Split("again in ")[1]));
        Assert.True(server.Requests.ElementAt(2).Arrived - server.Requests.ElementAt(1).Arrived > TimeSpan.FromSeconds(0.95));
    }

    [Theory]
    [InlineData(404, "", "answered 404", 1)]
    [InlineData(503, "7200", "pause of 120 minutes", 1)]
    [InlineData(429, "Fri, 01 Jan 2100 00:00:00 GMT", "asks for a pause", 1)]
    [InlineData(429, "1", "answered 429", 2)]
    [InlineData(302, "", "redirects more than", 6)]
    public async Task What_another_try_cannot_cure_is_not_tried_again(int status, string retryAfter, string cause, int requests)
    {
        server.On("/filing", Status(status, ("Retry-After", retryAfter), ("Location", "/filing")));

        Assert.Contains(cause, (await Assert.ThrowsAsync<EdgarException>(() => Get())).Message);
        Assert.Equal(requests, server.Requests.Count);
    }

    [Theory]
    [InlineData(403, Archive.BlockPage, "Blocked")]
    [InlineData(200, Archive.BlockPage, "Blocked")]
    [InlineData(403, "<title>SEC.gov | Your Request Originates from an Undeclared Automated Tool</title>", "Blocked")]
    [InlineData(429, "", "Blocked")]
    [InlineData(403, Archive.AccessDenied, "Absent")]
    public async Task A_block_and_a_missing_file_are_told_apart_and_asked_for_once(int status, string body, string fault)
    {
        server.On("/filing", context =>
        {
            context.Response.StatusCode = status;
            return Gzip(body)(context);
        });

        Assert.Equal(fault, $"{(await Assert.ThrowsAsync<EdgarException>(() => Get())).Fault}");
        Assert.Single(server.Requests);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.01)]
    [InlineData(0.6)]
    [InlineData(0.999)]
    public async Task An_index_whose_gzip_is_cut_short_is_asked_for_again(double share)
    {
        var index = Archive.IndexHeader
            + string.Concat(Enumerable.Range(1, 400).Select(number => $"11|X|424B5|2005-03-01|edgar/data/11/{Archive.FileOf(number)}\n"));
        server.On("/index", Gzip(index, share), Text(index[..^9]), Gzip(index));
        using var client = new EdgarClient(Settings() with { RetrySeconds = 0.01 }, TimeProvider.System, log.Add);

        Assert.Equal(index, Encoding.UTF8.GetString(await client.Get(server.Url, "index", 1, MasterIndex.Problem, default)));
        Assert.Equal(3, server.Requests.Count);
    }

    [Fact]
    public async Task The_size_limit_holds_after_decompression()
    {
        server.On("/filing", Gzip(Filing + new string(' ', 2 << 20)));

        Assert.Contains("more than 1 MB", (await Assert.ThrowsAsync<EdgarException>(() => Get())).Message);
    }

    [Fact]
    public async Task Ten_requests_take_over_a_second()
    {
        server.On("/filing", Text(Filing));
        var start = DateTime.UtcNow;
        using var client = new EdgarClient(Settings(), TimeProvider.System, log.Add);

        for (var request = 0; request < 10; request++)
            await client.Get(server.Url, "filing", 1, FilingCheck.Problem, default);

        Assert.True(server.Requests.Last().Arrived - start > TimeSpan.FromSeconds(1));
    }

    [Theory]
    [InlineData("-----BEGIN PRIVACY-ENHANCED MESSAGE-----\nProc-Type: 2001\n\n<IMS-DOCUMENT>\n</IMS-DOCUMENT>\n"
        + "-----END PRIVACY-ENHANCED MESSAGE-----\n")]
    [InlineData("<SUBMISSION>\r\n<DOCUMENT>\r\n</DOCUMENT>\r\n</SUBMISSION>\r\n")]
    [InlineData("<SEC-HEADER>\n<TYPE>424B5\n</SEC-HEADER>\n")]
    public void Filings_of_every_age_are_taken(string filing) => Assert.Null(FilingCheck.Problem(Encoding.ASCII.GetBytes(filing)));

    [Fact]
    public void Odd_lines_of_an_index_are_read_and_filtered()
    {
        const string Lines =
            "0000000011|SOCIÉTÉ A|B TRUST|SC 13D/A|20050301|edgar/data/11/0000000077-05-000001.txt  \r\n\n12|X|4|2005-13-01|x\n";
        var unreadable = new List<int>();

        var listing = Assert.Single(MasterIndex.Read(Encoding.Latin1.GetBytes(Archive.IndexHeader + Lines), unreadable.Add));

        Assert.Equal((11, "SOCIÉTÉ A|B TRUST", new DateOnly(2005, 3, 1), "0000000077-05-000001"),
            (listing.Cik, listing.Company, listing.Filed, listing.AccessionNumber));
        Assert.Equal([8], unreadable);
        Assert.True(new FilingFilter(["sc 13d/a"], [], [7, 11], ["b trust"]).Admits(listing));
        Assert.False(new FilingFilter([], [], [7], []).Admits(listing));
        Assert.False(new FilingFilter([], [], [], ["bank"]).Admits(listing));
    }

    public void Dispose() => server.Dispose();

    private static RequestDelegate Gzip(string body, double share = 1) => async context =>
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true))
            gzip.Write(Encoding.UTF8.GetBytes(body));
        context.Response.Headers.ContentEncoding = "gzip";
        context.Response.ContentLength = (int)(share * packed.Length);
        await context.Response.Body.WriteAsync(packed.ToArray().AsMemory(0, (int)context.Response.ContentLength));
    };

    private EdgarSettings Settings() => new() { Contact = "data@example.org", ArchiveUrl = server.Url, DataUrl = server.Url };

    private async Task<string> Get(double retrySeconds = 0.01, double timeoutSeconds = 60)
    {
        using var client =
            new EdgarClient(Settings() with { RetrySeconds = retrySeconds, TimeoutSeconds = timeoutSeconds }, TimeProvider.System, log.Add);
        return Encoding.UTF8.GetString(await client.Get(server.Url, "filing", maxMegabytes: 1, FilingCheck.Problem, default));
    }
}
