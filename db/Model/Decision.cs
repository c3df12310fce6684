using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace Notf.Db.Model;

/// <summary>A reviewer's verdict, with a copy of the flag as it was. It points at spellings, so it follows merges and splits.</summary>
[Table("notf_decision"), Index(nameof(FlagId))]
internal sealed class Decision
{
    public int Id { get; set; }
    public required string FlagId { get; set; }
    public required string Kind { get; set; }
    public int ContractId { get; set; }
    public Contract? Contract { get; set; }
    public int InstitutionSpellingId { get; set; }
    public InstitutionSpelling? InstitutionSpelling { get; set; }
    public int RoleSpellingId { get; set; }
    public RoleSpelling? RoleSpelling { get; set; }

    /// <summary>The spellings of other firms that held the role in the contract. A later merge with one of them must not strike it.</summary>
    public required List<int> SparedSpellings { get; set; }
    public double Probability { get; set; }
    public required string Reason { get; set; }
    public string? Suggestion { get; set; }
    public string? LinkedFlagId { get; set; }
    public int FirstRunId { get; set; }

    /// <summary>`confirmed` or `dismissed`.</summary>
    public required string Verdict { get; set; }
    public required string Reviewer { get; set; }
    public required string DecidedAt { get; set; }
    public string? Note { get; set; }
    public string? UndoneAt { get; set; }
    public string? UndoneBy { get; set; }
}
