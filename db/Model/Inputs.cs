using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace Notf.Db.Model;

/// <summary>One version of a feed or of a document kept as evidence, or a file from which nothing could be stored.</summary>
[Table("notf_source"), Index(nameof(Path)), Index(nameof(Sha256)), Index(nameof(FeedId))]
internal sealed class Source
{
    public int Id { get; set; }

    /// <summary>Null when it has a problem, or is evidence.</summary>
    public int? FeedId { get; set; }

    /// <summary>Where the file was last met.</summary>
    public required string Path { get; set; }
    public required string Sha256 { get; set; }
    public required string Format { get; set; }
    public long Bytes { get; set; }
    public required string IngestedAt { get; set; }
    public string? WithdrawnAt { get; set; }
    public int Mentions { get; set; }
    public int RejectedRows { get; set; }

    /// <summary>Why nothing was stored from the file; null when it was read.</summary>
    public string? Problem { get; set; }

    /// <summary>Set with a problem when the file was read well enough, but is a document that names no party.</summary>
    public bool? NamesNoParty { get; set; }

    /// <summary>Set when another version or reading took this one's place, rather than a user withdrawing it.</summary>
    public bool? Replaced { get; set; }

    /// <summary>A hash of the settings under which the file was read.</summary>
    public string? Settings { get; set; }

    /// <summary>The reading options given on the command line, as JSON.</summary>
    public string? Options { get; set; }

    /// <summary>A hash of the rows as read, which tells whether other settings make any difference.</summary>
    public long? Digest { get; set; }

    /// <summary>
    /// Set for a table first stored in format 1: reading more of its columns now would make every row differ from the stored one.
    /// </summary>
    public bool? KeepsFirstColumns { get; set; }
    public string? Filer { get; set; }
    public string? Cik { get; set; }
    public string? Form { get; set; }
    public string? FiledOn { get; set; }
    public string? AccessionNumber { get; set; }

    /// <summary>Set for a document that is kept to check rows against, and gives none itself; otherwise null.</summary>
    public bool? IsEvidence { get; set; }
}

/// <summary>What the reader assumed or left out.</summary>
[Table("notf_source_note"), PrimaryKey(nameof(SourceId), nameof(Position))]
internal sealed class SourceNote
{
    public int SourceId { get; set; }
    public Source? Source { get; set; }
    public int Position { get; set; }
    public required string Note { get; set; }
    public bool IsWarning { get; set; }
}

[Table("notf_zip_member"), Index(nameof(Name), nameof(TextSha256), IsUnique = true)]
internal sealed class ZipMember
{
    public int Id { get; set; }
    public required string Name { get; set; }

    /// <summary>The key of its kept text; empty when it has none.</summary>
    public required string TextSha256 { get; set; }
}

/// <summary>A run of mentions of an earlier version of the same feed, which this source states again and so does not store.</summary>
[Table("notf_repeat")]
internal sealed class Repeat
{
    public long Id { get; set; }
    public int SourceId { get; set; }
    public Source? Source { get; set; }
    public long FirstMentionId { get; set; }
    public long LastMentionId { get; set; }

    /// <summary>How many lines further down they stand in this source.</summary>
    public int LineShift { get; set; }
}

/// <summary>Saves hashing a file in the inbox again while its size and times stay the same.</summary>
[Table("notf_seen_file"), PrimaryKey(nameof(Path))]
internal sealed class SeenFile
{
    public required string Path { get; set; }
    public required string Stamp { get; set; }
    public required string Sha256 { get; set; }
}

/// <summary>A statement found in an input. Only where it stands and what it cites ever change, with a later version.</summary>
[Table("notf_mention")]
internal sealed class Mention
{
    public long Id { get; set; }
    public int SourceId { get; set; }
    public Source? Source { get; set; }
    public int Line { get; set; }
    public int? Page { get; set; }

    /// <summary>
    /// The <see cref="ZipMember"/> that it stands in. It is no foreign key, which would cost an index and a rebuilding of this table.
    /// </summary>
    public int? MemberId { get; set; }
    public int ContractSpellingId { get; set; }
    public ContractSpelling? ContractSpelling { get; set; }
    public int InstitutionSpellingId { get; set; }
    public InstitutionSpelling? InstitutionSpelling { get; set; }
    public int RoleSpellingId { get; set; }
    public RoleSpelling? RoleSpelling { get; set; }
    public double Count { get; set; }
    public double? Confidence { get; set; }

    /// <summary>As yyyy-MM-dd.</summary>
    public string? Date { get; set; }
    public string? Snippet { get; set; }
    public string? Rule { get; set; }

    /// <summary>The <see cref="DocumentName"/> that a table's row cites. Like the member, it is no foreign key.</summary>
    public int? DocumentNameId { get; set; }
    public int? DocumentPage { get; set; }

    /// <summary>The extractor's strongest reason to doubt what it read.</summary>
    public string? Doubt { get; set; }
    public bool? Scanned { get; set; }
}

[Table("notf_rejected_row"), Index(nameof(SourceId), nameof(Line))]
internal sealed class RejectedRow
{
    public long Id { get; set; }
    public int SourceId { get; set; }
    public Source? Source { get; set; }
    public int Line { get; set; }
    public required string Reason { get; set; }
    public required string Text { get; set; }
}
