using Notf.Common;
using Notf.Worker.Cli;

namespace Notf.Worker.Jobs;

internal static class ReportFolder
{
    /// <summary>Fails before the work is done, which also keeps the tables and the pages on the same run.</summary>
    public static void CheckWritable(Invocation invocation)
    {
        var folder = invocation.Settings.Reports;

        // Where pages have been written before, an idle night is spared a look at every input.
        if (!Directory.Exists(Path.Combine(folder, "notf-data")))
            invocation.CheckOutput(IndexPage(folder));
        try
        {
            Directory.CreateDirectory(folder);
            using var probe = new AtomicFile(Path.Combine(folder, "probe"));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new NotfException($"The report folder {Path.GetFullPath(folder)} cannot be written: {failure.Message}");
        }
    }

    public static string IndexPage(string folder) => Path.GetFullPath(Path.Combine(folder, "index.html"));
}
