using System.CommandLine;
using Notf.Common;
using Notf.Db;
using Notf.Review;
using Notf.Review.Auditing;
using Notf.Worker.Cli;
using Notf.Worker.Review;
using static Notf.Worker.Review.ReviewOptions;

namespace Notf.Worker.Commands;

internal static class AuditCommand
{
    private const int MostContractsListed = 10;

    public static NotfCommand Create() =>
        new NotfCommand("audit", "Measure the extraction on a random sample of contracts.", "notf audit draw --contracts 60")
        {
            Draw(), Done(),
        }
            .Does(invocation =>
            {
                using var database = invocation.OpenExistingDatabase();
                PrintLatest(database);
                return ExitCode.Done;
            });

    private static NotfCommand Draw()
    {
        var contracts = new Option<int>("--contracts") { HelpName = "N", Description = "How many to draw", Required = true };
        var seed = new Option<int?>("--seed")
        {
            HelpName = "N",
            Description = "The same seed draws the same contracts [default: the audit's number]",
        };
        return new NotfCommand("draw", "Draw contracts at random, to be checked whole.", "notf audit draw --contracts 60")
        {
            contracts, seed, By,
        }
            .Does(invocation =>
            {
                if (invocation.Parsed.GetValue(contracts) is not (> 0 and var size))
                    throw new NotfException("--contracts must be 1 or more.", ExitCode.Usage);
                using var database = invocation.OpenExistingDatabase();
                var now = Timestamp.Now(invocation.Clock);
                Terminal.Line(new Audits(database).Draw(size, invocation.Parsed.GetValue(seed), ReviewerName(invocation), now).Message);
                PrintLatest(database);
                return ExitCode.Done;
            });
    }

    private static NotfCommand Done()
    {
        var contracts = new Argument<string[]>("CONTRACT") { Description = "A drawn contract's name", Arity = ArgumentArity.OneOrMore };
        const string Description = "Mark contracts as checked against their documents, and corrected.";
        return new NotfCommand("done", Description, "notf audit done \"Deal 12\"") { contracts, By, Note }.Does(invocation =>
        {
            using var database = invocation.OpenExistingDatabase();
            var results = Reviewer(invocation, database).Submit(invocation.Parsed.GetRequiredValue(contracts)
                .Select(contract => Request(invocation, Verb.AuditDone, null) with { Contract = contract }));
            foreach (var refused in results.Where(result => result.IsRefused))
                Logging.Warn(refused.Message);
            PrintLatest(database);
            if (results.Max(result => result.ActionId) is { } action)
                Terminal.Line(Outcomes.HowToTakeBack(action));
            return results.Exists(result => result.IsRefused) ? ExitCode.Failed : ExitCode.Done;
        });
    }

    private static void PrintLatest(Database database)
    {
        using var snapshot = database.Snapshot();
        var audit = database.Number("select max(audit_id) from audits");
        Terminal.Line(
            database.Text(
                "select format('Audit %d: %,d of %,d contracts are done.', audit_id, done, contracts) from audits where audit_id = ?",
                audit)
            ?? "There is no audit yet. `notf audit draw --contracts 60` starts one.");
        var estimates = database.Query(
            "select * from audit_estimates where audit_id = ?",
            row => new object?[]
            {
                row.TextOrNull("role") ?? "all roles", row.Int("extracted"), row.Int("wrong"), row.Int("missed"),
                Interval(row.DoubleOrNull("precision"), row.Double("precision_low"), row.Double("precision_high")),
                Interval(row.DoubleOrNull("recall"), row.Double("recall_low"), row.Double("recall_high")),
                $"{row.DoubleOrNull("mended"):0%}",
            },
            audit).ToList();
        if (estimates.Count > 0)
            Terminal.Table(["role", "rows", "wrong", "missed", "precision (95% interval)", "recall (95% interval)", "mended"], estimates);

        var next = Cells.Of(
            database, "select contract from audit_sample where audit_id = ? and status = 'open' order by position limit ?", audit,
            MostContractsListed);
        if (next.Count > 0)
            Terminal.Table(["Check next, in this order; `notf export audit_sample` gives them all:"], next);
    }

    private static string Interval(double? share, double low, double high) =>
        share is null ? "" : $"{share:0.000} ({low:0.000} to {high:0.000})";
}
