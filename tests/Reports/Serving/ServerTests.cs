using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Net.NetworkInformation;
using System.Text.Json;
using Notf.Common;
using Notf.Db;
using Notf.Reports.Tests.Pages;
using Notf.Worker.Settings;
using static Notf.Reports.Tests.Pages.SmallMarket;
using static Notf.Reports.Tests.Serving.RunningServer;

namespace Notf.Reports.Tests.Serving;

public sealed class ServedMarket : IDisposable
{
    public ServedMarket() => Server = new RunningServer(Site);

    internal Site Site { get; } = Site.OfMarket();

    internal RunningServer Server { get; }

    public void Dispose()
    {
        Server.Dispose();
        Site.Dispose();
    }
}

/// <summary>The server's interface and each of its guards. A test that decides something undoes it.</summary>
public sealed class ServerTests(ServedMarket served) : IClassFixture<ServedMarket>
{
    private readonly Site site = served.Site;
    private readonly RunningServer server = served.Server;

    private string Flag => site.FlagId("missing", LacksTrustee, Markup);

    private object Dismissal => new { flag_id = Flag, decision = "dismiss" };

    private string Status => site.Value("select status from flags where flag_id = ?", Flag);

    [Fact]
    public async Task The_first_line_is_an_address_on_loopback_whose_token_records_decisions()
    {
        Assert.Matches(@"^http://127\.0\.0\.1:\d+/\?token=[\w-]{32}$", server.FirstLine);
        Assert.Equal(
            [IPAddress.Loopback],
            IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(listener => listener.Port == server.Root.Port)
                .Select(listener => listener.Address));
        var token = server.FirstLine.Split("token=")[1];

        Assert.Equal(400, (await server.Decide(token, new { flag_id = Flag, decision = "confirm", reviewer = "reviewer2" })).Status);
        Assert.Equal(200, (await server.Decide(token, new { flag_id = Flag, decision = "confirm", note = "p. 4" })).Status);

        Assert.Equal(
            $"confirmed|{Environment.UserName}|p. 4",
            site.Value("select decision || '|' || reviewer || '|' || note from decisions where flag_id = ? and undone_at is null", Flag));
        Assert.Equal("1", site.Count("occurrences where contract = ? and role = 'trustee'", LacksTrustee));
        await server.Decide(token, new { flag_id = Flag, decision = "undo" });
        Assert.Equal("open", Status);
    }

    [Fact]
    public async Task Named_tokens_sign_decisions_and_merges()
    {
        var suggestion = site.Value("select suggestion_id from name_suggestions where ? in (institution, same_as)", ServicerMistyped);

        await server.Decide(Token1, Dismissal);
        await server.Decide(Token2, new { flag_id = suggestion, decision = "confirm" });

        Assert.Equal("reviewer1", site.Value("select reviewer from decisions where flag_id = ? and undone_at is null", Flag));
        Assert.Equal("reviewer2", site.Value("select reviewer from name_changes where undone_at is null"));
        Assert.Equal(409, (await server.Decide(Token1, new { flag_id = suggestion, decision = "dismiss" })).Status);
        await server.Decide(Token1, new { flag_id = Flag, decision = "undo" });
        await server.Decide(Token2, new { flag_id = suggestion, decision = "undo" });
    }

    [Fact]
    public async Task Another_reviewers_decision_is_overruled_only_knowingly()
    {
        await server.Decide(Token1, Dismissal);

        var (status, refusal) = await server.Decide(Token2, new { flag_id = Flag, decision = "confirm" });
        Assert.Equal((409, "dismissed"), (status, Status));
        Assert.Contains("reviewer1", refusal.GetProperty("error").GetString(), StringComparison.Ordinal);

        var seen = refusal.GetProperty("revision").GetInt64();
        Assert.Equal(409, (await server.Decide(Token1, new { flag_id = Flag, decision = "confirm", seen_revision = seen - 1 })).Status);
        Assert.Equal(200, (await server.Decide(Token2, new { flag_id = Flag, decision = "undo", seen_revision = seen })).Status);
        Assert.Equal("open", Status);
    }

    [Theory]
    [InlineData("", 400)]
    [InlineData("null", 400)]
    [InlineData("{\"flag_id\": 7, \"decision\": \"confirm\"}", 400)]
    [InlineData("{\"flag_id\": \"FLAG\"}", 400)]
    [InlineData("{\"decision\": \"confirm\"}", 400)]
    [InlineData("{\"decision\": \"confirm\", \"flags\": [null]}", 400)]
    [InlineData("{\"flag_id\": \"FLAG\", \"decision\": \"perhaps\"}", 400)]
    [InlineData("{\"flag_id\": \"s-0000000000000000\", \"decision\": \"confirm\"}", 404)]
    public async Task A_bad_request_is_explained_and_changes_nothing(string body, int expected)
    {
        var (status, answer) = await server.Decide(Token1, new StringContent(body.Replace("FLAG", Flag, StringComparison.Ordinal)));

        Assert.Equal((expected, "open"), (status, Status));
        Assert.NotEmpty(answer.GetProperty("error").GetString()!);
    }

    [Theory]
    [InlineData("")]
    [InlineData("notf-app.js")]
    [InlineData("api/status")]
    [InlineData("api/pages/overview")]
    [InlineData("api/data/queue")]
    [InlineData("api/search?contract=a&text=b")]
    public async Task Nothing_is_served_without_a_valid_token(string path)
    {
        Assert.Equal(HttpStatusCode.OK, (await server.Get(path, As(Token1))).StatusCode);
        Assert.Equal(HttpStatusCode.Unauthorized, (await server.Get(path)).StatusCode);
        Assert.Equal(HttpStatusCode.Unauthorized, (await server.Get(path, As(Token1[..^1]))).StatusCode);
        Assert.Equal(HttpStatusCode.Unauthorized, (await server.Get(path, As(""))).StatusCode);
    }

    [Fact]
    public async Task The_cookie_opens_only_the_empty_page_and_is_not_the_token()
    {
        var opened = await server.Get($"?token={Token1}");
        var setting = Assert.Single(opened.Headers.GetValues("Set-Cookie"));
        var cookie = ("Cookie", setting.Split(';')[0]);

        Assert.Contains("samesite=lax; httponly", setting, StringComparison.Ordinal);
        Assert.DoesNotContain(Token1, setting, StringComparison.Ordinal);
        Assert.DoesNotContain(
            "Alder", await (await server.Get("", cookie)).EnsureSuccessStatusCode().Content.ReadAsStringAsync(), StringComparison.Ordinal);
        Assert.Equal(HttpStatusCode.Unauthorized, (await server.Get("?token=wrong", cookie)).StatusCode);
        Assert.Equal(HttpStatusCode.Unauthorized, (await server.Get("API/data/queue", cookie)).StatusCode);
        Assert.Equal(HttpStatusCode.Unauthorized, (await server.Post($"api/decisions?token={Token1}", Dismissal, cookie)).StatusCode);
        Assert.Equal(HttpStatusCode.Unauthorized, (await server.Post("api/runs", new { }, cookie)).StatusCode);
        Assert.Equal("open", Status);
    }

    [Theory]
    [InlineData("Host", "localhost:9000", HttpStatusCode.OK)]
    [InlineData("Host", "review.example", HttpStatusCode.OK)]
    [InlineData("Host", "elsewhere.example", HttpStatusCode.Forbidden)]
    [InlineData("Host", "127.0.0.1.elsewhere.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", Proxy, HttpStatusCode.OK)]
    [InlineData("Origin", "http://review.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "https://elsewhere.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    public async Task Only_its_own_hosts_and_origins_are_answered(string header, string value, HttpStatusCode expected)
    {
        Assert.Equal(expected, (await server.Get("api/status", As(Token1), (header, value))).StatusCode);
        Assert.Equal(
            expected,
            (await server.Post("api/decisions", new { flag_id = Flag, decision = "undo" }, As(Token1), (header, value))).StatusCode);
    }

    [Theory]
    [InlineData("notf.db")]
    [InlineData("serve.json")]
    [InlineData("reports/index.html")]
    [InlineData("../serve.json")]
    [InlineData("api/data/..%2F..%2Fserve.json")]
    [InlineData("api/data/notf_state")]
    public async Task No_request_names_a_file_or_a_table(string path) =>
        Assert.Equal(HttpStatusCode.NotFound, (await server.Get(path, As(Token1))).StatusCode);

    [Theory]
    [InlineData("Expect", "100-continue")]
    [InlineData("Transfer-Encoding", "chunked")]
    public async Task A_request_that_is_too_large_is_refused(string header, string value)
    {
        var body = JsonSerializer.Serialize(
            new { flag_id = Flag, decision = "dismiss", note = new string('n', Worker.Serving.RequestGuard.MostBodyBytes) });

        var response = await server.Post("api/decisions", new StringContent(body), As(Token1), (header, value));

        Assert.Equal((HttpStatusCode.RequestEntityTooLarge, "open"), (response.StatusCode, Status));
    }

    [Theory]
    [InlineData($"?token={Token1}")]
    [InlineData("api/status")]
    public async Task Every_answer_confines_the_page(string path)
    {
        var headers = (await server.Get(path)).Headers;

        var policy = Assert.Single(headers.GetValues("Content-Security-Policy"));
        Assert.StartsWith("default-src 'none';", policy, StringComparison.Ordinal);
        Assert.Contains("frame-ancestors 'none'", policy, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"unsafe|\*|http", policy);
        Assert.Equal(["nosniff", "no-referrer"], [.. headers.GetValues("X-Content-Type-Options"), .. headers.GetValues("Referrer-Policy")]);
    }

    [Fact]
    public async Task Review_goes_on_while_a_run_holds_the_database_but_no_second_run_starts()
    {
        using var run = RunLock.Take(site.Folder["notf.db"]);

        Assert.Equal(HttpStatusCode.Conflict, (await server.Post("api/runs", new { }, As(Token1))).StatusCode);
        Assert.True(
            (await (await server.Get("api/status", As(Token1))).Content.ReadFromJsonAsync<JsonElement>()).GetProperty("running")
                .GetBoolean());

        Task<(int Status, JsonElement Answer)> decision;
        using (var database = site.Open())
        using (database.Write())
        {
            decision = server.Decide(Token1, Dismissal);
            Assert.Equal(HttpStatusCode.OK, (await server.Get("api/data/first", As(Token2))).StatusCode);
        }

        Assert.Equal((200, "dismissed"), ((await decision).Status, Status));
        await server.Decide(Token1, new { flag_id = Flag, decision = "undo" });
    }

    [Fact]
    public async Task Polling_leaves_an_unchanged_database_closed_and_still_sees_each_change()
    {
        var file = site.Folder["notf.db"];
        File.SetLastWriteTimeUtc(file, DateTime.UtcNow.AddMinutes(-1));
        var before = await Revision();

        // Whoever opens the database makes its index again.
        File.Delete($"{file}-shm");
        Assert.Equal((before, false), (await Revision(), File.Exists($"{file}-shm")));

        await server.Decide(Token1, Dismissal);
        Assert.Equal(before + 1, await Revision());
        await server.Decide(Token1, new { flag_id = Flag, decision = "undo" });

        async Task<int> Revision() =>
            (await (await server.Get("api/status", As(Token1))).Content.ReadFromJsonAsync<JsonElement>())
                .GetProperty("revision").GetInt32();
    }

    [Fact]
    public async Task A_run_with_no_inbox_applies_changed_role_settings()
    {
        using var own = Site.OfMarketWithoutPages();
        using var ownServer = new RunningServer(own, """ "ingest": { "roles": { "originator": ["seller"] } } """);

        Assert.Equal(HttpStatusCode.Accepted, (await ownServer.Post("api/runs", new { }, As(Token1))).StatusCode);
        while (RunLock.IsHeld(own.Folder["notf.db"]))
            await Task.Delay(50);

        Assert.Equal(["originator"], own.Column("select distinct role from occurrences where institution = 'Alder Funding'"));
    }

    [Fact]
    public async Task The_worker_serves_by_a_setting_and_prints_no_token()
    {
        using var own = Site.OfMarketWithoutPages();
        own.Folder.Write("notf.json", $$"""{ "serve": { "withWorker": true, "port": 0, "tokens": { "reviewer1": "{{Token1}}" } } }""");
        using var worker = Process.Start(ChildProcess.NotfCommand(own.Folder.Path, "worker"))!;
        try
        {
            string? line;
            while ((line = await worker.StandardError.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2))) is not null
                && !line.Contains("Serving", StringComparison.Ordinal))
            {
                Assert.DoesNotContain(Token1, line, StringComparison.Ordinal);
            }

            Assert.Matches(@" http://127\.0\.0\.1:\d+/$", line);

            using var client = new HttpClient(
                new SocketsHttpHandler { UseProxy = false })
            { DefaultRequestHeaders = { Authorization = new("Bearer", Token1) } };
            Assert.Equal("reviewer1",
                (await client.GetFromJsonAsync<JsonElement>($"{line!.Split(' ')[^1]}api/status")).GetProperty("reviewer").GetString());
        }
        finally
        {
            worker.Kill();
            await worker.WaitForExitAsync();
        }
    }

    [Fact]
    public void A_port_in_use_is_said_plainly()
    {
        var result = ChildProcess.Notf(site.Folder.Path, "serve", "--port", $"{server.Root.Port}");

        Assert.Equal((1, ""), (result.ExitCode, result.Output));
        Assert.Contains($"cannot listen on 127.0.0.1, port {server.Root.Port}", Assert.Single(result.Errors.Trim().Split('\n')),
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\"tokens\": { \"reviewer1\": \"secret\" }", "a token for reviewer1")]
    [InlineData($"\"tokens\": {{ \"reviewer1\": \"secret{Token1}\", \"reviewer2\": \"secret{Token1}\" }}",
        "reviewer1 and reviewer2 one token")]
    [InlineData("\"withWorker\": true", "needs `serve.tokens`")]
    [InlineData("\"origins\": [\"review.example\"]", "no origin")]
    [InlineData("\"address\": \"everywhere\"", "must be an IP address")]
    public void Unsafe_settings_are_refused_without_quoting_a_token(string settings, string cause)
    {
        var file = site.Folder.Write("wrong.json", $$"""{ "serve": { {{settings}} } }""");

        var message = Assert.Throws<NotfException>(() => SettingsLoader.Load(file, [], _ => { })).Message;

        Assert.Contains(cause, message, StringComparison.Ordinal);
        Assert.DoesNotContain("secret", message, StringComparison.Ordinal);
    }
}
