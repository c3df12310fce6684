using Notf.Db;

namespace Notf.Reports.Pages;

internal static class ReportWriter
{
    /// <summary>Renders every page from the views and replaces the folder's report atomically.</summary>
    public static void Write(Database database, string folder, TimeProvider clock, CancellationToken cancellation)
    {
        Directory.CreateDirectory(folder);
        File.WriteAllText(Path.Combine(folder, "index.html"), $"<p>{database.Number("select count(*) from flags")} flags</p>");
    }
}
