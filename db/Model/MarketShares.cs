using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace Notf.Db.Model;

// The latest run's figures, once for legal entities and once for their owners, where the institution is the owner. Amounts are in the
// main currency. Year 0 stands for undated. Columns that format 2 lacked are null from an upgrade until the next run.

internal abstract class ReachColumns
{
    [Key, DatabaseGenerated(DatabaseGeneratedOption.None)]
    public int InstitutionId { get; set; }
    public int Contracts { get; set; }
    public int? ContractsWithAmount { get; set; }
    public double? Amount { get; set; }
    public double? AmountShare { get; set; }
    public int? Partners { get; set; }
    public double? PagerankCentrality { get; set; }
    public int? SoleContracts { get; set; }
    public double? SoleShare { get; set; }
    public double? SoleAmount { get; set; }
    public double? SoleAmountShare { get; set; }
}

[Table("notf_institution_profile")]
internal sealed class InstitutionProfileRow : ReachColumns
{
    public int Roles { get; set; }
    public int UsualRoleId { get; set; }
    public string? FirstDate { get; set; }
    public string? LastDate { get; set; }
    public int? SyndicateId { get; set; }
}

[Table("notf_owner_profile")]
internal sealed class OwnerProfileRow : ReachColumns;

/// <summary>Each pair is stored once, and the view shows it both ways.</summary>
internal abstract class TieColumns
{
    public int InstitutionId { get; set; }
    public int PartnerId { get; set; }
    public int Year { get; set; }
    public int Contracts { get; set; }
}

[Table("notf_tie"), PrimaryKey(nameof(InstitutionId), nameof(PartnerId), nameof(Year)), Index(nameof(PartnerId))]
internal sealed class TieRow : TieColumns;

[Table("notf_owner_tie"), PrimaryKey(nameof(InstitutionId), nameof(PartnerId), nameof(Year)), Index(nameof(PartnerId))]
internal sealed class OwnerTieRow : TieColumns;

internal abstract class TopPartnerColumns
{
    public int Id { get; set; }
    public int InstitutionId { get; set; }

    /// <summary>Null for all of the institution's contracts.</summary>
    public int? RoleId { get; set; }
    public int Rank { get; set; }
    public int PartnerId { get; set; }
    public int Contracts { get; set; }
}

[Table("notf_top_partner"), Index(nameof(InstitutionId))]
internal sealed class TopPartnerRow : TopPartnerColumns;

[Table("notf_owner_top_partner"), Index(nameof(InstitutionId))]
internal sealed class OwnerTopPartnerRow : TopPartnerColumns;

internal abstract class StandingColumns
{
    public int InstitutionId { get; set; }
    public int RoleId { get; set; }
    public int Contracts { get; set; }
    public int? ContractsWithAmount { get; set; }
    public double? Amount { get; set; }
    public double? AmountShare { get; set; }
    public int? AmountRank { get; set; }
}

internal abstract class LeagueColumns : StandingColumns
{
    public int Rank { get; set; }
    public double Share { get; set; }
    public string? FirstDate { get; set; }
    public string? LastDate { get; set; }
    public int? SoleContracts { get; set; }
    public double? SoleShare { get; set; }
    public double? SoleAmount { get; set; }
    public double? SoleAmountShare { get; set; }
}

[Table("notf_seat"), PrimaryKey(nameof(InstitutionId), nameof(RoleId))]
internal sealed class SeatRow : LeagueColumns;

[Table("notf_owner_seat"), PrimaryKey(nameof(InstitutionId), nameof(RoleId))]
internal sealed class OwnerSeatRow : LeagueColumns;

internal abstract class YearColumns : StandingColumns
{
    public int Year { get; set; }
    public int? Rank { get; set; }
}

[Table("notf_seat_year"), PrimaryKey(nameof(InstitutionId), nameof(RoleId), nameof(Year))]
internal sealed class SeatYearRow : YearColumns;

[Table("notf_owner_seat_year"), PrimaryKey(nameof(InstitutionId), nameof(RoleId), nameof(Year))]
internal sealed class OwnerSeatYearRow : YearColumns;

internal abstract class ConcentrationColumns
{
    public int RoleId { get; set; }
    public int Year { get; set; }
    public int Contracts { get; set; }
    public int Places { get; set; }
    public int Institutions { get; set; }
    public double Hhi { get; set; }
    public int LeaderId { get; set; }
    public int? Leaders { get; set; }
    public double LeaderShare { get; set; }
    public double TopThreeShare { get; set; }
    public int? ContractsWithAmount { get; set; }
    public double? Amount { get; set; }
    public double? AmountHhi { get; set; }
    public int? AmountLeaderId { get; set; }
    public int? AmountLeaders { get; set; }
    public double? AmountLeaderShare { get; set; }
    public double? AmountTopThreeShare { get; set; }
}

[Table("notf_concentration"), PrimaryKey(nameof(RoleId), nameof(Year))]
internal sealed class ConcentrationRow : ConcentrationColumns;

[Table("notf_owner_concentration"), PrimaryKey(nameof(RoleId), nameof(Year))]
internal sealed class OwnerConcentrationRow : ConcentrationColumns;

/// <summary>Numbered from 1, which is the main currency.</summary>
[Table("notf_currency")]
internal sealed class CurrencyRow
{
    public int Id { get; set; }
    public string? Currency { get; set; }
    public int Contracts { get; set; }
    public double Share { get; set; }
    public double Amount { get; set; }
}

[Table("notf_currency_share"), Index(nameof(InstitutionId))]
internal sealed class CurrencyShareRow
{
    public int Id { get; set; }
    public int InstitutionId { get; set; }
    public int RoleId { get; set; }
    public int Year { get; set; }
    public string? Currency { get; set; }
    public int Contracts { get; set; }
    public double Amount { get; set; }
    public double? Share { get; set; }
}

[Table("notf_client_share"), Index(nameof(InstitutionId)), Index(nameof(ClientId))]
internal sealed class ClientShareRow
{
    public int Id { get; set; }
    public int ClientId { get; set; }
    public int InstitutionId { get; set; }
    public int RoleId { get; set; }
    public int Contracts { get; set; }
    public int ClientContracts { get; set; }
    public string? FirstDate { get; set; }
    public string? LastDate { get; set; }
    public int? ContractsSince { get; set; }
}
