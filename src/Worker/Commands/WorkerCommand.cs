using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Notf.Common;
using Notf.Db;
using Notf.Db.Runs;
using Notf.Db.Sources;
using Notf.Worker.Cli;
using Notf.Worker.Scheduling;
using Notf.Worker.Serving;
using Notf.Worker.Settings;
using Quartz;
using Serilog;

namespace Notf.Worker.Commands;

internal static class WorkerCommand
{
    public static NotfCommand Create()
    {
        var command = new NotfCommand("worker", "Stay up and run on the inbox every night.",
            "notf worker --inbox inbox --schedule \"30 2 * * *\" --time-zone America/New_York")
        {
            new SettingOption("--inbox", "inbox", "FOLDER", "Where new files arrive [default: inbox]"),
            new SettingOption("--schedule", "schedule", "CRON", "When to run: five fields, or six with seconds first [default: 0 2 * * *]"),
            new SettingOption("--time-zone", "timeZone", "NAME", "The schedule's time zone [default: the machine's]"),
        };
        AnalysisOptions.AddTo(command);
        return command.Does(Serve);
    }

    private static ExitCode Serve(Invocation invocation)
    {
        var settings = invocation.Settings;
        Logging.ToConsoleAndFiles(invocation.Parsed.GetValue(GlobalOptions.Quiet), settings);
        var schedule = settings.ToSchedule();
        var now = invocation.Clock.GetUtcNow();
        bool missed;
        using (var database = invocation.OpenDatabase())
        {
            missed = MissedANight(database, schedule, now);
            CreateInbox(Path.GetFullPath(settings.Inbox), new SourceStore(database, invocation.Clock));
        }

        Logging.Inform($"Watching {Path.GetFullPath(settings.Inbox)} on \"{settings.Schedule}\", {schedule.Expression.TimeZone.Id} time.");
        if (missed)
            Logging.Inform("No run has ended well since the last scheduled time, so one starts now.");
        else
            NightlyJob.AnnounceNext(invocation);

        var builder = Host.CreateEmptyApplicationBuilder(settings: null);
        builder.Services.AddSerilog().AddSystemd().AddSingleton(invocation).AddQuartz(quartz =>
        {
            var job = new JobKey("nightly");
            quartz.ConfigureScheduler(scheduler => scheduler.ShutdownJobInterruption = ShutdownJobInterruption.Always);
            quartz.AddJob<NightlyJob>(detail => detail.WithIdentity(job).StoreDurably());
            quartz.AddTrigger(trigger => trigger.ForJob(job)
                .StartAt(schedule.NextAfter(now) ?? throw new NotfException("`schedule` has no further runs.", ExitCode.Usage))
                .WithSchedule(
                    CronScheduleBuilder.Create(schedule.Expression).WithMisfireInstruction(CronTriggerMisfireInstruction.FireAndProceed)));
            if (missed)
                quartz.AddTrigger(trigger => trigger.ForJob(job).StartNow());
        }).AddQuartzHostedService(service => service.WaitForJobsToComplete = true);

        using var server = ReviewServer.StartForWorker(invocation);
        builder.Build().RunAsync(invocation.Cancellation).GetAwaiter().GetResult();
        Logging.Inform("The worker has stopped.");
        return ExitCode.Done;
    }

    /// <summary>
    /// An inbox that has delivered before is not made anew: it may be an unmounted disk, and the job is to say that it is gone.
    /// </summary>
    private static void CreateInbox(string inbox, SourceStore sources)
    {
        if (!Directory.Exists(inbox) && !sources.AnyInside(inbox))
            Directory.CreateDirectory(inbox);
    }

    /// <summary>Quartz keeps its schedule in memory, so it cannot know what was missed while the process was down.</summary>
    private static bool MissedANight(Database database, NightlySchedule schedule, DateTimeOffset now) =>
        JobState.Read(database) is not { State: JobState.Ok or JobState.NeedsAttention, LastJob: { } job }
        || schedule.NextAfter(Timestamp.Parse(job.StartedAt)) <= now;
}
