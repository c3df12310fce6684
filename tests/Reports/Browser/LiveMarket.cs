using Notf.Reports.Tests.Pages;
using Notf.Reports.Tests.Serving;
using static Notf.Reports.Tests.Pages.SmallMarket;

namespace Notf.Reports.Tests.Browser;

/// <summary>One server on the larger market for a whole class of tests. Each test starts with every action taken back.</summary>
public sealed class LiveMarket : IDisposable
{
    public LiveMarket() => Server = new RunningServer(Site);

    internal Site Site { get; } = Site.OfLargerMarket();

    internal RunningServer Server { get; }

    /// <summary>The mistake of the six rows of <see cref="Junk"/>.</summary>
    internal string Group => Site.MistakeOf(Site.FlagId("spurious", JunkContracts[0], Junk));

    /// <summary>The mistake that replaces the wrong trustee.</summary>
    internal string Pair => Site.MistakeOf(Site.FlagId("spurious", HasWrongTrustee, Formula));

    internal List<string> Trustees =>
        Site.Column("select institution from occurrences where contract = ? and role = 'trustee'", HasWrongTrustee);

    /// <summary>Who has decided how many flags, which way, and with what note.</summary>
    internal List<string> Standing => Site.Column("""
        select trim(format('%s %s %d %s', reviewer, decision, count(*), note)) from decisions where undone_at is null
        group by reviewer, decision, note order by 1
        """);

    internal async Task Reset()
    {
        foreach (var action in Site.Column("select action_id from actions where taken_back_by is null order by action_id desc"))
            await Decide(RunningServer.Token1, new { decision = "take_back", action_id = int.Parse(action, null) });
    }

    internal async Task Decide(string token, object request)
    {
        var (status, answer) = await Server.Decide(token, request);
        Assert.True(status == 200, answer.ToString());
    }

    public void Dispose()
    {
        Server.Dispose();
        Site.Dispose();
    }
}
