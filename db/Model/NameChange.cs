using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace Notf.Db.Model;

/// <summary>A user's word that one institution is, belongs to, or is not another.</summary>
[Table("notf_name_rule"), Index(nameof(Change))]
internal sealed class NameChange : ActionRow
{
    /// <summary>Shared by the rows that one command made, which are undone together.</summary>
    public int Change { get; set; }

    /// <summary>
    /// `merge`, `rollup` or `split`; or `identifier`, the merge of a name with its only identifier, which Notf makes as change 0.
    /// </summary>
    public required string Kind { get; set; }
    public int InstitutionId { get; set; }
    public Institution? Institution { get; set; }

    /// <summary>What the institution goes into; for a split, what it was taken from.</summary>
    public int TargetId { get; set; }
    public Institution? Target { get; set; }
    public string? SuggestionId { get; set; }
    public required string MadeAt { get; set; }
    public string? Reviewer { get; set; }
}
