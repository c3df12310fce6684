using Notf.Common.Inputs;
using Notf.Ingest.Evidence;
using Notf.Ingest.Files;

namespace Notf.Ingest;

/// <summary>The files of an ingest: those that give rows, those kept as evidence, and tables that merely lie among the evidence.</summary>
internal sealed record IngestFiles(List<InputFile> Inputs, List<InputFile> Evidence, List<FileResult> PassedOver)
{
    /// <summary>In a folder that is given as both, the tables give rows and the documents are evidence.</summary>
    public static IngestFiles Find(IEnumerable<string> paths, IngestSettings settings, string databasePath)
    {
        var byKind = new InputFinder(settings, databasePath).Find(settings.DocumentPaths)
            .ToLookup(file => !file.Named && InputReader.IsNamedAsTable(EvidenceReader.NameOf(file.Path)));
        var evidence = byKind[false].Select(file => file.Path).ToHashSet();
        List<InputFile> inputs =
            [.. new InputFinder(settings, databasePath).Find(paths).Where(file => file.Named || !evidence.Contains(file.Path))];
        var passedOver = byKind[true].ExceptBy(inputs.Select(file => file.Path), file => file.Path).Select(file =>
            new FileResult(file.Path, IngestOutcome.Empty, Problem: EvidenceReader.IsTable) { IsEvidence = true, SeenBefore = true });
        return new(inputs, [.. byKind[false]], [.. passedOver]);
    }
}
