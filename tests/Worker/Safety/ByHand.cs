namespace Notf.Worker.Tests.Safety;

internal static class ByHand
{
    /// <summary>The ways in which an operator puts a backup in place without `notf restore`.</summary>
    public static readonly string[] Ways = ["all moved away", "renamed over", "copied over"];

    public static void Replace(Site site, string copy, string how)
    {
        var script = how switch
        {
            "all moved away" => "mv notf.db* \"$(mktemp -d away-XXXXXX)\" && cp \"$0\" notf.db",
            "renamed over" => "cp \"$0\" new.db && mv new.db notf.db",
            _ => "cp \"$0\" notf.db",
        };
        ChildProcess.Run(ChildProcess.Command(site.Folder.Path, "sh", "-c", script, copy)).Succeeded();
    }
}
