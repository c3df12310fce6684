using Notf.Common;
using Notf.Common.Inputs;
using Notf.Documents;
using Notf.Documents.Formats;
using Notf.Names;
using Notf.Tables;

namespace Notf.Ingest;

/// <summary>Turns what the extractor finds in a document into findings.</summary>
internal sealed class DocumentReader(
    IngestSettings settings, DocumentLimits limits, Func<IReadOnlyCollection<string>> knownInstitutions, CancellationToken cancellation)
{
    public RoleVocabulary Roles { get; } = new(settings.Roles);

    private DocumentExtractor Extractor =>
        field ??= new DocumentExtractor(limits, knownInstitutions(), settings.Roles);

    /// <summary>Whether it is .docx, which is read, or .doc, .rtf or .odt, which are refused by name.</summary>
    public static bool IsWordProcessed(Content content)
    {
        using var file = content.Open();
        return WordReader.Recognizes(file);
    }

    /// <summary>For a document whose file is gone: its kept text, and the format that it had.</summary>
    public RecognizedInput RecognizeKept(string text, string format, string name)
    {
        var shared = Extractor;
        return new(() => Extract(() => shared.ExtractAgain(text, format, name, cancellation)), IsDocument: true);
    }

    /// <param name="problemAsTable">What to report if it names no party, when it was meant as a table.</param>
    public RecognizedInput Recognize(Content content, string name, string? problemAsTable = null)
    {
        if (content.Length > (long)limits.MaxMegabytes << 20)
        {
            throw new InputException(
                problemAsTable ?? $"the document holds more than {limits.MaxMegabytes} MB, the limit set by documents.maxMegabytes");
        }

        var shared = Extractor;
        var bytes = content.ReadAll();
        return new(Read, IsDocument: true);

        Reading Read()
        {
            var reading = Extract(() => shared.Extract(bytes, name, cancellation));
            return reading.WhyEmpty is not null && problemAsTable is not null ? throw new InputException(problemAsTable) : reading;
        }
    }

    private Reading Extract(Func<ExtractedDocument> extract)
    {
        ExtractedDocument document;
        try
        {
            document = extract();
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            // Whatever a parser makes of one strange document, the others must still be stored.
            throw new InputException(failure is InvalidDataException ? failure.Message : $"the document cannot be read: {failure.Message}");
        }

        var mentions = document.Mentions.Select(
            found => new FoundMention(found.Line, document.Contract, found.Institution, found.RoleAsWritten)
            {
                RoleReadAs = found.Role,
                Confidence = found.Confidence,
                Date = document.Date,
                Page = found.Page,
                Snippet = found.Snippet,
                Rule = found.Pattern,
                Doubt = found.Doubt,
                IsScanned = found.IsScanned,
            });
        var contract = new FoundContract(document.Amount?.Line ?? 1, document.Contract)
        {
            Amount = document.Amount is { } amount ? new Amount(amount.Value, amount.Currency) : null,
            AmountPassage = document.Amount?.Passage,
            AmountPage = document.Amount?.Page,
            Attributes = [("document kind", document.Kind)],
        };
        return new Reading(document.Format, [.. mentions, contract], [.. document.Notes])
        {
            Warnings = document.Notes,
            Filing = document.Format == "edgar" ? document.Header : null,
            DocumentText = document.Text,
            Layout = [$"document, contract {CellText.Quote(document.Contract)}"],
            WhyEmpty = document.Mentions.Count == 0 ? "no parties were found in the document" : null,
        };
    }
}
