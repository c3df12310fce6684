using System.Globalization;
using Notf.Common.Inputs;
using Notf.Db;
using Notf.Db.Documents;
using Notf.Db.Model;
using Notf.Db.Sources;
using Notf.Ingest.Names;
using Notf.Ingest.Storage;
using Notf.Names;

namespace Notf.Ingest.Evidence;

/// <summary>Records what became of a file of evidence, each in a transaction of its own. A path has one version at a time.</summary>
internal sealed class EvidenceRecorder(Database database, RoleVocabulary roles, TimeProvider clock)
{
    public SourceStore Sources { get; } = new(database, clock) { OfEvidence = true };

    /// <param name="confirm">Throws if the file has changed since it was hashed.</param>
    public FileResult Store(SourceKey key, ReadInput input, Action confirm)
    {
        using var transaction = database.Write();
        var before = LiveAt(key.Path);
        Sources.Withdraw(before, replaced: true);
        var id = Sources.Add(key, feedId: null, input.Reading.Format, keepsFirstColumns: false);
        var (unread, digest) = Write(id, key, input);
        confirm();
        if (before.Exists(old => (old.Sha256, old.Digest) == (key.Sha256, digest)))
            return new FileResult(key.Path, IngestOutcome.Unchanged);

        var details = new SourceDetails(database, id);
        details.SaveTotals(unread.Count, digest);
        SourceWriter.Describe(database, id, key, input);
        var alsoRows = new SourceStore(database, clock).WithContent(key.Sha256).Where(source => source.IsLive).Select(source =>
            $"it also gives rows of its own, as source {source.Id}; `notf sources withdraw {source.Id}` ends that");
        var result = new FileResult(key.Path, IngestOutcome.Stored, RejectedRows: unread.Count)
        {
            Notes = [.. input.Reading.Notes, .. before.Select(old => $"withdrew source {old.Id}"), .. alsoRows],
            FirstBadRows = unread.First,
        };
        transaction.Commit();
        return result;
    }

    /// <summary>The content is stored already, from this path or from one that it has left.</summary>
    public FileResult Unchanged(SourceRow stored, string path)
    {
        if (stored.Path != path || Sources.AtPath(path).Exists(source => source is { Problem: not null, IsWithdrawn: false }))
        {
            using var transaction = database.Write();
            Sources.ForgetFailures(path);
            Sources.Withdraw(LiveAt(path).FindAll(other => other.Id != stored.Id), replaced: true);
            Sources.Move(stored, path);
            transaction.Commit();
        }

        return new FileResult(path, IngestOutcome.Unchanged);
    }

    /// <summary>An earlier version stays.</summary>
    public FileResult Fail(SourceKey key, string problem)
    {
        using var transaction = database.Write();
        Sources.AddFailure(key, "unknown", problem, namesNoParty: false);
        transaction.Commit();
        return new FileResult(key.Path, IngestOutcome.Failed, Problem: problem) { FollowsStored = LiveAt(key.Path).Count > 0 };
    }

    private static void Describe(EvidenceDocument document, FoundContract found)
    {
        document.Contract = found.Contract;
        document.Kind ??= found.Attributes.FirstOrDefault(attribute => attribute.Name == ContractFacts.KindAttribute).Value;
        if (found.Amount is { } amount)
        {
            (document.Amount, document.Currency) = ((double)amount.Value, amount.Currency);
            (document.AmountPassage, document.AmountPage) = (found.AmountPassage, found.AmountPage);
        }
    }

    private List<SourceRow> LiveAt(string path) => Sources.AtPath(path).FindAll(source => source.IsLive);

    /// <summary>The digest leaves out the lines, which differ between a file and its kept text.</summary>
    private (RowTally Unread, long Digest) Write(long sourceId, SourceKey key, ReadInput input)
    {
        using var spellings = new Spellings(database);
        var (unread, digest) = (new RowTally(strict: false), default(QuickHash));
        var (document, parties) = (input.Reading.DocumentText is null ? null : New(null, key.Sha256), new List<FoundMention>());
        foreach (var finding in input.Reading.Findings)
        {
            digest = digest.Add((finding with { Line = 0 }).ToString());
            switch (finding)
            {
                case FoundMember member:
                    Save();
                    document = New(member.Name, member.Sha256);
                    DocumentTexts.Save(database, member.Sha256, DocumentTexts.Compress(member.DocumentText!));
                    break;
                case FoundContract contract:
                    Describe(document!, contract);
                    digest = digest.Add(document!.Kind);
                    break;
                case FoundMention party:
                    parties.Add(party);
                    break;
                case BadRow row:
                    unread.Add(row);
                    database.Insert(new RejectedRow { SourceId = (int)sourceId, Reason = row.Reason, Text = row.Text });
                    break;
            }
        }

        Save();
        return (unread, (long)digest.Value);

        EvidenceDocument New(string? member, string sha256) => new() { SourceId = (int)sourceId, Member = member, TextSha256 = sha256 };

        void Save()
        {
            if (document is not null)
                SaveDocument(document, parties, spellings);
            parties.Clear();
        }
    }

    private void SaveDocument(EvidenceDocument document, List<FoundMention> parties, Spellings spellings)
    {
        document.Contract ??= parties.FirstOrDefault()?.Contract;
        document.Date = parties.FirstOrDefault()?.Date?.ToString("O", CultureInfo.InvariantCulture);
        var id = (int)database.Insert(document);
        database.InsertAll(
            parties.SelectMany(party => spellings.Roles(party.Role, party.RoleReadAs, roles), (party, role) => new EvidenceParty
            {
                DocumentId = id,
                InstitutionSpellingId = spellings.Institution(party.Institution),
                RoleSpellingId = role,
                Confidence = party.Confidence,
                Line = party.Line,
                Page = party.Page,
                Snippet = party.Snippet,
                Rule = party.Rule,
                Doubt = party.Doubt,
                Scanned = party.IsScanned ? true : null,
            }));
    }
}
