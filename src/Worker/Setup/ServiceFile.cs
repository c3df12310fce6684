using System.Text;
using System.Xml.Linq;

namespace Notf.Worker.Setup;

/// <param name="Program">The words that start notf.</param>
/// <param name="DotnetRoot">Where the runtime is, when a service would not find it by itself.</param>
internal sealed record ServiceSite(string Folder, string[] Program, string User, string? DotnetRoot);

/// <summary>The file with which an operating system keeps the worker running, and how to install it.</summary>
internal sealed record ServiceFile(string Name, byte[] Content, string[] Advice)
{
    public static ServiceFile ForThisSystem(ServiceSite site) =>
        OperatingSystem.IsWindows() ? ForTaskScheduler(site) : OperatingSystem.IsMacOS() ? ForLaunchd(site) : ForSystemd(site);

    public static ServiceFile ForSystemd(ServiceSite site) => new(
        "notf.service",
        Encoding.UTF8.GetBytes(ServiceUnit.For(site)),
        ["sudo cp notf.service /etc/systemd/system/ && sudo systemctl enable --now notf"]);

    public static ServiceFile ForLaunchd(ServiceSite site)
    {
        var variables = string.IsNullOrEmpty(site.DotnetRoot) ? Dictionary() : Dictionary(("DOTNET_ROOT", Text(site.DotnetRoot)));
        var job = Dictionary(
            ("Label", Text("notf")),
            ("ProgramArguments", new XElement("array", site.Program.Append("worker").Select(Text))),
            ("WorkingDirectory", Text(site.Folder)),
            ("UserName", Text(site.User)),
            ("EnvironmentVariables", variables),
            ("RunAtLoad", new XElement("true")),
            ("KeepAlive", Dictionary(("SuccessfulExit", new XElement("false")))),
            ("ThrottleInterval", new XElement("integer", 60)));
        return new(
            "notf.plist",
            Xml(new XElement("plist", new XAttribute("version", "1.0"), job), new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)),
            [
                "sudo cp notf.plist /Library/LaunchDaemons/ && sudo launchctl bootstrap system /Library/LaunchDaemons/notf.plist",
                "This is untested: Notf has not been run on macOS.",
            ]);

        static XElement Text(string text) => new("string", text);

        static XElement Dictionary(params (string Key, XElement Value)[] entries) =>
            new("dict", entries.Select(entry => new[] { new XElement("key", entry.Key), entry.Value }));
    }

    public static ServiceFile ForTaskScheduler(ServiceSite site)
    {
        var task = Element(
            "Task",
            new XAttribute("version", "1.2"),
            Element("Triggers", Element("BootTrigger", Element("Delay", "PT1M"))),
            Element("Principals", Element("Principal", Element("UserId", site.User), Element("LogonType", "S4U"))),
            Element(
                "Settings",
                Element("DisallowStartIfOnBatteries", false),
                Element("StopIfGoingOnBatteries", false),

                // By default a task is ended after three days.
                Element("ExecutionTimeLimit", "PT0S")),
            Element("Actions", Element(
                "Exec",
                Element("Command", site.Program[0]),
                Element("Arguments", string.Join(' ', site.Program.Skip(1).Select(word => $"\"{word}\"").Append("worker"))),
                Element("WorkingDirectory", site.Folder))));
        return new(
            "notf-task.xml",
            Xml(task, Encoding.Unicode),
            [
                "as administrator, schtasks /create /tn Notf /xml notf-task.xml, and then schtasks /run /tn Notf",
                "This is untested: Notf has not been run on Windows.",
            ]);

        static XElement Element(string name, params object[] content) =>
            new(XName.Get(name, "http://schemas.microsoft.com/windows/2004/02/mit/task"), content);
    }

    private static byte[] Xml(XElement root, Encoding encoding) =>
    [
        .. encoding.GetPreamble(),
        .. encoding.GetBytes($"<?xml version=\"1.0\" encoding=\"{encoding.WebName.ToUpperInvariant()}\"?>\n{root}\n"),
    ];
}
