using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Notf.Worker.Notices;
using Notf.Worker.Settings;

namespace Notf.Worker.Tests;

/// <summary>Each stand-in takes or refuses a notice by its service's documentation.</summary>
public sealed class NoticeFormTests : IDisposable
{
    private const string Name = "S&P <users/all> <!everyone> @everyone *A* [x](https://example.org)";
    private const string Link = "https://notf.example.org/#queue";

    private static readonly Notice Small = Notice.Test("notf.db") with { State = "ok", Message = Name, Link = Link };

    private static readonly Notice Large = Small with
    {
        NewMistakes = 5,
        FirstNewMistakes = [.. Enumerable.Repeat(string.Concat(Enumerable.Repeat("😀", 5000)), 5)],
        MarketChanges = [.. Enumerable.Repeat(new string('*', 5000), 5)],
    };

    private readonly StandIn service = new() { Otherwise = StandIn.Text("OK") };

    private StandIn.Request Last => service.Requests.Last();

    private JsonElement Body => JsonElement.Parse(Last.Body);

    /// <summary>Only the text of these addresses is read; nothing is sent.</summary>
    [Theory]
    [InlineData("https://hooks.slack.com/services/T0/B0/x", "Slack")]
    [InlineData("https://prod-1.westus.logic.azure.com:443/workflows/0/triggers/manual/paths/invoke?sig=x", "Teams")]
    [InlineData("https://default0.0.environment.api.powerplatform.com/powerautomate/automations/direct/workflows/0", "Teams")]
    [InlineData("https://discord.com/api/webhooks/1/x", "Discord")]
    [InlineData("https://discord.com/api/webhooks/1/x/slack", "Json")]
    [InlineData("https://chat.googleapis.com/v1/spaces/A/messages?key=x", "GoogleChat")]
    [InlineData("https://hc-ping.com/key/nightly", "Healthchecks")]
    [InlineData("https://checks.example.org/ping/00000000-0000-0000-0000-000000000000", "Healthchecks")]
    [InlineData("https://discord.com.example.org/api/webhooks/1/x", "Json")]
    public void The_address_tells_the_service(string url, string expected) =>
        Assert.Equal(expected, $"{new NotifySettings { Url = url }.ChooseService()}");

    [Fact]
    public void Discord_gets_content_within_its_limit_that_mentions_nobody()
    {
        service.Otherwise = context =>
        {
            var isConfirmed = context.Request.Query["wait"] == "true" && context.Request.Query["thread_id"] == "7";
            return StandIn.Status(isConfirmed && Body.GetProperty("content").GetString()!.Length <= 2000 ? 200 : 400)(context);
        };

        Assert.Null(Send(NotifyService.Discord, Large, "/hook?thread_id=7"));

        var content = Body.GetProperty("content").GetString()!;
        Assert.StartsWith(
            @"Notf ran: S&P \<users/all> \<!everyone> @" + "\u200B" + @"everyone \*A\* \[x]", content, StringComparison.Ordinal);
        Assert.EndsWith($"\n…\n{Link}", content, StringComparison.Ordinal);
        Assert.Equal("""{"parse":[]}""", Body.GetProperty("allowed_mentions").GetRawText());
    }

    [Fact]
    public void Google_Chat_gets_text_alone()
    {
        Assert.Null(Send(NotifyService.GoogleChat, Large));

        var text = Assert.Single(Body.EnumerateObject());
        Assert.Equal("text", text.Name);
        Assert.StartsWith("`Notf ran: S&P <\u200Busers/all>", text.Value.GetString(), StringComparison.Ordinal);
        Assert.InRange(Encoding.UTF8.GetByteCount(Last.Body), 1, 32_000);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Teams_gets_a_card_of_plain_text_within_its_limit(bool isLarge)
    {
        Assert.Null(Send(NotifyService.Teams, isLarge ? Large : Small));

        var attachment = Assert.Single(Body.GetProperty("attachments").EnumerateArray());
        var card = attachment.GetProperty("content");
        var first = card.GetProperty("body")[0].GetProperty("inlines")[0];
        Assert.Equal(
            ["message", "application/vnd.microsoft.card.adaptive", "AdaptiveCard", "TextRun", Link],
            [Of(Body, "type"), Of(attachment, "contentType"), Of(card, "type"), Of(first, "type"),
                Of(card.GetProperty("actions")[0], "url")]);
        Assert.Equal($"Notf ran: {Name}", Of(first, "text").Replace("\u200B", "", StringComparison.Ordinal));
        Assert.InRange(Encoding.UTF8.GetByteCount(Last.Body), 1, 28_000);
        Assert.Equal(!isLarge, Body.TryGetProperty("state", out _));

        static string Of(JsonElement element, string name) => element.GetProperty(name).GetString()!;
    }

    [Fact]
    public void Slack_gets_text_that_it_does_not_format()
    {
        Assert.Null(Send(NotifyService.Slack, Small));

        Assert.False(Body.GetProperty("mrkdwn").GetBoolean());
        Assert.Contains("S&amp;P &lt;users/all&gt; &lt;!everyone&gt;", Body.GetProperty("text").GetString());
    }

    [Theory]
    [InlineData("ok", "/check", "/check")]
    [InlineData("ok", "/check/fail", "/check")]
    [InlineData("needs_attention", "/check/", "/check/fail")]
    [InlineData("failed", "/check?create=1", "/check/fail")]
    [InlineData("test", "/check", "/check/log")]
    public void Healthchecks_hears_of_every_job_and_of_trouble_as_a_failure(string state, string path, string pinged)
    {
        Assert.True(NoticeSender.IsWanted(Settings(NotifyService.Healthchecks, path) with { When = NotifyWhen.Trouble }, state));
        Assert.Null(Send(NotifyService.Healthchecks, Large with { State = state }, path));

        Assert.Equal(pinged, Last.Path);
        Assert.InRange(Encoding.UTF8.GetByteCount(Last.Body), 1, 10_000);
    }

    [Fact]
    public void A_ping_of_an_unknown_check_is_no_success()
    {
        service.Otherwise = context => context.Response.WriteAsync("OK (not found)");

        Assert.Contains("knows no check", Send(NotifyService.Healthchecks, Small));
    }

    [Fact]
    public void A_pause_is_kept_and_one_that_is_too_long_ends_the_tries()
    {
        service.On("/hook", StandIn.Status(429, ("Retry-After", "1.5")), StandIn.Status(429, ("Retry-After", "3600")));

        Assert.Equal("the server answered 429, and asks for a pause of 60 minutes", Send(NotifyService.Discord, Small));
        Assert.Equal(2, service.Requests.Count);
        Assert.True(Last.Arrived - service.Requests.First().Arrived > TimeSpan.FromSeconds(1.45));
    }

    [Fact]
    public void A_test_notice_needs_no_database_and_its_failure_is_the_commands()
    {
        using var site = new Site();
        site.Folder.Write("notf.json", $$"""{ "notify": { "url": "{{service.Url}}/hook", "when": "trouble", "service": "googleChat" } }""");

        site.Notf("notify", "test");
        Assert.StartsWith("""{"text":"A test from Notf""", Last.Body);

        service.Otherwise = StandIn.Status(404);
        Assert.Equal(1, site.Try("notify", "test").ExitCode);
        Assert.Equal(["notf.json"], site.Files().Keys);
    }

    public void Dispose() => service.Dispose();

    private NotifySettings Settings(NotifyService kind, string path) => new() { Url = service.Url + path, Service = kind };

    private string? Send(NotifyService kind, Notice notice, string path = "/hook") =>
        NoticeSender.Send(Settings(kind, path), () => notice, default);
}
