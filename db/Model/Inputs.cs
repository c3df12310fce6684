using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace Notf.Db.Model;

/// <summary>One version of one input file.</summary>
[Table("notf_source"), Index(nameof(Path)), Index(nameof(Sha256))]
internal sealed class Source
{
    public int Id { get; set; }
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
}

/// <summary>A statement found in an input. Never altered once stored.</summary>
[Table("notf_mention")]
internal sealed class Mention
{
    public long Id { get; set; }
    public int SourceId { get; set; }
    public Source? Source { get; set; }
    public int Line { get; set; }
    public int? Page { get; set; }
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
}

[Table("notf_rejected_row")]
internal sealed class RejectedRow
{
    public long Id { get; set; }
    public int SourceId { get; set; }
    public Source? Source { get; set; }
    public int Line { get; set; }
    public required string Reason { get; set; }
    public required string Text { get; set; }
}
