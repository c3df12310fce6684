using Notf.Common;
using Notf.Common.Inputs;
using Notf.Documents;
using Notf.Ingest.Evidence;

namespace Notf.Ingest;

/// <summary>How a file would be read, with its first mentions under their resolved roles.</summary>
internal sealed record Preview(FileResult Result, string Format, IReadOnlyList<string> Layout, IReadOnlyList<FoundMention> FirstMentions)
{
    /// <summary>Those of the first mentions' contracts.</summary>
    public Dictionary<string, Amount> Amounts { get; init; } = [];
}

/// <summary>Reads files to the end as ingestion does, and stores nothing.</summary>
internal static class DryRun
{
    private const int MentionsShown = 10;

    public static IEnumerable<Preview> Read(
        IEnumerable<string> paths, IngestSettings settings, DocumentLimits limits, string databasePath,
        Func<IReadOnlyCollection<string>> knownInstitutions, CancellationToken cancellation)
    {
        var files = IngestFiles.Find(paths, settings, databasePath);
        var reader = new InputReader(settings, limits, knownInstitutions, cancellation);
        var evidenceReader = new EvidenceReader(settings, limits, cancellation);
        var inputs = files.Inputs.Select(file =>
            Read(file, content => reader.Recognize(content, file.Path, settings.For(file.Path).OverriddenBy(settings.Options))));
        var evidence = files.Evidence.Select(file => Read(file, content => evidenceReader.Recognize(content, file.Path))).OfType<Preview>();
        return inputs.OfType<Preview>()
            .Concat(evidence.Select(preview => preview with { Result = preview.Result with { IsEvidence = true } }));

        Preview? Read(InputFile file, Func<Content, RecognizedInput> recognize)
        {
            try
            {
                using var content = file.Problem is null
                    ? Content.Of(file, reader.Limit, cancellation) : throw new InputException(file.Problem);
                return !file.Named && content.IsDatabase ? null : Summarize(file.Path, recognize(content).Read(), reader, settings.Strict);
            }
            catch (Exception failure) when (InputException.Covers(failure))
            {
                return new Preview(new FileResult(file.Path, IngestOutcome.Failed, Problem: failure.Message), "", [], []);
            }
        }
    }

    private static Preview Summarize(string path, Reading reading, InputReader reader, bool strict)
    {
        var (bad, first, mentions) = (new RowTally(strict), new List<FoundMention>(), 0);
        var rolesOf = new Dictionary<string, IReadOnlyList<string>>();
        var amounts = new Dictionary<string, Amount>();
        foreach (var finding in reading.Findings)
        {
            if (finding is FoundContract { Amount: { } amount } contract && first.Exists(shown => shown.Contract == contract.Contract))
                amounts.TryAdd(contract.Contract, amount);
            if (finding is BadRow row)
                bad.Add(row);
            if (finding is not FoundMention found)
                continue;

            var text = found.RoleReadAs ?? found.Role;
            foreach (var role in rolesOf.GetValueOrDefault(text) ?? (rolesOf[text] = reader.Roles.Resolve(text)))
            {
                if (mentions++ < MentionsShown)
                    first.Add(found with { Role = role });
            }
        }

        var outcome = reading.WhyEmpty is null ? IngestOutcome.Stored : IngestOutcome.Empty;
        var result = new FileResult(path, outcome, mentions, bad.Count, reading.WhyEmpty)
        { Notes = reading.Notes, FirstBadRows = bad.First };
        return new Preview(result, reading.Format, reading.Layout, first) { Amounts = amounts };
    }
}
