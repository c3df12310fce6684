using Notf.Common;

namespace Notf.Worker.Jobs;

internal static class ReportFolder
{
    /// <summary>Fails before the work is done, which also keeps the tables and the pages on the same run.</summary>
    public static void CheckWritable(string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
            using var probe = File.Create(Path.Combine(folder, ".notf-probe"), 1, FileOptions.DeleteOnClose);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new NotfException($"The report folder {Path.GetFullPath(folder)} cannot be written: {failure.Message}");
        }
    }

    public static string IndexPage(string folder) => Path.GetFullPath(Path.Combine(folder, "index.html"));
}
