using Notf.Common.Inputs;

namespace Notf.Ingest;

internal enum IngestOutcome
{
    Stored,
    Unchanged,

    /// <summary>Left for next time, being still written.</summary>
    Deferred,
    Failed,

    /// <summary>A document that could be read but names no party.</summary>
    Empty,

    /// <summary>Left out, because a user withdrew this content.</summary>
    Withdrawn,

    /// <summary>Left out, because a later snapshot has replaced it.</summary>
    Superseded,
}

/// <summary>What became of one file. Problem gives the cause of a failure, without the path.</summary>
internal sealed record FileResult(string Path, IngestOutcome Outcome, int Mentions = 0, int RejectedRows = 0, string? Problem = null)
{
    /// <summary>The same content failed, or was empty, on an earlier occasion too.</summary>
    public bool SeenBefore { get; init; }

    /// <summary>It was not stored, and an earlier version is.</summary>
    public bool FollowsStored { get; init; }

    /// <summary>It was given as evidence, and so has no mentions.</summary>
    public bool IsEvidence { get; init; }

    /// <summary>What was assumed, left out or withdrawn.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<BadRow> FirstBadRows { get; init; } = [];
}
