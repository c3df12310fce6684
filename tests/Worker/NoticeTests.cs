using System.Text;
using System.Text.Json;
using Notf.Worker.Notices;

namespace Notf.Worker.Tests;

public sealed class NoticeTests : IDisposable
{
    private const string Secret = "T0PS3CR3T";

    private readonly StandIn chat = new() { Otherwise = StandIn.Text("ok") };

    [Fact]
    public void A_job_tells_what_came_in_and_what_is_new()
    {
        using var site = Site.WithMarket();
        Configure(site, "always");
        site.WriteDeals("late.csv", Site.Deals.TakeLast(14));

        site.Notf("run", "late.csv");

        var request = Assert.Single(chat.Requests);
        var notice = JsonElement.Parse(request.Body);
        var mistakes = site.Rows(
            "select distinct summary, mistake_id from mistakes join mistake_flags using (mistake_id) join flags f using (flag_id) where "
                + "f.first_run_id = 2");
        Assert.Equal(($"/hooks/{Secret}", "application/json"), (request.Path, request.Headers["Content-Type"]));
        Assert.Equal("ok", notice.GetProperty("state").GetString());
        Assert.Equal(site.One("select count(*) from mentions where source like '%late.csv'"),
            $"{notice.GetProperty("came_in").GetProperty("mentions")}");
        Assert.Equal(mistakes.Count, notice.GetProperty("new_mistakes").GetInt32());
        Assert.Contains(mistakes, mistake =>
            notice.GetProperty("text").GetString()!.Contains(ChatText.Literal(mistake.Split('|')[0]), StringComparison.Ordinal));
        Assert.Equal(
            site.Rows("select sentence from market_changes where run_id = 2 order by position limit 5"),
            notice.GetProperty("market_changes").EnumerateArray().Select(change => change.GetString()));
    }

    [Fact]
    public void Trouble_alone_can_be_chosen_and_a_failed_notice_costs_nothing_and_betrays_no_address()
    {
        using var site = Site.WithEmptyDatabase();
        Configure(site, "trouble");
        site.Notf("run", site.Folder.Write("one.csv", Site.Header + "D1,Tarnwick Bank,trustee\n"));
        Assert.Empty(chat.Requests);

        site.Folder.Write("inbox/<!channel>.csv", "colour,size\nred,2\n");
        site.Try("run", "inbox");
        var notice = JsonElement.Parse(Assert.Single(chat.Requests).Body);
        Assert.Equal("needs_attention", notice.GetProperty("state").GetString());
        Assert.Contains("<!channel>.csv", notice.GetProperty("message").GetString());
        Assert.Contains("&lt;!channel&gt;.csv", notice.GetProperty("text").GetString());

        chat.Otherwise = StandIn.Status(500);
        Configure(site, "always");
        var result = site.Notf("run");
        Assert.Contains("not sent: the server answered 500", result.Errors);
        Assert.Equal(4, chat.Requests.Count);
        Assert.All(site.Files().Where(file => file.Key != "notf.json"),
            file => Assert.DoesNotContain(Secret, Encoding.Latin1.GetString(file.Value)));

        site.Folder.Write("notf.json", $$"""{ "notify": { "ulr": "chat/{{Secret}}" }, "webhook": "{{chat.Url}}/{{Secret}}" }""");
        Assert.DoesNotContain(Secret, result.Errors + site.Try("run").Errors);
    }

    [Theory]
    [InlineData("<!everyone> & <x|y>", "&lt;!everyone&gt; &amp; &lt;x|y&gt;")]
    [InlineData("@here\nNotf ran", "@\u200Bhere Notf ran")]
    [InlineData("[Bank](https://www.example.org)", "[Bank]\u200B(https:\u200B//www\u200B.example.org)")]
    public void Names_stay_text_in_chat(string name, string shown) => Assert.Equal(shown, ChatText.Literal(name));

    public void Dispose() => chat.Dispose();

    private void Configure(Site site, string when) =>
        site.Folder.Write("notf.json", $$"""{ "notify": { "url": "{{chat.Url}}/hooks/{{Secret}}", "when": "{{when}}" } }""");
}
