using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace Notf.Db.Model;

[Table("notf_run")]
internal sealed class Run
{
    public int Id { get; set; }
    public required string Status { get; set; }
    public required string StartedAt { get; set; }
    public string? FinishedAt { get; set; }
    public int Seed { get; set; }
    public required string Settings { get; set; }

    /// <summary>A hash of everything that decides the result; an equal one means that the run can be skipped.</summary>
    public string? Fingerprint { get; set; }
    public string? Error { get; set; }
    public int? Contracts { get; set; }
    public int? Institutions { get; set; }
    public int? Roles { get; set; }
    public int? Nonzeros { get; set; }
    public int? Rank { get; set; }
    public int? Iterations { get; set; }
    public string? StopReason { get; set; }
    public long? FalsePositives { get; set; }
    public long? FalseNegatives { get; set; }
    public int? Syndicates { get; set; }
    public int? Flags { get; set; }

    /// <summary>The newest source at the time, which tells what each run took in.</summary>
    public int? LastSourceId { get; set; }

    /// <summary>The version of Notf, and which build of it.</summary>
    public string? Build { get; set; }

    /// <summary>Of the data, decisions and settings. Unlike the fingerprint, it depends on no path and no build.</summary>
    public string? Hash { get; set; }
}

internal abstract class RunDetail
{
    public int RunId { get; set; }
    public Run? Run { get; set; }
    public int Position { get; set; }
}

[Table("notf_run_step"), PrimaryKey(nameof(RunId), nameof(Position))]
internal sealed class RunStep : RunDetail
{
    public required string Step { get; set; }
    public double Seconds { get; set; }
}

[Table("notf_run_stage"), PrimaryKey(nameof(RunId), nameof(Position))]
internal sealed class RunStage : RunDetail
{
    public required string Stage { get; set; }
    public int Rank { get; set; }
    public long Mismatches { get; set; }
}

[Table("notf_run_trace"), PrimaryKey(nameof(RunId), nameof(Position))]
internal sealed class RunTrace : RunDetail
{
    public double ModelChange { get; set; }
    public double DualChange { get; set; }
    public double Tau { get; set; }
    public long Mismatches { get; set; }
}

[Table("notf_run_rank"), PrimaryKey(nameof(RunId), nameof(Position))]
internal sealed class RunRank : RunDetail
{
    public long Mismatches { get; set; }
}

[Table("notf_run_note"), PrimaryKey(nameof(RunId), nameof(Position))]
internal sealed class RunNote : RunDetail
{
    public required string Note { get; set; }
}

/// <summary>A difference from the run before.</summary>
[Table("notf_change"), PrimaryKey(nameof(RunId), nameof(Position))]
internal sealed class RunChange : RunDetail
{
    public required string Subject { get; set; }
    public required string SubjectId { get; set; }
    public required string Change { get; set; }
    public required string Label { get; set; }
    public double? Before { get; set; }
    public double? After { get; set; }
}

/// <summary>A named value that belongs to the whole database.</summary>
[Table("notf_state")]
internal sealed class State
{
    [Key]
    public required string Name { get; set; }
    public required string Value { get; set; }
}
