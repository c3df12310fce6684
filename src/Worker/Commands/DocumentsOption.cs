using System.CommandLine;
using Notf.Common;
using Notf.Worker.Cli;

namespace Notf.Worker.Commands;

internal sealed class DocumentsOption : Option<string[]>
{
    public DocumentsOption()
        : base("--documents")
    {
        HelpName = "PATH";
        Description = "A folder, zip or file of documents to check the rows against; they add no rows. May be repeated";
    }

    /// <summary>With the option in place of the setting `documents`, if it is given.</summary>
    /// <param name="inputs">The command's other paths.</param>
    public Invocation ApplyTo(Invocation invocation, string[] inputs)
    {
        if (invocation.Parsed.GetValue(this) is not [_, ..] paths)
            return invocation;

        // Of `--documents filings/*.pdf` the shell gives the option one file, and the others would add rows unasked.
        if (inputs.FirstOrDefault(input => paths.Any(path => AreSiblings(path, input))) is { } stray)
        {
            throw new NotfException(
                $"--documents takes one path, so {stray} would not be evidence. Name the folder, or repeat --documents.", ExitCode.Usage);
        }

        return invocation with { Settings = invocation.Settings with { DocumentPaths = paths } };
    }

    private static bool AreSiblings(string path, string other) =>
        path != other && File.Exists(path) && File.Exists(other) && Ending(path) == Ending(other) && Ending(path) != ".zip"
        && Path.GetDirectoryName(path) == Path.GetDirectoryName(other);

    private static string Ending(string path) => Path.GetExtension(Ingest.Evidence.EvidenceReader.NameOf(path));
}
