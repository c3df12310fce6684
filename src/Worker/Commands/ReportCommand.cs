using Notf.Common;
using Notf.Reports.Pages;
using Notf.Worker.Cli;
using Notf.Worker.Jobs;

namespace Notf.Worker.Commands;

internal static class ReportCommand
{
    public static NotfCommand Create() =>
        new NotfCommand("report", "Write the pages again from the database, without a new run.", "notf report --reports /srv/notf")
            .Does(Report);

    private static ExitCode Report(Invocation invocation)
    {
        using var database = invocation.OpenExistingDatabase();
        ReportFolder.CheckWritable(invocation);
        ReportWriter.Write(database, invocation.Settings.Reports, invocation.Clock, invocation.Cancellation);
        Terminal.Line(ReportFolder.IndexPage(invocation.Settings.Reports));
        return ExitCode.Done;
    }
}
