using System.ComponentModel.DataAnnotations.Schema;

namespace Notf.Db.Model;

/// <summary>Two institutions that may be one firm.</summary>
[Table("notf_name_suggestion")]
internal sealed class NameSuggestion
{
    /// <summary>Starts with `n-` and follows from the two keys.</summary>
    public required string Id { get; set; }
    public int InstitutionId { get; set; }
    public Institution? Institution { get; set; }
    public int SameAsId { get; set; }
    public Institution? SameAs { get; set; }
    public double Similarity { get; set; }
    public required string Reason { get; set; }

    /// <summary>`open`, `confirmed` or `dismissed`.</summary>
    public required string Status { get; set; }
    public string? Reviewer { get; set; }
    public string? DecidedAt { get; set; }
    public string? Note { get; set; }
}
