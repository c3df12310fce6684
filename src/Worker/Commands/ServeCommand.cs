using Notf.Common;
using Notf.Worker.Cli;
using Notf.Worker.Serving;

namespace Notf.Worker.Commands;

internal static class ServeCommand
{
    public static NotfCommand Create()
    {
        var command = new NotfCommand("serve", "Serve the pages, and record each decision at once.", "notf serve --port 8750")
        {
            new SettingOption("--port", "serve:port", "N", "The port; 0 picks a free one [default: 8750]"),
            new SettingOption("--address", "serve:address", "IP", "Where to listen [default: 127.0.0.1, this machine only]"),
            new SettingOption("--inbox", "inbox", "FOLDER", "What a run started from the page reads, if it exists [default: inbox]"),
        };
        AnalysisOptions.AddTo(command);
        return command.Does(Serve);
    }

    private static ExitCode Serve(Invocation invocation)
    {
        var token = Access.NewToken();
        using var server = ReviewServer.Start(invocation, token);
        Terminal.Line($"{server.Address}?token={token}");
        foreach (var origin in invocation.Settings.Serve.Origins.Select(origin => new Uri(origin)).DefaultIfEmpty(server.Address))
            Terminal.Line($"Through a proxy, keep the token out of its logs: {origin}#token={token}");
        Logging.Inform(
            $"Open that address to review {Path.GetFullPath(invocation.Settings.Db)} as {Environment.UserName}. Ctrl+C stops the server.");
        invocation.Cancellation.WaitHandle.WaitOne();
        return ExitCode.Done;
    }
}
