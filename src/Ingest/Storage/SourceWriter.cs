using Notf.Db;
using Notf.Ingest.Names;

namespace Notf.Ingest.Storage;

/// <summary>What was stored of one reading. The digest is equal for readings with the same result.</summary>
internal sealed record Written(int Added, int Repeated, RowTally BadRows, long Digest);

/// <summary>Stores the findings of one input under a source, inside the caller's transaction.</summary>
internal sealed class SourceWriter(Database database, RoleVocabulary roles, IProgress<string>? progress, CancellationToken cancellation)
{
    private const int ProgressRows = 50_000;

    public Written Write(long sourceId, string path, Reading reading, bool strict)
    {
        using var spellings = new Spellings(database);
        using var mentions = new MentionWriter(database, sourceId);
        using var reject = database.Prepare("insert into notf_rejected_row (source_id, line, reason, text) values (?, ?, ?, ?)");
        var indexes = new MentionIndexes(database);
        var (bad, digest, seen) = (new RowTally(strict), default(QuickHash), 0);
        foreach (var finding in reading.Findings)
        {
            cancellation.ThrowIfCancellationRequested();
            if (++seen % ProgressRows == 0)
                progress?.Report($"Reading {path}: line {finding.Line:N0}");

            indexes.SetAsideIfWorthwhile(mentions.Added);
            digest = digest.Add(finding.Line);
            if (finding is BadRow row)
            {
                bad.Add(row);
                reject.Bind(sourceId).Bind(row.Line).Bind(row.Reason).Bind(row.Text).Run();
                digest = digest.Add(row.Reason);
            }
            else if (finding is FoundMention found)
            {
                foreach (var role in spellings.Roles(found.Role, found.RoleReadAs, roles))
                {
                    var claim = new Claim(
                        spellings.Contract(found.Contract), spellings.Institution(found.Institution), role,
                        found.Date?.DayNumber ?? Claim.NoDay, found.Count, found.Confidence ?? Claim.NoConfidence);
                    mentions.Add(new StoredMention(claim, found.Line, found.Page, found.Snippet, found.Rule));
                    digest = digest.Add(claim.Contract).Add(claim.Institution).Add(role).Add(claim.Day).Add(found.Snippet)
                        .Add(BitConverter.DoubleToInt64Bits(claim.Count)).Add(BitConverter.DoubleToInt64Bits(claim.Confidence));
                }
            }
        }

        mentions.Finish();
        indexes.Rebuild(progress);
        database.Execute("update notf_source set rejected_rows = ?, digest = ? where id = ?", bad.Count, (long)digest.Value, sourceId);
        return new Written(mentions.Added, mentions.Repeated, bad, (long)digest.Value);
    }
}
