using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Serialization;
using Notf.Documents;
using Notf.Factorize;
using Notf.Ingest;
using Notf.Ingest.Edgar;
using Notf.TensorBuild;

namespace Notf.Worker.Settings;

/// <summary>Every key of notf.json. docs/settings.md describes them, and a test holds it to this record.</summary>
internal sealed record NotfSettings : IValidatableObject
{
    private const string UsualSchedule = "0 2 * * *";

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    { Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) } };

    [Required]
    public string Db { get; init; } = "notf.db";

    [Required]
    public string Reports { get; init; } = "reports";

    [Required]
    public string Inbox { get; init; } = "inbox";

    public string? Logs { get; init; }

    [Range(1, 1024)]
    public int LogMegabytes { get; init; } = 10;

    [Range(1, 1000)]
    public int KeepLogs { get; init; } = 14;

    [Range(2, 1_000_000)]
    public int KeepRuns { get; init; } = 400;

    [Required]
    public string Schedule { get; init; } = UsualSchedule;

    public string? TimeZone { get; init; }

    [Range(0, 1_000_000)]
    public int GraceMinutes { get; init; } = 120;

    [Range(0.00001, 100_000)]
    public double? MaxDaysWithoutInput { get; init; }

    [Range(0, 86_400)]
    public int SettleSeconds { get; init; } = 10;

    [Range(1, 86_400)]
    public int LockWaitSeconds { get; init; } = 30;

    public TensorValues Values { get; init; }

    public DateOnly? From { get; init; }

    public DateOnly? To { get; init; }

    /// <summary>For each attribute, the values of which a contract must have one to be analysed.</summary>
    public Dictionary<string, string[]> Only { get; init; } = [];

    [Range(1, int.MaxValue)]
    public int MinContracts { get; init; } = 1;

    public Method Method { get; init; }

    [Range(1, int.MaxValue)]
    public int? Rank { get; init; }

    public int Seed { get; init; } = 1;

    public string Loss { get; init; } = "l0";

    [Range(1e-6, 1e9)]
    public double Tau { get; init; } = 10;

    public bool? AdaptiveTau { get; init; }

    [Range(1, 1_000_000)]
    public int MaxIterations { get; init; } = 1000;

    [Range(0.001, 1_000_000)]
    public double? TimeLimit { get; init; }

    [Range(1, 1024)]
    public int? Threads { get; init; }

    public Dictionary<string, RoleConstraint> Constraints { get; init; } = [];

    [Range(0.001, 1)]
    public double MinProbability { get; init; } = 0.2;

    public bool? Stability { get; init; }

    public IngestSettings Ingest { get; init; } = new();

    public DocumentLimits Documents { get; init; } = new();

    public EdgarSettings Edgar { get; init; } = new();

    public NotifySettings Notify { get; init; } = new();

    public ServeSettings Serve { get; init; } = new();

    /// <summary>The files and folders of evidence, which the section `documents` names beside its limits or in their place.</summary>
    internal IReadOnlyList<string> DocumentPaths { get; init; } = [];

    public string LogFolder() => Logs ?? Path.GetFullPath(Path.Combine(Db, "..", "logs"));

    public TensorOptions ToTensorOptions() => new(Values, From, To, MinContracts) { Only = Only };

    public FactorizeOptions ToFactorizeOptions() => new()
    {
        Method = Method,
        Rank = Rank,
        Seed = Seed,
        LossPower = LossName.PowerOf(Loss)!.Value,
        Tau = Tau,
        AdaptiveTau = AdaptiveTau,
        MaxIterations = MaxIterations,
        TimeLimit = TimeLimit is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
        Threads = Threads ?? Environment.ProcessorCount,
    };

    public NightlySchedule ToSchedule() => new(Schedule, TimeZone);

    /// <summary>The settings that decide a run's result, as JSON.</summary>
    public string DescribeAnalysis() => JsonSerializer.Serialize(
        new
        {
            Values,
            From,
            To,
            MinContracts,
            Method,
            Rank,
            Seed,
            Loss,
            Tau,
            AdaptiveTau,
            MaxIterations,
            TimeLimit,
            Constraints,
            MinProbability,
            Stability,
            Only,
        },
        Json);

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (From > To)
            yield return new ValidationResult($"is after `to`, {To:yyyy-MM-dd}.", [nameof(From)]);
        foreach (var (attribute, values) in Only)
        {
            if (values is not [_, ..] || values.Any(string.IsNullOrWhiteSpace))
                yield return new ValidationResult($"gives \"{attribute}\" no value, or a blank one.", [nameof(Only)]);
        }

        if (LossName.PowerOf(Loss) is null)
            yield return new ValidationResult("must be l0, l1, l2, or a power between 0 and 1 such as l0.5.", [nameof(Loss)]);
        if (TimeZone is not null && !TimeZoneInfo.TryFindSystemTimeZoneById(TimeZone, out _))
        {
            yield return new ValidationResult(
                "is no time zone on this machine; use a name such as America/New_York or UTC.", [nameof(TimeZone)]);
        }

        // Loading Quartz would slow every command.
        if (Schedule != UsualSchedule && NightlySchedule.ProblemWith(Schedule) is { } problem)
            yield return new ValidationResult(problem, [nameof(Schedule)]);
    }
}
