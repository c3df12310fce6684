using System.Globalization;
using Notf.Common;
using Notf.Common.Inputs;
using Notf.Db;
using Notf.Db.Documents;
using Notf.Db.Model;
using Notf.Db.Sources;
using Notf.Ingest.Names;
using Notf.Names;

namespace Notf.Ingest.Storage;

/// <summary>A reading, with its text compressed by the thread that read it.</summary>
internal sealed record ReadInput(Reading Reading, byte[]? CompressedText)
{
    public static ReadInput Of(RecognizedInput input)
    {
        var reading = input.Read();
        return new(reading, reading.DocumentText is { } text ? DocumentTexts.Compress(text) : null);
    }
}

/// <summary>
/// What was stored of one reading; see <see cref="MentionWriter"/>. The digest is equal for readings with the same result.
/// </summary>
internal sealed record Written(int Added, int Inserted, int Repeated, int Lacked, RowTally BadRows, long Digest, bool FactsAreAsBefore)
{
    public int Stated => Added + Repeated;
}

/// <summary>Stores the findings of one input under a source, inside the caller's transaction.</summary>
internal sealed class SourceWriter(Database database, RoleVocabulary roles, IProgress<string>? progress, CancellationToken cancellation)
{
    private const int ProgressRows = 50_000;
    private const int LargeFileBytes = 1 << 20;

    /// <param name="replaced">The versions that have just been withdrawn in favour of this one.</param>
    public Written Write(long sourceId, SourceKey key, ReadInput input, List<SourceRow> replaced, bool strict)
    {
        foreach (var feedId in replaced.Select(version => version.FeedId).Distinct())
            ReplacedRows.ListAll(database, feedId!.Value);

        var replacedIds = replaced.ConvertAll(version => version.Id);
        using var spellings = new Spellings(database);
        using var mentions = new MentionWriter(database, sourceId, replacedIds);
        var rejected = new RejectedRowWriter(database, sourceId, replacedIds);
        var details = new SourceDetails(database, sourceId);
        var facts = new FactWriter(database, sourceId);
        using var bulk = new BulkLoad(database);
        var (bad, digest, seen, member, isDocument) = (new RowTally(strict), default(QuickHash), 0, default(long?), false);
        foreach (var finding in Findings(input.Reading, key.Bytes))
        {
            cancellation.ThrowIfCancellationRequested();
            if (++seen % ProgressRows == 0)
                progress?.Report($"Reading {key.Path}: line {finding.Line:N0}");

            bulk.BeginIfWorthwhile(mentions.Inserted);
            digest = digest.Add(finding.Line);
            switch (finding)
            {
                case FoundMention found:
                    digest = Add(found, ContextOf(found, member, details), spellings, mentions, digest);
                    isDocument = found.Rule is not null;
                    break;
                case FoundContract contract:
                    foreach (var fact in FactsOf(contract, spellings.Contract(contract.Contract), isDocument))
                    {
                        facts.Add(fact);
                        digest = digest.Add(fact.ContractSpellingId).Add(fact.Attribute ?? fact.Currency).Add(fact.Value ?? fact.Passage)
                            .Add(BitConverter.DoubleToInt64Bits(fact.Amount ?? 0));
                    }

                    break;
                case BadRow row:
                    bad.Add(row);
                    rejected.Add(row.Line, row.Reason, row.Text);
                    digest = digest.Add(row.Reason);
                    break;
                case FoundMember file:
                    member = details.Member(file.Name, file.DocumentText is null ? "" : file.Sha256);
                    if (file.DocumentText is { } text)
                        DocumentTexts.Save(database, file.Sha256, DocumentTexts.Compress(text));
                    break;
            }
        }

        mentions.Finish();
        facts.Finish();
        bulk.Finish(progress);
        details.SaveTotals(bad.Count, (long)digest.Value);
        Describe(database, sourceId, key, input);
        return new Written(mentions.Added, mentions.Inserted, mentions.Repeated, mentions.Lacked, bad, (long)digest.Value,
            facts.IsAsBefore);
    }

    /// <summary>Keeps what a reading gives beside its rows.</summary>
    public static void Describe(Database database, long sourceId, SourceKey key, ReadInput input)
    {
        var details = new SourceDetails(database, sourceId);
        details.SaveNotes(input.Reading.Notes, input.Reading.Warnings);
        if (input.Reading.Filing is { } filing)
        {
            details.SaveFiling(new SourceFiling(
                Joined(filing.Filers.Select(filer => filer.Name)), Joined(filing.Filers.Select(filer => $"{filer.Cik}")),
                filing.Form, filing.FilingDate?.ToString("O", CultureInfo.InvariantCulture), filing.AccessionNumber));
        }

        KeepText(database, key, input);
    }

    public static void KeepText(Database database, SourceKey key, ReadInput input)
    {
        if (input.CompressedText is { } text)
            DocumentTexts.Save(database, key.Sha256, text);
    }

    /// <summary>A large table is parsed beside the writing. A zip is not, since its documents ask the database for known names.</summary>
    private static IEnumerable<Finding> Findings(Reading reading, long bytes) =>
        bytes < LargeFileBytes || reading.Format == "zip" ? reading.Findings : ReadAhead.Of(reading.Findings);

    private static string? Joined(IEnumerable<string> parts) => string.Join("; ", parts) is { Length: > 0 } text ? text : null;

    private static MentionContext ContextOf(FoundMention found, long? member, SourceDetails details) =>
        member is null && found is { Page: null, Snippet: null, Rule: null, Document: null, DocumentPage: null }
            ? MentionContext.None
            : new(found.Page, member, found.Snippet, found.Rule)
            {
                DocumentNameId = found.Document is null ? null : details.DocumentName(found.Document),
                DocumentPage = found.DocumentPage,
                Doubt = found.Doubt,
                IsScanned = found.IsScanned,
            };

    private static IEnumerable<ContractFact> FactsOf(FoundContract found, int contract, bool isDocument)
    {
        var fact = new ContractFact { ContractSpellingId = contract, IsFromDocument = isDocument };
        if (found.Amount is { } amount)
        {
            yield return fact with
            { Amount = (double)amount.Value, Currency = amount.Currency, Passage = found.AmountPassage, Page = found.AmountPage };
        }

        foreach (var (name, value) in found.Attributes)
            yield return fact with { Attribute = name, Value = value };
    }

    private QuickHash Add(FoundMention found, MentionContext context, Spellings spellings, MentionWriter mentions, QuickHash digest)
    {
        foreach (var role in spellings.Roles(found.Role, found.RoleReadAs, roles))
        {
            var claim = new MentionContent(
                spellings.Contract(found.Contract), spellings.Institution(found.Institution, found.Identifier), role,
                found.Date?.DayNumber ?? MentionContent.NoDay, found.Count, found.Confidence ?? MentionContent.NoConfidence);
            mentions.Add(new StoredMention(claim, found.Line, context));
            digest = digest.Add(claim.Contract).Add(claim.Institution).Add(role).Add(claim.Day).Add(found.Snippet)
                .Add(BitConverter.DoubleToInt64Bits(claim.Count)).Add(BitConverter.DoubleToInt64Bits(claim.Confidence));

            // Only where there are any, so that the digests of earlier releases hold.
            if (context is not { DocumentNameId: null, DocumentPage: null, Doubt: null })
                digest = digest.Add(context.DocumentNameId ?? 0).Add(context.DocumentPage ?? 0).Add(context.Doubt);
        }

        return digest;
    }
}
