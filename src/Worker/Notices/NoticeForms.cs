using System.Net.Http.Headers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Notf.Db.Runs;
using Notf.Worker.Settings;

namespace Notf.Worker.Notices;

/// <summary>The request that each service takes.</summary>
internal static class NoticeForms
{
    private const int MostDiscordCharacters = 2000;
    private const int MostTeamsBytes = 28_000;
    private const int SuppressEmbeds = 4;

    // Google Chat takes 32,000 bytes, and a character can take six in JSON.
    private const int MostGoogleChatCharacters = 4000;

    // Healthchecks keeps 10,000 bytes or more, and a character can take three.
    private const int MostHealthchecksCharacters = 3300;

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static HttpRequestMessage Request(NotifyService service, Uri address, Notice notice) => service switch
    {
        NotifyService.Slack => Post(address, new { notice.Text, Mrkdwn = false }),
        NotifyService.Teams => Post(address, TeamsMessage(notice)),
        NotifyService.Discord => Post(WithConfirmation(address), new
        {
            Content = ChatText.Of(notice, ChatText.ForDiscord, MostDiscordCharacters),
            AllowedMentions = new { Parse = Array.Empty<string>() },
            Flags = SuppressEmbeds,
        }),
        NotifyService.GoogleChat => Post(address, new { Text = ChatText.Of(notice, ChatText.ForGoogleChat, MostGoogleChatCharacters) }),
        NotifyService.Healthchecks => new(HttpMethod.Post, Ping(address, notice.State))
        {
            Content = new StringContent(ChatText.Of(notice, ChatText.Unlinked, MostHealthchecksCharacters), Encoding.UTF8),
        },
        _ => Post(address, notice),
    };

    private static HttpRequestMessage Post(Uri address, object body) => new(HttpMethod.Post, address)
    {
        Content = new ByteArrayContent(JsonSerializer.SerializeToUtf8Bytes(body, Json))
        {
            Headers = { ContentType = new MediaTypeHeaderValue("application/json") },
        },
    };

    /// <summary>
    /// A workflow of the user's own may read the notice's fields at the same kind of address, so they go along if they fit.
    /// </summary>
    private static JsonObject TeamsMessage(Notice notice)
    {
        var whole = WithCard(JsonSerializer.SerializeToNode(notice, Json)!.AsObject());
        return JsonSerializer.SerializeToUtf8Bytes(whole, Json).Length <= MostTeamsBytes ? whole : WithCard([]);

        JsonObject WithCard(JsonObject message)
        {
            message["type"] = "message";
            message["attachments"] = new JsonArray(
                new JsonObject { ["contentType"] = "application/vnd.microsoft.card.adaptive", ["content"] = Card(notice) });
            return message;
        }
    }

    /// <summary>A TextRun, unlike a TextBlock, is not read as Markdown.</summary>
    private static JsonObject Card(Notice notice)
    {
        var blocks = ChatText.Of(notice with { Link = null }, ChatText.Unlinked).Split('\n').Select(line => new
        {
            Type = "RichTextBlock",
            Inlines = new[] { new { Type = "TextRun", Text = line.Replace("<at>", "<\u200Bat>", StringComparison.OrdinalIgnoreCase) } },
        });
        var card = JsonSerializer.SerializeToNode(new { Type = "AdaptiveCard", Version = "1.2", Body = blocks }, Json)!.AsObject();
        card["$schema"] = "http://adaptivecards.io/schemas/adaptive-card.json";
        if (notice.Link is { } link)
            card["actions"] = new JsonArray(new JsonObject { ["type"] = "Action.OpenUrl", ["title"] = "Review", ["url"] = link });
        return card;
    }

    /// <summary>Without `wait`, Discord answers with success also for a message that it does not keep.</summary>
    private static Uri WithConfirmation(Uri address) => address.Query.Contains("wait=", StringComparison.Ordinal)
        ? address
        : new UriBuilder(address) { Query = $"{address.Query}&wait=true".TrimStart('?', '&') }.Uri;

    /// <summary>The address says how the job went. A test goes to the check's log, which neither raises nor clears its alarm.</summary>
    private static Uri Ping(Uri address, string state)
    {
        var check = address.AbsolutePath.TrimEnd('/');
        if (check.EndsWith("/fail", StringComparison.Ordinal))
            check = check[..^"/fail".Length];
        return new UriBuilder(address) { Path = check + state switch { JobState.Ok => "", Notice.TestState => "/log", _ => "/fail" } }.Uri;
    }
}
