using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using Notf.Common;
using Notf.Db;
using Notf.Db.Runs;
using Notf.Ingest.Storage;
using Notf.Worker.Cli;
using Notf.Worker.Jobs;

namespace Notf.Worker.Commands;

internal static class StatusCommand
{
    private const int LinesListed = 10;

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static NotfCommand Create()
    {
        var json = new Option<bool>("--json") { Description = "Print JSON, for monitoring" };
        return new NotfCommand("status", "Say how the last run went. Exits 1 when it failed or needs attention, or the next is overdue.",
            "notf status --json") { json }
            .Does(invocation => invocation.Parsed.GetValue(json) ? PrintJson(invocation) : Print(Check(invocation)));
    }

    private static Health Check(Invocation invocation)
    {
        using var database = invocation.OpenExistingDatabase();
        return Health.Of(database, invocation);
    }

    private static ExitCode PrintJson(Invocation invocation)
    {
        try
        {
            var health = Check(invocation);
            Console.WriteLine(JsonSerializer.Serialize(health, Json));
            return ExitCodeOf(health);
        }
        catch (Exception failure)
        {
            // A monitor needs JSON most of all when the database cannot be read.
            Console.WriteLine(JsonSerializer.Serialize(
                new { State = "unreadable", Message = Failures.Describe(failure, invocation.Settings.Db), Healthy = false }, Json));
            throw;
        }
    }

    private static ExitCode Print(Health health)
    {
        Terminal.Line($"{health.State.Replace('_', ' ')}: {health.Message}");
        Terminal.Line($"Database:  {health.Database}{(health.Running ? " (a run is under way)" : "")}");
        if (health.LastJob is { } job)
            Terminal.Line($"Last job:  {job.Outcome} at {job.FinishedAt}; the next is overdue after {health.OverdueAt ?? "no set time"}");
        if (health.PublishedRun is { } run)
            Terminal.Line($"Published: run {run.RunId} at {run.FinishedAt}");
        Terminal.Line(
            $"To see to: {Plural.Of(health.OpenFlags, "open flag")}, {Plural.Of(health.RejectedRows, "rejected row")}, "
            + $"{Plural.Of(health.FailedSources, "unreadable file")}");
        if (health.Attention.Count > (health.State == JobState.NeedsAttention ? 1 : 0))
            PrintSome("Attention:", [.. health.Attention.Select(cause => cause.ToString())]);
        PrintSome(
            "Note:     ", [.. health.VersionsLackingRows.Select(version => $"{version.Source}: {RowLoss.DescribeLack(version.Rows)}")]);
        return ExitCodeOf(health);
    }

    private static void PrintSome(string heading, List<string> lines)
    {
        foreach (var line in lines.Take(LinesListed))
            Terminal.Line($"{heading} {line}");
        if (lines.Count > LinesListed)
            Terminal.Line($"{heading} and {lines.Count - LinesListed:N0} more, which --json lists");
    }

    private static ExitCode ExitCodeOf(Health health) => health.Healthy ? ExitCode.Done : ExitCode.Failed;
}
