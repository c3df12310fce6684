using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace Notf.Db.Model;

[Table("notf_flag"), Index(nameof(FlagId), IsUnique = true), Index(nameof(ContractId)), Index(nameof(InstitutionId))]
internal sealed class FlagRow
{
    public int Id { get; set; }
    public required string FlagId { get; set; }
    public required string Kind { get; set; }
    public int ContractId { get; set; }
    public int InstitutionId { get; set; }
    public int RoleId { get; set; }
    public double Probability { get; set; }
    public required string Reason { get; set; }
    public string? Suggestion { get; set; }
    public string? LinkedFlagId { get; set; }
    public int FirstRunId { get; set; }

    /// <summary>`remove`, `replace`, `move` or `add`. Both flags of a linked pair have the pair's action.</summary>
    public string? Action { get; set; }
    public int? ToInstitutionId { get; set; }
    public int? ToRoleId { get; set; }

    /// <summary>Whether the name itself is wrong, wherever it stands.</summary>
    public bool? JunkName { get; set; }

    /// <summary>The name of the strongest evidence.</summary>
    public string? Pattern { get; set; }

    /// <summary>The probability before anything was learned from decisions.</summary>
    public double? ModelProbability { get; set; }

    /// <summary>A JSON array of [text id, weight in hundredths]. A row for each would take several times the room.</summary>
    public string? Evidence { get; set; }
}

/// <summary>A sentence of evidence, stored once however many flags cite it.</summary>
[Table("notf_evidence_text")]
internal sealed class EvidenceText
{
    public int Id { get; set; }
    public required string Evidence { get; set; }
    public required string Text { get; set; }
    public string? Source { get; set; }
}

[Table("notf_flag_comparable"), PrimaryKey(nameof(FlagRowId), nameof(ContractId))]
internal sealed class FlagComparable
{
    public int FlagRowId { get; set; }
    public int ContractId { get; set; }
    public double Similarity { get; set; }
    public bool HasSeat { get; set; }
}

[Table("notf_gap"), PrimaryKey(nameof(ContractId), nameof(RoleId))]
internal sealed class GapRow
{
    public int ContractId { get; set; }
    public int RoleId { get; set; }
    public double Probability { get; set; }
    public required string Reason { get; set; }
}

[Table("notf_extractor_quality")]
internal sealed class ExtractorQualityRow
{
    public int Id { get; set; }
    public required string Extractor { get; set; }
    public string? Kind { get; set; }
    public int? RoleId { get; set; }
    public int Contracts { get; set; }
    public int Rows { get; set; }
    public double? Precision { get; set; }
    public double? Recall { get; set; }
}
