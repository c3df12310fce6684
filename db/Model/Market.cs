using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace Notf.Db.Model;

// Like those of Results.cs, these tables hold the latest successful run and have no foreign keys.

[Table("notf_contract_profile")]
internal sealed class ContractProfileRow
{
    [Key, DatabaseGenerated(DatabaseGeneratedOption.None)]
    public int ContractId { get; set; }
    public string? Date { get; set; }
    public int Institutions { get; set; }
    public int Occurrences { get; set; }
    public int? ClientId { get; set; }
    public int? SyndicateId { get; set; }
}

[Table("notf_community_partner"), PrimaryKey(nameof(CommunityId), nameof(InstitutionId)), Index(nameof(InstitutionId))]
internal sealed class CommunityPartnerRow
{
    public int CommunityId { get; set; }
    public int InstitutionId { get; set; }
    public int RoleId { get; set; }
    public int Contracts { get; set; }
    public double Lift { get; set; }
}

[Table("notf_syndicate_community"), PrimaryKey(nameof(SyndicateId), nameof(CommunityId)), Index(nameof(CommunityId))]
internal sealed class SyndicateCommunityRow
{
    public int SyndicateId { get; set; }
    public int CommunityId { get; set; }
    public int Contracts { get; set; }
}

/// <summary>Each pair is stored once, and the view shows it both ways.</summary>
[Table("notf_partnership"), Index(nameof(InstitutionId)), Index(nameof(PartnerId))]
internal sealed class PartnershipRow
{
    public int Id { get; set; }
    public int InstitutionId { get; set; }
    public int RoleId { get; set; }
    public int PartnerId { get; set; }
    public int PartnerRoleId { get; set; }
    public int Contracts { get; set; }
    public double Lift { get; set; }
}

[Table("notf_succession"), Index(nameof(SyndicateId)), Index(nameof(FromId)), Index(nameof(ToId))]
internal sealed class SuccessionRow
{
    public int Id { get; set; }
    public int SyndicateId { get; set; }
    public int RoleId { get; set; }
    public int FromId { get; set; }
    public int ToId { get; set; }
    public int FirstContractId { get; set; }
    public required string Date { get; set; }
    public int DealsBefore { get; set; }
    public int DealsAfter { get; set; }
    public string? LastDate { get; set; }
    public int? DealsSince { get; set; }
    public bool? Ended { get; set; }
    public double? Share { get; set; }
    public bool? SameOwner { get; set; }
}

[Table("notf_stand_in"), Index(nameof(InstitutionId)), Index(nameof(StandInId))]
internal sealed class StandInRow
{
    public int Id { get; set; }
    public int SyndicateId { get; set; }
    public int RoleId { get; set; }
    public int InstitutionId { get; set; }
    public int StandInId { get; set; }
    public int Contracts { get; set; }
    public string? LastDate { get; set; }
}

[Table("notf_run_team_stage"), PrimaryKey(nameof(RunId), nameof(Position))]
internal sealed class TeamStageRow : RunDetail
{
    public required string Stage { get; set; }
    public int Terms { get; set; }
    public long Explained { get; set; }
    public long Predicted { get; set; }
    public long Mismatches { get; set; }
    public double Loss { get; set; }
}

/// <summary>Kept for as long as its run is.</summary>
[Table("notf_market_change"), PrimaryKey(nameof(RunId), nameof(Position))]
internal sealed class MarketChangeRow : RunDetail
{
    public required string Kind { get; set; }
    public required string Sentence { get; set; }
    public int? SyndicateId { get; set; }
    public int? InstitutionId { get; set; }
}

/// <summary>A community or syndicate as it was before a run that lacked many rows, kept so that its id returns with them.</summary>
[Table("notf_remembered_group"), PrimaryKey(nameof(Subject), nameof(GroupId))]
internal sealed class RememberedGroupRow
{
    public required string Subject { get; set; }
    public int GroupId { get; set; }
    public int FirstRunId { get; set; }
    public bool? IsProgramme { get; set; }

    /// <summary>A JSON array of ids.</summary>
    public required string Contracts { get; set; }

    /// <summary>A JSON array of ids: institution and role in turn.</summary>
    public required string Seats { get; set; }
}
