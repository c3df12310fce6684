using Notf.Common;
using Notf.Worker.Settings;

namespace Notf.Worker.Tests;

public class SettingsTests
{
    [Theory]
    [InlineData("""{ "shedule": "0 2 * * *" }""", "`shedule` (\"0 2 * * *\") is no setting. Did you mean `schedule`?")]
    [InlineData("""{ "ingest": { "strikt": true } }""", "`ingest.strikt` (\"True\") is no setting. Did you mean `strict`?")]
    [InlineData("""{ "rank": "many" }""", "`rank` (\"many\") must be a whole number.")]
    [InlineData("""{ "rank": 0 }""", "`rank` (\"0\") must be between 1 and")]
    [InlineData("""{ "rank": [1] }""", "`rank` must be a whole number.")]
    [InlineData("""{ "minProbability": "NaN" }""", "must be a number.")]
    [InlineData("""{ "minProbability": 20 }""", "`minProbability` (\"20\") must be between")]
    [InlineData("""{ "values": 7 }""", "must be binary or counts.")]
    [InlineData("""{ "from": "01/02/2005" }""", "must be a date such as")]
    [InlineData("""{ "from": "2006-01-01", "to": "2005-01-01" }""", "`from` (\"2006-01-01\") is after `to`")]
    [InlineData("""{ "loss": "l3" }""", "`loss` (\"l3\") must be l0")]
    [InlineData("""{ "schedule": "nightly" }""", "`schedule` (\"nightly\") is no cron expression")]
    [InlineData("""{ "schedule": "0 2 31 2 *" }""", "`schedule`")]
    [InlineData("""{ "timeZone": "Mars/Olympus" }""", "`timeZone` (\"Mars/Olympus\") is no time zone")]
    [InlineData("""{ "db": "" }""", "`db` (\"\") is required")]
    [InlineData("""{ "constraints": { "issuer": 1 } }""", "`constraints.issuer` (\"1\") must be a list or an object")]
    [InlineData("""{ "constraints": { "issuer": { "atLeast": 2, "atMost": 1 } } }""",
        "`constraints.issuer.atLeast` (\"2\") is above atMost")]
    [InlineData("{\n  \"rank\": 3\n  \"seed\": 2\n}", "notf.json, line 3:")]
    [InlineData("""{ "rank": 1, "rank": 2 }""", "rank")]
    public void A_wrong_setting_is_named_with_its_file(string json, string message)
    {
        using var folder = new TempFolder();
        var file = folder.Write("notf.json", json);

        var failure = Assert.Throws<NotfException>(() => SettingsLoader.Load(file, [], _ => { }));

        Assert.StartsWith(file, failure.Message);
        Assert.Contains(message, failure.Message);
        Assert.Equal(ExitCode.Usage, failure.ExitCode);
    }

    [Fact]
    public void Options_beat_variables_which_beat_the_file()
    {
        using var site = Site.WithEmptyDatabase();
        site.Folder.Write("notf.json", """{ /* ours */ "seed": 5, "rank": 5, "minProbability": 0.5, "to": null, }""");
        site.Folder.Write("one.csv", Site.Header + "D1,Tarnwick Bank,trustee\n");
        string[] run = ["run", "one.csv", "--rank", "7"];
        Dictionary<string, string> variables = new() { ["NOTF_RANK"] = "6", ["NOTF_MIN_PROBABILITY"] = "0.6", ["NOTF_HOME"] = "/opt" };

        Assert.Contains("NOTF_HOME is no setting", ReusedNotf.Run(site.Folder.Path, run, variables).Succeeded().Errors);
        Assert.Equal("5|7|0.6", site.One("select seed, settings ->> 'rank', settings ->> 'minProbability' from runs"));

        variables["NOTF_SHEDULE"] = "0 3 * * *";
        var misspelt = ReusedNotf.Run(site.Folder.Path, run, variables);
        Assert.Equal(2, misspelt.ExitCode);
        Assert.Contains("NOTF_SHEDULE", misspelt.Errors);
    }

    [Theory]
    [InlineData("--rnak", "run", "--rnak", "3")]
    [InlineData("--rank", "run", "--rank", "-1")]
    [InlineData("dance", "dance")]
    [InlineData("absent.json", "run", "--settings", "absent.json")]
    public void Wrong_usage_exits_2_names_the_cause_and_creates_nothing(string named, params string[] arguments)
    {
        using var site = new Site();

        var result = site.Try(arguments);

        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains(named, result.Errors);
        Assert.Empty(site.Files());
    }

    [Fact]
    public void Logs_roll_and_are_bounded()
    {
        using var site = Site.WithEmptyDatabase();
        site.Folder.Write("notf.json", """{ "keepLogs": 2 }""");
        foreach (var day in new[] { "20010101", "20010102", "20010103" })
            site.Folder.Write($"logs/notf-{day}.log", "old");

        site.Notf("run");

        Assert.Equal(2, site.Files("logs").Count);
        Assert.True(File.Exists(site.Folder["logs/notf-20010103.log"]));
    }
}
