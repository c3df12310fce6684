using Notf.Ingest;
using Notf.Ingest.Documents;

namespace Notf.Worker.Settings;

internal sealed record NotfSettings
{
    public string Db { get; init; } = "notf.db";

    public string Reports { get; init; } = "reports";

    public IngestSettings Ingest { get; init; } = new();

    public DocumentLimits Documents { get; init; } = new();
}
