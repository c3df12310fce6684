using System.Net.Http.Json;
using System.Text.Json;
using Notf.Worker;
using Notf.Worker.Cli;
using Notf.Worker.Serving;
using Notf.Worker.Settings;

namespace Notf.Review.Tests;

/// <summary>Commands write to the console, of which a process has one.</summary>
[CollectionDefinition(nameof(Desk), DisableParallelization = true)]
public sealed class OneAtATime;

/// <summary>The real commands and the real server on the database of some books, in this process.</summary>
internal sealed class Desk(Books books) : IDisposable
{
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false });
    private ReviewServer? server;

    public (int ExitCode, string Output) Notf(params string[] arguments)
    {
        var (output, errors) = (Console.Out, Console.Error);
        using var written = new StringWriter();
        Console.SetOut(written);
        Console.SetError(written);
        try
        {
            return (CommandTree.Run([.. arguments, "--db", books.Folder["notf.db"]]), written.ToString());
        }
        finally
        {
            Console.SetOut(output);
            Console.SetError(errors);
        }
    }

    public async Task<(int Status, JsonElement Answer)> Post(string reviewer, object body, string route = "decisions")
    {
        server ??= Start();
        using var request = new HttpRequestMessage(HttpMethod.Post, new Uri(server.Address, $"/api/{route}"))
        {
            Content = JsonContent.Create(body),
        };
        request.Headers.Authorization = new("Bearer", TokenOf(reviewer));
        using var response = await client.SendAsync(request);
        return ((int)response.StatusCode, await response.Content.ReadFromJsonAsync<JsonElement>());
    }

    public void Dispose()
    {
        server?.Dispose();
        client.Dispose();
    }

    private static string TokenOf(string reviewer) => $"{reviewer}-0123456789-0123456789-0123456789";

    private ReviewServer Start()
    {
        var file = books.Folder.Write("serve.json", JsonSerializer.Serialize(new
        {
            db = books.Folder["notf.db"],
            serve = new { port = 0, tokens = new { reviewer1 = TokenOf("reviewer1"), reviewer2 = TokenOf("reviewer2") } },
        }));
        var settings = SettingsLoader.Load(file, [], _ => { });
        return ReviewServer.Start(
            new Invocation(CommandTree.Create().Parse("serve"), settings, TimeProvider.System, default), ownToken: null);
    }
}
