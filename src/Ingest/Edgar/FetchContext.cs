namespace Notf.Ingest.Edgar;

/// <summary>What a fetch is given by the command or job that starts it.</summary>
/// <param name="MaxMegabytes">The size of the largest filing that is taken.</param>
internal sealed record FetchContext(
    EdgarSettings Settings, string Inbox, int MaxMegabytes, TimeProvider Clock, CancellationToken Cancellation)
{
    public required IProgress<string> Progress { get; init; }

    public required Action<string> Inform { get; init; }

    public required Action<string> Warn { get; init; }
}
