using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace Notf.Db.Model;

/// <summary>A verdict on a name in every contract, those that arrive later included.</summary>
[Table("notf_rule"), Index(nameof(UndoneAt)), Index(nameof(Revision))]
internal sealed class StandingRule : ActionRow
{
    /// <summary>`not_a_firm`, `never_in_role` or `always_fine`.</summary>
    public required string Kind { get; set; }

    /// <summary>The kind of flag that it decides: `missing` only where a firm's absence is always fine.</summary>
    public required string FlagKind { get; set; }
    public int SubjectId { get; set; }
    public ReviewSubject? Subject { get; set; }
    public required string Reviewer { get; set; }
    public required string MadeAt { get; set; }
    public string? Note { get; set; }
    public long ChangedMs { get; set; }
    public long Revision { get; set; }
}

/// <summary>A rule was made again, to take in the names merged since.</summary>
[Table("notf_rule_widening")]
internal sealed class RuleWidening : ActionRow
{
    public int RuleId { get; set; }
    public int EarlierSubjectId { get; set; }
}
