using System.Collections.Concurrent;
using Notf.Documents.Deals;
using Notf.Documents.Evidence;
using Notf.Documents.Formats;
using Notf.Documents.Language;
using Notf.Documents.Patterns;
using Notf.Documents.Vocabulary;

namespace Notf.Documents;

/// <summary>Finds the parties in a document. One instance may serve many threads.</summary>
/// <param name="ownRoles">The roles of `ingest.roles`, each with its synonyms.</param>
internal sealed class DocumentExtractor(
    DocumentLimits limits, IReadOnlyCollection<string> knownInstitutions, Dictionary<string, string[]>? ownRoles = null)
{
    private const int WordsAroundAmount = 20;

    private static readonly IClaimFinder[] Finders =
    [
        new CaptionFinder(), new PartyTableFinder(), new SignatureFinder(), new BondCoverFinder(), new FirstPartyFinder(),
        new MasterAgreementFinder(), new ProspectusCoverFinder(), new IssuingCompanyFinder(), new PartyListFinder(),
        new PreambleFinder(), .. ProsePatterns.All,
    ];

    private readonly ConcurrentDictionary<DealKind, RoleTitles> titles = [];
    private readonly Lazy<KnownInstitutions> known = new(() => new KnownInstitutions(knownInstitutions));

    /// <summary>
    /// Whether a kept text holds all that could be recognized in a scan, so that reading the file again would only take time.
    /// </summary>
    public static bool HasAllScans(string keptText) => KeptTextFormat.HasAllScans(keptText);

    /// <summary>Whether the first bytes (up to 64 KB, after decompression) bear the marks of PDF, HTML or an EDGAR submission.</summary>
    public static bool HasDocumentMarks(ReadOnlySpan<byte> head) => DocumentFormats.HasMarks(head);

    /// <summary>Reads PDF, HTML, Word, an EDGAR submission or plain text.</summary>
    /// <exception cref="InvalidDataException">It is damaged, encrypted, a scan or beyond the limits, as the message says.</exception>
    public ExtractedDocument Extract(byte[] content, string fileName, CancellationToken cancellation) =>
        Extract(budget => DocumentFormats.Read(content, budget), fileName, cancellation);

    /// <summary>Reads the <see cref="ExtractedDocument.Text"/> of a document that had this format.</summary>
    public ExtractedDocument ExtractAgain(string keptText, string format, string fileName, CancellationToken cancellation) =>
        Extract(_ => KeptTextFormat.Read(keptText, format), fileName, cancellation);

    private ExtractedDocument Extract(Func<Budget, LaidOutDocument> layOut, string fileName, CancellationToken cancellation)
    {
        using var budget = new Budget(limits, cancellation)
        { Progress = step => limits.Progress?.Invoke($"{Path.GetFileName(fileName)}: {step}") };
        try
        {
            return Extract(layOut(budget), fileName, budget);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw new InvalidDataException($"reading took more than {limits.MaxSeconds} s; raise documents.maxSeconds to read it");
        }
    }

    private ExtractedDocument Extract(LaidOutDocument document, string fileName, Budget budget)
    {
        var tokens = Tokenizer.Read(document.Fragments, budget);
        var kind = DealKinds.Of(tokens);
        var text = new ParsedText(
            tokens, document, kind, titles.GetOrAdd(kind, _ => new RoleTitles(kind, ownRoles ?? [])), known.Value, budget);
        var parties = Parties.Decide(Finders.SelectMany(finder => finder.Find(text)), text);

        // A prospectus is filed within days, but an agreement may be filed years after it was made.
        var date = text.Dates.Amended ?? text.Dates.Own ?? (text.IsAgreement ? null : document.Header.FilingDate);
        var contract = DealName.Of(text, parties, date, document.Header.AccessionNumber
            ?? Path.GetFileNameWithoutExtension(fileName));
        var secondLook = new SecondLook(parties, text);
        var mentions = from party in parties
                       let confidence = secondLook.At(party)
                       from claim in party.Claims
                       orderby claim.Name.Start, claim.Title.Start
                       select Mention(party, claim, confidence, text);
        return new ExtractedDocument(document.Format, contract, date, [.. mentions])
        {
            Text = limits.KeepText ? KeptTextFormat.Write(tokens, document) : null,
            Kind = kind.ToString().ToLowerInvariant(),
            Amount = DealAmount.Of(text) is { } amount ? Amount(amount, tokens) : null,
            Notes = document.Notes,
            Header = document.Header,
        };
    }

    private static DocumentAmount Amount(StatedAmount amount, Tokens tokens)
    {
        var place = tokens[amount.Start];
        var passage = tokens.Text(amount.Start - WordsAroundAmount, amount.End + WordsAroundAmount);
        return new DocumentAmount(amount.Value, amount.Currency, passage, place.Line, place.Page > 0 ? place.Page : null);
    }

    private DocumentMention Mention(ReadParty party, PatternMatch claim, Confidence confidence, ParsedText text)
    {
        var tokens = text.Tokens;
        var place = tokens[claim.Name.Start];
        return new DocumentMention(
            text.IsScanned(party.Firm) ? known.Value.SpellingOf(party.Firm) : party.Firm.Text,
            party.RoleName,
            claim.Title.Written,
            place.Line,
            place.Page > 0 ? place.Page : null,
            tokens.Text(claim.Start, claim.End + (tokens[claim.End].Key is ")" or "]" ? 1 : 0)),
            claim.Pattern.Name,
            confidence.Probability)
        {
            Doubt = confidence.Doubt,
            IsScanned = text.IsScanned(claim.Name),
        };
    }
}
