using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace Notf.Db.Model;

/// <summary>
/// Flags that one decision settles. Its figures are stored, and updated with each decision, so that the queue opens from an index.
/// </summary>
[Table("notf_mistake"), PrimaryKey(nameof(MistakeId)), Index(nameof(Revision))]
[Index(nameof(RetiredRunId), nameof(Status), nameof(ExpectedErrors), nameof(MistakeId), IsDescending = [false, false, true, false])]
internal sealed class Mistake
{
    /// <summary>Follows from its flags and their proposals, so it never comes to mean anything but what the reviewer saw.</summary>
    public required string MistakeId { get; set; }
    public required string Summary { get; set; }
    public required string Action { get; set; }
    public int? ContractId { get; set; }
    public int? InstitutionId { get; set; }
    public int? RoleId { get; set; }
    public int? NewInstitutionId { get; set; }
    public int? NewRoleId { get; set; }
    public int Flags { get; set; }
    public int Contracts { get; set; }
    public double ExpectedErrors { get; set; }
    public required string Status { get; set; }
    public long Revision { get; set; }

    /// <summary>Whether names merged since the run have settled its open flags.</summary>
    public bool? Merged { get; set; }

    /// <summary>The run that grouped the flags otherwise; null while the mistake is current.</summary>
    public int? RetiredRunId { get; set; }
}

[Table("notf_mistake_flag"), PrimaryKey(nameof(MistakeId), nameof(FlagId)), Index(nameof(FlagId))]
internal sealed class MistakeFlag
{
    public required string MistakeId { get; set; }
    public required string FlagId { get; set; }

    /// <summary>What the mistake proposed for a spurious flag. A later run may propose something else for the same flag.</summary>
    public string? LinkedFlagId { get; set; }
    public int? NewInstitutionId { get; set; }
    public int? NewRoleId { get; set; }
}
