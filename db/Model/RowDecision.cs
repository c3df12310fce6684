using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace Notf.Db.Model;

/// <summary>The columns of <see cref="FlagRow"/> that outlive the run that raised it.</summary>
internal abstract class FlagCopy
{
    public required string FlagId { get; set; }
    public required string Kind { get; set; }
    public int ContractId { get; set; }
    public Contract? Contract { get; set; }
    public int InstitutionId { get; set; }
    public int RoleId { get; set; }

    /// <summary>Null for a reviewer's own correction, which no flag asked for.</summary>
    public double? Probability { get; set; }
    public string? Reason { get; set; }
    public string? Suggestion { get; set; }
    public string? LinkedFlagId { get; set; }
    public int? FirstRunId { get; set; }
    public int? ToInstitutionId { get; set; }
    public int? ToRoleId { get; set; }
    public bool? JunkName { get; set; }
    public string? Pattern { get; set; }
    public double? ModelProbability { get; set; }
}

/// <summary>A flag that is no longer raised, kept for those who are still working from an earlier report.</summary>
[Table("notf_past_flag"), PrimaryKey(nameof(FlagId))]
internal sealed class PastFlag : FlagCopy
{
    public int RetiredRunId { get; set; }
}

/// <summary>A verdict on one row, with the flag as it was. None is ever deleted: a change of mind marks the earlier one undone.</summary>
[Table("notf_decision"), Index(nameof(FlagId)), Index(nameof(InstitutionId)), Index(nameof(Revision))]
[Index(nameof(ActionId)), Index(nameof(SupersededBy))]
internal sealed class RowDecision : FlagCopy
{
    public int Id { get; set; }
    public int SubjectId { get; set; }
    public ReviewSubject? Subject { get; set; }

    /// <summary>The standing rule that made it.</summary>
    public int? RuleId { get; set; }
    public StandingRule? Rule { get; set; }

    /// <summary>`confirmed` or `dismissed`.</summary>
    public required string Verdict { get; set; }
    public required string Reviewer { get; set; }
    public required string DecidedAt { get; set; }
    public string? Note { get; set; }

    /// <summary>For a row that a change put in, the flag of the row that it took out.</summary>
    public string? InPlaceOf { get; set; }

    /// <summary>This and the next three are as in <see cref="ActionRow"/>.</summary>
    public int? ActionId { get; set; }
    public int? SupersededBy { get; set; }
    public string? UndoneAt { get; set; }
    public string? UndoneBy { get; set; }

    /// <summary>When it was last made, repeated or undone, in Unix milliseconds. Seconds are too coarse to tell the later of two.</summary>
    public long ChangedMs { get; set; }
    public long Revision { get; set; }
}
