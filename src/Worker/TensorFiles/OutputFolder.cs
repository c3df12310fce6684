using System.CommandLine;
using System.Text;
using Notf.Common;
using Notf.Reports.Export;

namespace Notf.Worker.TensorFiles;

/// <summary>
/// A folder of result files. It is created at once, so that a bad path fails before the work; each file is replaced whole.
/// </summary>
internal sealed class OutputFolder
{
    public OutputFolder(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || File.Exists(path))
            throw new NotfException($"--output must name a folder, and \"{path}\" is not one.", ExitCode.Usage);
        FullPath = Directory.CreateDirectory(path).FullName;
    }

    public string FullPath { get; }

    public string this[string name] => Path.Combine(FullPath, name);

    public static Option<string> Option(string defaultFolder) =>
        new("--output") { HelpName = "FOLDER", Description = "Where the files go", DefaultValueFactory = _ => defaultFolder };

    public void WriteCsv(string name, string[] header, IEnumerable<object[]> rows) =>
        WriteLines(name, rows.Prepend([.. header]).Select(row => string.Join(',', row.Select(CsvCell.Of))));

    public void WriteLines(string name, IEnumerable<string> lines)
    {
        using var file = new AtomicFile(this[name]);

        // The byte-order mark keeps Excel from reading UTF-8 as the local code page.
        File.WriteAllLines(file.DraftPath, lines, Encoding.UTF8);
        file.Commit();
    }
}
