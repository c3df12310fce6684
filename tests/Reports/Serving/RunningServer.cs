using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json;
using Notf.Reports.Tests.Pages;

namespace Notf.Reports.Tests.Serving;

/// <summary>A `notf serve` process on a free port of loopback, with two named reviewers.</summary>
internal sealed class RunningServer : IDisposable
{
    public const string Token1 = "reviewer1-0123456789-0123456789";
    public const string Token2 = "reviewer2-0123456789-0123456789";
    public const string Proxy = "https://review.example";

    private readonly Process process;
    private readonly Task<string> log;
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false, UseCookies = false, AllowAutoRedirect = false });

    /// <param name="settings">Members of the settings file, beside `serve`.</param>
    public RunningServer(Site site, string settings = Site.Threshold, string origin = Proxy)
    {
        site.Folder.Write("serve.json",
            $$"""
            { {{settings}},
              "serve": { "tokens": { "reviewer1": "{{Token1}}", "reviewer2": "{{Token2}}" }, "origins": ["{{origin}}"] } }
            """);
        process = Process.Start(ChildProcess.NotfCommand(site.Folder.Path, "serve", "--port", "0", "--settings", "serve.json"))!;
        log = process.StandardError.ReadToEndAsync();
        FirstLine = process.StandardOutput.ReadLine() ?? throw new InvalidOperationException(log.Result);
        Root = new Uri(new Uri(FirstLine), "/");
    }

    public string FirstLine { get; }

    public Uri Root { get; }

    public Task<HttpResponseMessage> Get(string path, params (string Name, string Value)[] headers) =>
        Send(HttpMethod.Get, path, null, headers);

    public Task<HttpResponseMessage> Post(string path, object body, params (string Name, string Value)[] headers) =>
        Send(HttpMethod.Post, path, body as HttpContent ?? JsonContent.Create(body), headers);

    public async Task<(int Status, JsonElement Answer)> Decide(string token, object body)
    {
        using var response = await Post("api/decisions", body, As(token));
        return ((int)response.StatusCode, await response.Content.ReadFromJsonAsync<JsonElement>());
    }

    public static (string, string) As(string token) => ("Authorization", $"Bearer {token}");

    /// <summary>Ends the process, and returns all that it logged.</summary>
    public string Stop()
    {
        process.Kill();
        process.WaitForExit();
        return log.Result;
    }

    public void Dispose()
    {
        Stop();
        process.Dispose();
        client.Dispose();
    }

    private async Task<HttpResponseMessage> Send(
        HttpMethod method, string path, HttpContent? content, (string Name, string Value)[] headers)
    {
        var address = new Uri(Root + path, new UriCreationOptions { DangerousDisablePathAndQueryCanonicalization = true });
        using var request = new HttpRequestMessage(method, address) { Content = content };
        foreach (var (name, value) in headers)
            request.Headers.TryAddWithoutValidation(name, value);
        return await client.SendAsync(request);
    }
}
