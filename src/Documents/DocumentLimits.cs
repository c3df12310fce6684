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

    /// <summary>The most pages of one PDF that are read from their pictures; 0 for none.</summary>
    [Range(0, 10_000)]
    public int MaxScannedPages { get; init; } = 150;

    [Range(1, 86_400)]
    public int MaxScanSeconds { get; init; } = 900;

    /// <summary>The program that reads scans, by its name on the PATH or its full path.</summary>
    [Required]
    public string Tesseract { get; init; } = "tesseract";

    /// <summary>Keeps each document's text in the database, to check flags against and to show to reviewers.</summary>
    public bool KeepText { get; init; } = true;

    /// <summary>No setting: whoever starts the reading is told here of each scanned page, from any thread.</summary>
    internal Action<string>? Progress { get; init; }
}
