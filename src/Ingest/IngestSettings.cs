using System.ComponentModel.DataAnnotations;
using Notf.Ingest.Files;
using Notf.Names;
using Notf.Tables;

namespace Notf.Ingest;

/// <summary>The `ingest` section of the settings.</summary>
internal sealed record IngestSettings : IValidatableObject
{
    /// <summary>Refuses a file with any bad row.</summary>
    public bool Strict { get; init; }

    /// <summary>New content at an old path withdraws that path's earlier versions.</summary>
    public bool Replace { get; init; }

    /// <summary>Refuses a replacing version that loses over half of the rows, until it is accepted.</summary>
    public bool HoldBackLosses { get; init; }

    /// <summary>The largest input, after decompression.</summary>
    [Range(1, 1_000_000)]
    public int MaxMegabytes { get; init; } = 2048;

    /// <summary>More words for "nobody".</summary>
    public string[] Placeholders { get; init; } = [];

    /// <summary>More roles, each with its synonyms.</summary>
    public Dictionary<string, string[]> Roles { get; init; } = [];

    /// <summary>Patterns of files and folders to pass over inside a folder.</summary>
    public string[] Ignore { get; init; } = [];

    /// <summary>How to read the files that match a pattern. Later entries override earlier ones.</summary>
    public FileSettings[] Files { get; init; } = [];

    /// <summary>The reading options on the command line, if any.</summary>
    internal TableSettings? Options { get; init; }

    /// <summary>Notf's own files and folders, which are no inputs even when they lie in the inbox.</summary>
    internal IReadOnlyList<string> OwnPaths { get; init; } = [];

    /// <summary>The files and folders whose documents are kept as evidence, also where they lie inside a folder of inputs.</summary>
    internal IReadOnlyList<string> DocumentPaths { get; init; } = [];

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        var names = Roles.SelectMany(role => (role.Value ?? []).Append(role.Key).Select(name => (Role: role.Key, Name: name))).ToList();
        if (names.Exists(entry => string.IsNullOrWhiteSpace(entry.Name)))
            return [new ValidationResult("has a blank role or synonym", [nameof(Roles)])];

        return names.GroupBy(entry => RoleVocabulary.KeyOf(entry.Name))
            .Where(same => same.DistinctBy(entry => entry.Role).Count() > 1)
            .Select(same => new ValidationResult($"gives \"{same.First().Name}\" to more than one role", [nameof(Roles)]));
    }

    internal TableSettings For(string path) =>
        Matching(path).Aggregate(new TableSettings { Placeholders = Placeholders }, (settings, entry) => settings.OverriddenBy(entry));

    internal bool Replaces(string path) => Replace || Matching(path).Any(entry => entry.Replace);

    private IEnumerable<FileSettings> Matching(string path) => Files.Where(entry => FilePattern.Matches(entry.Pattern, path));
}

/// <summary>One entry of `ingest.files`.</summary>
internal sealed record FileSettings : TableSettings
{
    [Required]
    public string Pattern { get; init; } = "";

    public bool Replace { get; init; }

    /// <summary>The files that match are versions of one source.</summary>
    public bool Snapshots { get; init; }
}
