using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace Notf.Db.Model;

// These tables hold the latest successful run alone. They have no foreign keys: one transaction
// replaces them all, names are never deleted, and a table without them is emptied in one step.

[Table("notf_community")]
internal sealed class CommunityRow
{
    public int Id { get; set; }
    public required string Label { get; set; }
    public int Contracts { get; set; }
    public int Institutions { get; set; }
    public int Roles { get; set; }
    public double Density { get; set; }
    public int FirstRunId { get; set; }
    public string? FirstDate { get; set; }
    public string? LastDate { get; set; }
    public double? Stability { get; set; }
}

internal abstract class CommunityMember
{
    public int CommunityId { get; set; }
    public int MemberId { get; set; }
    public double Weight { get; set; }
}

[Table("notf_community_contract"), PrimaryKey(nameof(CommunityId), nameof(MemberId)), Index(nameof(MemberId))]
internal sealed class CommunityContract : CommunityMember;

[Table("notf_community_institution"), PrimaryKey(nameof(CommunityId), nameof(MemberId)), Index(nameof(MemberId))]
internal sealed class CommunityInstitution : CommunityMember;

[Table("notf_community_role"), PrimaryKey(nameof(CommunityId), nameof(MemberId)), Index(nameof(MemberId))]
internal sealed class CommunityRole : CommunityMember;

[Table("notf_residual"), PrimaryKey(nameof(ContractId), nameof(InstitutionId), nameof(RoleId)), Index(nameof(InstitutionId))]
internal sealed class ResidualRow
{
    public int ContractId { get; set; }
    public int InstitutionId { get; set; }
    public int RoleId { get; set; }
    public double Observed { get; set; }
    public double Predicted { get; set; }
}

[Table("notf_violation"), PrimaryKey(nameof(ContractId), nameof(RoleId))]
internal sealed class ViolationRow
{
    public int ContractId { get; set; }
    public int RoleId { get; set; }
    public int Institutions { get; set; }
    public int AtLeast { get; set; }
    public int? AtMost { get; set; }
}

[Table("notf_syndicate")]
internal sealed class SyndicateRow
{
    public int Id { get; set; }
    public required string Label { get; set; }
    public int Contracts { get; set; }
    public int FirstRunId { get; set; }

    /// <summary>Set for a programme, and null for a team.</summary>
    public int? ClientId { get; set; }
    public int? ParentId { get; set; }
    public int? Clients { get; set; }
    public int? Institutions { get; set; }
    public int? ContractsWithAmount { get; set; }
    public double? Amount { get; set; }
    public double? AmountShare { get; set; }
    public string? FirstDate { get; set; }
    public string? LastDate { get; set; }
    public double? Stability { get; set; }
}

[Table("notf_syndicate_party"), PrimaryKey(nameof(SyndicateId), nameof(InstitutionId), nameof(RoleId)), Index(nameof(InstitutionId))]
internal sealed class SyndicateParty
{
    public int SyndicateId { get; set; }
    public int InstitutionId { get; set; }
    public int RoleId { get; set; }
    public double Share { get; set; }
    public double? AmountShare { get; set; }
}

[Table("notf_syndicate_contract"), PrimaryKey(nameof(SyndicateId), nameof(ContractId)), Index(nameof(ContractId))]
internal sealed class SyndicateContract
{
    public int SyndicateId { get; set; }
    public int ContractId { get; set; }
}
