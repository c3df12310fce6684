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

    public void WriteCsv(string name, string[] header, IEnumerable<object[]> rows) => Write(name, writer =>
    {
        foreach (var row in rows.Prepend([.. header]))
        {
            for (var column = 0; column < row.Length; column++)
            {
                writer.Write(column == 0 ? "" : ",");
                writer.Write(CsvCell.Of(row[column]));
            }

            writer.WriteLine();
        }
    });

    public void WriteLines(string name, IEnumerable<string> lines) => Write(name, writer =>
    {
        foreach (var line in lines)
            writer.WriteLine(line);
    });

    private void Write(string name, Action<TextWriter> write) => AtomicFile.Write(this[name], stream =>
    {
        // The byte-order mark keeps Excel from reading UTF-8 as the local code page.
        using var writer = new StreamWriter(stream, Encoding.UTF8, bufferSize: 1 << 15);
        write(writer);
    });
}
