using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace Notf.Db.Model;

/// <summary>A random sample of contracts, to be checked whole.</summary>
[Table("notf_audit")]
internal sealed class Audit
{
    public int Id { get; set; }
    public required string DrawnAt { get; set; }
    public required string Reviewer { get; set; }
    public int Seed { get; set; }

    /// <summary>How many contracts it was drawn from.</summary>
    public int Population { get; set; }

    /// <summary>Contracts with higher ids arrived afterwards.</summary>
    public int NewestContractId { get; set; }
}

[Table("notf_audit_contract"), PrimaryKey(nameof(AuditId), nameof(ContractId))]
internal sealed class AuditContract
{
    public int AuditId { get; set; }
    public int ContractId { get; set; }
    public int Position { get; set; }
}

/// <summary>A reviewer's word that a drawn contract is checked and corrected.</summary>
[Table("notf_audit_mark"), Index(nameof(ContractId))]
internal sealed class AuditMark : ActionRow
{
    public int AuditId { get; set; }
    public int ContractId { get; set; }

    /// <summary>Tells whether the contract's mentions are still those that were checked.</summary>
    public required string Mentions { get; set; }
}

/// <summary>What checking a contract found in one role.</summary>
[Table("notf_audit_count"), PrimaryKey(nameof(MarkId), nameof(RoleId))]
internal sealed class AuditCount
{
    public int MarkId { get; set; }
    public int RoleId { get; set; }
    public int Extracted { get; set; }
    public int Wrong { get; set; }
    public int Missed { get; set; }
}

/// <summary>Stored, since SQL has no beta quantile.</summary>
[Table("notf_audit_estimate")]
internal sealed class AuditEstimate
{
    public int Id { get; set; }
    public int AuditId { get; set; }

    /// <summary>Null stands for all roles.</summary>
    public int? RoleId { get; set; }
    public int Contracts { get; set; }
    public int Extracted { get; set; }
    public int Wrong { get; set; }
    public int Missed { get; set; }
    public double? Precision { get; set; }
    public double? PrecisionLow { get; set; }
    public double? PrecisionHigh { get; set; }
    public double? Recall { get; set; }
    public double? RecallLow { get; set; }
    public double? RecallHigh { get; set; }
}
