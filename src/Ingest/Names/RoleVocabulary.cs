namespace Notf.Ingest.Names;

internal sealed class RoleVocabulary(IngestSettings settings)
{
    public IngestSettings Settings => settings;

    /// <summary>The names of the roles that a text stands for.</summary>
    public IReadOnlyList<string> Resolve(string written) => Settings is null ? [] : [written.Trim().ToLowerInvariant()];
}
