using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace Notf.Db.Model;

/// <summary>One request of a reviewer that changed something.</summary>
[Table("notf_action")]
internal sealed class ReviewAction
{
    public int Id { get; set; }

    /// <summary>The request's word, such as `confirm`.</summary>
    public required string Kind { get; set; }
    public required string Reviewer { get; set; }
    public required string DecidedAt { get; set; }
    public required string Summary { get; set; }
    public string? Note { get; set; }

    /// <summary>One to a line.</summary>
    public string? Remarks { get; set; }
    public long Revision { get; set; }
    public string? TakenBackAt { get; set; }
    public string? TakenBackBy { get; set; }
}

/// <summary>What came of a request that had a key, so that sending it again is harmless.</summary>
[Table("notf_receipt"), PrimaryKey(nameof(Key)), Index(nameof(ActionId))]
internal sealed class Receipt
{
    public required string Key { get; set; }

    /// <summary>`Recorded` or `AlreadySo`; any other word is a kind of refusal.</summary>
    public required string Outcome { get; set; }
    public int? ActionId { get; set; }
    public required string Message { get; set; }

    /// <summary>The newest action once it was carried out; null if its rows were not as its sender had seen them.</summary>
    public int? SeenUpTo { get; set; }
}

/// <summary>
/// Something that an action made. It is never deleted, and is in force while <see cref="UndoneAt"/> is null.
/// A table of these belongs in the view notf_action_subject and in the list of ActionStore.
/// </summary>
[Index(nameof(ActionId)), Index(nameof(SupersededBy))]
internal abstract class ActionRow
{
    public int Id { get; set; }
    public int? ActionId { get; set; }

    /// <summary>The action that ended it. Null also when its own action was taken back.</summary>
    public int? SupersededBy { get; set; }
    public string? UndoneAt { get; set; }
    public string? UndoneBy { get; set; }
}

/// <summary>A verdict on a name suggestion, with the suggestion as it was. The suggestion's own row shows the one in force.</summary>
[Table("notf_suggestion_verdict"), Index(nameof(SuggestionId))]
internal sealed class SuggestionVerdict : ActionRow
{
    public required string SuggestionId { get; set; }
    public int InstitutionId { get; set; }
    public int SameAsId { get; set; }
    public double Similarity { get; set; }
    public required string Reason { get; set; }
    public required string Status { get; set; }
    public string? Reviewer { get; set; }
    public required string DecidedAt { get; set; }
    public string? Note { get; set; }
}

/// <summary>A reviewer's word that a contract has nobody in a role.</summary>
[Table("notf_gap_dismissal"), Index(nameof(ContractId))]
internal sealed class GapDismissal : ActionRow
{
    public int ContractId { get; set; }
    public int RoleId { get; set; }
}

/// <summary>A contract's size, which goes before what its sources say.</summary>
[Table("notf_amount_correction"), Index(nameof(ContractId))]
internal sealed class AmountCorrection : ActionRow
{
    public int ContractId { get; set; }

    /// <summary>Null says that it has none.</summary>
    public double? Amount { get; set; }

    /// <summary>Null leaves the currency to the sources.</summary>
    public string? Currency { get; set; }
}
