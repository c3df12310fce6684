using System.Text.RegularExpressions;
using System.Xml.Linq;
using Notf.Worker.Settings;
using Notf.Worker.Setup;

namespace Notf.Worker.Tests;

public class InitTests
{
    [Fact]
    public void A_new_site_gets_working_settings_and_a_unit_with_its_paths_and_keeps_what_it_has()
    {
        using var site = new Site();
        var folder = site.Folder["deals 100%"];

        Assert.Contains("notf run inbox", site.Notf("init", folder).Output);

        var unit = File.ReadAllLines(Path.Combine(folder, "notf.service"));
        Assert.Contains($"WorkingDirectory={folder}%", unit);
        Assert.Contains("Wants=network-online.target", unit);
        Assert.Contains("After=network-online.target", unit);
        Assert.Contains($"User={Environment.UserName}", unit);
        Assert.Contains(unit, line =>
            line.StartsWith("ExecStart=/", StringComparison.Ordinal) && line.Contains(ChildProcess.NotfDll, StringComparison.Ordinal));
        Assert.True(Directory.Exists(Path.Combine(folder, "inbox")));

        var file = Path.Combine(folder, "notf.json");
        var asWritten = SettingsLoader.Load(file, [], _ => { });
        Assert.Equal(new NotfSettings().DescribeAnalysis(), asWritten.DescribeAnalysis());
        Assert.True(asWritten.Edgar.ToFilter().IsEmpty);
        Assert.Null(asWritten.Notify.Url);

        File.WriteAllText(file, Regex.Replace(File.ReadAllText(file), "// \"", "\""));
        Assert.Contains("Kept", site.Notf("init", folder).Output);
        Assert.Equal([6189], SettingsLoader.Load(file, [], _ => { }).Edgar.Sics);
    }

    [Fact]
    public void Windows_and_macOS_get_files_of_their_own_that_are_said_to_be_untested()
    {
        var site = new ServiceSite("/sites/R&D <é>", ["/opt/my tools/notf"], "notf", DotnetRoot: null);

        Assert.All([ServiceFile.ForLaunchd(site), ServiceFile.ForTaskScheduler(site)], file =>
        {
            var values = XDocument.Load(new MemoryStream(file.Content)).Descendants().Select(element => element.Value).ToHashSet();
            Assert.Superset(new HashSet<string> { site.Folder, site.Program[0], "worker" }, values);
            Assert.Contains(file.Name, file.Advice[0]);
            Assert.Contains("untested", file.Advice[1]);
        });
    }
}
