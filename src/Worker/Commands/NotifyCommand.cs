using Notf.Common;
using Notf.Worker.Cli;
using Notf.Worker.Notices;
using Notf.Worker.Settings;

namespace Notf.Worker.Commands;

internal static class NotifyCommand
{
    private const string Example = "notf notify test";

    public static NotfCommand Create() => new("notify", "Try out the notices.", Example)
    {
        new NotfCommand("test", "Send a test notice to `notify.url`, whatever `notify.when` says.", Example).Does(Test),
    };

    private static ExitCode Test(Invocation invocation)
    {
        var settings = invocation.Settings;
        if (string.IsNullOrEmpty(settings.Notify.Url))
            throw new NotfException("Put the address in the setting `notify.url`, or in NOTF_NOTIFY__URL.", ExitCode.Usage);

        var notice = Notice.Test(settings.Db) with { Link = settings.Serve.QueueLink() };
        if (NoticeSender.Send(settings.Notify, () => notice, invocation.Cancellation) is { } cause)
            throw new NotfException($"The notice to `notify.url` was not sent: {cause}.");

        var service = settings.Notify.ChooseService();
        Terminal.Line(service switch
        {
            NotifyService.Json => "The test notice was taken, as Notf's own JSON. If nothing shows, set `notify.service`.",
            NotifyService.Healthchecks => "The test notice was taken. Look in the check's log; its state is unchanged.",
            NotifyService.Teams => "The test notice was taken. Teams posts it later; if nothing shows, look at the workflow's runs.",
            _ => $"The test notice was taken, in the form for {service}. Look for it there.",
        });
        return ExitCode.Done;
    }
}
