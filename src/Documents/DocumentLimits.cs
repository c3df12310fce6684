using System.ComponentModel.DataAnnotations;

namespace Notf.Documents;

/// <summary>The `documents` section of the settings.</summary>
internal sealed record DocumentLimits
{
    [Range(1, 1024)]
    public int MaxMegabytes { get; init; } = 200;

    [Range(1, 3600)]
    public int MaxSeconds { get; init; } = 120;

    /// <summary>Words, figures and punctuation marks; memory grows with their number.</summary>
    [Range(1000, 100_000_000)]
    public int MaxWords { get; init; } = 5_000_000;

    /// <summary>Keeps each document's text in the database, to check flags against and to show to reviewers.</summary>
    public bool KeepText { get; init; } = true;
}
