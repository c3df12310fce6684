namespace Notf.Ingest;

/// <summary>The `ingest` section of the settings.</summary>
internal sealed record IngestSettings
{
    public bool Strict { get; init; }
}
