using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Notf.Common;
using Notf.Db;
using Notf.Db.Review;
using Notf.Worker.Cli;
using Notf.Worker.Jobs;

namespace Notf.Worker.Serving;

/// <summary>Starts a run beside the review, and says how runs stand, whichever process they are in.</summary>
internal sealed class RunRoutes(Invocation invocation, Connections connections)
{
    private readonly PolledValue<Standing> standing = new(invocation.Settings.Db, connections, invocation.Clock, database => new Standing(
        ReviewRevision.Current(database), database.GetState(Restore.TimeState),
        database.Number("select max(run_id) from runs where status = 'succeeded'"),
        database.Text("select message from last_job where outcome = 'failed'")));

    private Task run = Task.CompletedTask;

    public void AddTo(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/api/status", SendStatus);
        routes.MapPost("/api/runs", Start);
    }

    public void WaitForRun() => run.GetAwaiter().GetResult();

    private Task SendStatus(HttpContext context)
    {
        // Asked first, so that a run that is said to be over has its results among the rest.
        var running = RunLock.IsHeld(invocation.Settings.Db);
        var (reviewer, (revision, restoredAt, run, problem)) = (RequestGuard.ReviewerOf(context), standing.Read());
        return context.Response.WriteAsJsonAsync(new { reviewer, running, revision, restoredAt, run, problem });
    }

    private Task Start(HttpContext context)
    {
        try
        {
            var hold = invocation.HoldDatabase();
            Logging.Inform($"{RequestGuard.ReviewerOf(context)} has started a run.");
            run = Task.Factory.StartNew(() => Run(hold), TaskCreationOptions.LongRunning);
        }
        catch (NotfException busy) when (busy.ExitCode == ExitCode.Busy)
        {
            throw new RefusedRequest(StatusCodes.Status409Conflict, "A run is under way already.");
        }

        context.Response.StatusCode = StatusCodes.Status202Accepted;
        return context.Response.WriteAsJsonAsync(new { Running = true });
    }

    private void Run(IDisposable hold)
    {
        using (hold)
        {
            try
            {
                var job = Directory.Exists(invocation.Settings.Inbox)
                    ? Job.RunOnInbox(invocation)
                    : Job.Run(invocation, database => Intake.Store(invocation, database, paths: []), force: false);
                Logging.Inform(job.Message);
            }
            catch (Exception failure)
            {
                // The job has recorded it, so the pages show it.
                Failures.Log(failure, invocation.Settings.Db);
            }
        }
    }

    private sealed record Standing(long Revision, string? RestoredAt, long Run, string? Problem);
}
