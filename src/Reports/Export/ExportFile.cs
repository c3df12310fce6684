using Notf.Common;

namespace Notf.Reports.Export;

/// <summary>The file that an export goes to.</summary>
internal static class ExportFile
{
    public static ExportFormat FormatOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        "" or ".CSV" => ExportFormat.Csv,
        ".JSONL" or ".NDJSON" => ExportFormat.Jsonl,
        ".XLSX" => ExportFormat.Xlsx,
        ".PARQUET" => ExportFormat.Parquet,
        ".GRAPHML" => ExportFormat.GraphMl,
        _ => throw new NotfException($"Name {path} .csv, .jsonl, .xlsx or .parquet, or pass --format.", ExitCode.Usage),
    };

    /// <summary>Writes the file whole or leaves it as it was, and returns the number of rows.</summary>
    public static long Write(string path, Func<Stream, long> writeRows)
    {
        var file = Resolve(path);
        try
        {
            // Pipes and devices look like empty files, and must be written to, not replaced.
            var inPlace = file is { Exists: true, Length: 0 } or { LinkTarget: not null };
            return inPlace ? WriteInPlace(file.FullName, writeRows) : Replace(file, writeRows);
        }
        catch (Exception failure) when (failure.IsRefusedWrite())
        {
            throw new NotfException($"{path} could not be written: {failure.Message}");
        }
    }

    private static FileInfo Resolve(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is not null && file.ResolveLinkTarget(returnFinalTarget: true) is FileInfo { Exists: true } target
            ? target : file;
    }

    private static long WriteInPlace(string path, Func<Stream, long> writeRows)
    {
        using var output = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite);
        return writeRows(output);
    }

    private static long Replace(FileInfo file, Func<Stream, long> writeRows)
    {
        using var replacement = new AtomicFile(file.FullName);
        var rows = WriteInPlace(replacement.DraftPath, writeRows);
        replacement.Commit();
        return rows;
    }
}
