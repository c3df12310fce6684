using Notf.Worker.Cli;

namespace Notf.Worker.Commands;

internal static class IngestCommand
{
    public static NotfCommand Create() => new("ingest", "Ingest", "notf ingest");
}
