using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace Notf.Db.Model;

/// <summary>A document kept as evidence, with what Notf read in it. A zip is one source with several.</summary>
[Table("notf_document")]
internal sealed class EvidenceDocument
{
    public int Id { get; set; }
    public int SourceId { get; set; }
    public Source? Source { get; set; }

    /// <summary>Its name inside a zip.</summary>
    public string? Member { get; set; }

    /// <summary>The key of its kept text.</summary>
    public required string TextSha256 { get; set; }

    /// <summary>The name that Notf read. No contract is made of it.</summary>
    public string? Contract { get; set; }
    public string? Kind { get; set; }
    public string? Date { get; set; }
    public double? Amount { get; set; }
    public string? Currency { get; set; }
    public string? AmountPassage { get; set; }
    public int? AmountPage { get; set; }
}

/// <summary>What would be a mention, were its document not evidence.</summary>
[Table("notf_document_party")]
internal sealed class EvidenceParty
{
    public long Id { get; set; }
    public int DocumentId { get; set; }
    public EvidenceDocument? Document { get; set; }
    public int InstitutionSpellingId { get; set; }
    public InstitutionSpelling? InstitutionSpelling { get; set; }
    public int RoleSpellingId { get; set; }
    public RoleSpelling? RoleSpelling { get; set; }
    public double? Confidence { get; set; }
    public int Line { get; set; }
    public int? Page { get; set; }
    public string? Snippet { get; set; }
    public string? Rule { get; set; }
    public string? Doubt { get; set; }
    public bool? Scanned { get; set; }
}

/// <summary>What rows have in their `document` field, as written.</summary>
[Table("notf_document_name"), Index(nameof(Text), IsUnique = true)]
internal sealed class DocumentName
{
    public int Id { get; set; }
    public required string Text { get; set; }
}

/// <summary>The rows that write their contract and their document thus have this evidence. Made afresh whenever sources change.</summary>
[Table("notf_pairing"), PrimaryKey(nameof(ContractSpellingId), nameof(DocumentNameId), nameof(DocumentId)), Index(nameof(DocumentId))]
internal sealed class Pairing
{
    public const string ByDocument = "document";
    public const string ByContract = "contract";

    public int ContractSpellingId { get; set; }

    /// <summary>0 for rows that name no document.</summary>
    public int DocumentNameId { get; set; }
    public int DocumentId { get; set; }
    public required string MatchedBy { get; set; }
}
