using System.CommandLine;
using Notf.Common;
using Notf.Db;
using Notf.Db.Review;
using Notf.Review;
using Notf.Tables;
using Notf.Worker.Cli;
using Notf.Worker.Commands;
using static Notf.Worker.Review.ReviewOptions;

namespace Notf.Worker.Review;

/// <summary>The commands that record decisions, corrections and rules.</summary>
internal static class DecidingCommands
{
    public static NotfCommand Verdict(string word, string description)
    {
        var ids = new Argument<string[]>("ID")
        {
            Description = word == ReviewRequest.Undo ? "Ids of mistakes, flags, rules or name suggestions" : "Ids of mistakes, flags or name suggestions",
            Arity = ArgumentArity.OneOrMore,
        };
        var linked = new Option<bool>("--linked") { Description = "Also decide the other half of the same mistake" };
        var command = new NotfCommand(word, description, $"notf review {word} s-3f9c2a71d0b84e65 --note \"checked against page 4\"") { ids, linked, Except, By, Note };
        return command.Does(invocation =>
        {
            var (given, withHalves) = (invocation.Parsed.GetRequiredValue(ids), invocation.Parsed.GetValue(linked));
            using var database = invocation.OpenExistingDatabase();
            if (!withHalves && word == ReviewRequest.Confirm && OpenHalves(database, given) is { Count: > 0 } halves)
                Logging.Inform($"The other half of the correction is {string.Join(", ", halves)}; --linked decides both at once.");
            return Submit(invocation, database, [.. given.Select(id => Request(invocation, word, id) with { Linked = withHalves })]);
        });
    }

    public static NotfCommand Correction(string word, string description) =>
        new NotfCommand(word, description, $"notf review {word} --contract \"Deal 12\" --institution \"Alder Capital\" --role seller") { Contract, Institution, Role, By, Note }
            .Does(invocation => SubmitOne(invocation, Request(invocation, word, null), Contract, Institution, Role));

    public static NotfCommand Change()
    {
        var id = FlagOrMistake("--contract, --institution and --role");
        var institution = new Option<string>("--to-institution") { HelpName = "NAME", Description = "The right firm" };
        var role = new Option<string>("--to-role") { HelpName = "NAME", Description = "The right role" };
        return new NotfCommand("change", "Give a row another firm or role, whatever Notf suggests.", "notf review change s-3f9c2a71d0b84e65 --to-role seller")
            {
                id, institution, role, Contract, Institution, Role, Except, By, Note,
            }
            .Does(invocation => SubmitOne(
                invocation,
                Request(invocation, ReviewRequest.Change, invocation.Parsed.GetValue(id)) with
                {
                    NewInstitution = invocation.Parsed.GetValue(institution),
                    NewRole = invocation.Parsed.GetValue(role),
                },
                Contract, Institution, Role));
    }

    public static NotfCommand Rule()
    {
        var kind = new Argument<string>("KIND") { Description = "The name is no firm; the firm is never in the role; or such flags are always wrong" }
            .AcceptOnlyFromAmong("not-a-firm", "never-in-role", "always-fine");
        var id = FlagOrMistake("--institution and --role");
        return new NotfCommand("rule", "Make a standing rule, which also holds for rows that arrive later.", "notf review rule not-a-firm --institution \"Futures Limited\"")
            {
                kind, id, Institution, Role, Except, By, Note,
            }
            .Does(invocation =>
            {
                var request = Request(invocation, invocation.Parsed.GetRequiredValue(kind), invocation.Parsed.GetValue(id));
                return request.Word != RuleTerms.NotAFirm ? SubmitOne(invocation, request, Institution, Role)
                    : request.Role is null ? SubmitOne(invocation, request, Institution)
                    : throw new NotfException("not-a-firm holds in every role. For one role, use never-in-role.", ExitCode.Usage);
            });
    }

    public static NotfCommand Import()
    {
        var file = new Argument<string>("FILE") { Description = "A table with flag_id and decision, and optionally note, reviewer and decided_at" };
        var command = new NotfCommand("import", "Record the decisions in a table, such as the review queue downloads.", "notf review import decisions.csv") { file, By, Note };
        ReadingOptions.AddForTableFile(command);
        return command.Does(invocation =>
        {
            var path = invocation.Parsed.GetRequiredValue(file);
            using var database = invocation.OpenExistingDatabase();
            var table = TableFile.Read(path, DecisionFile.Headers, ReadingOptions.ForTableFile(invocation), invocation.Cancellation);
            var defaults = new EarlierRequest(Request(invocation, "", null), ReviewerName(invocation), LatestPossible(path, invocation.Clock.GetUtcNow()));
            var (lines, outcomes) = (DecisionFile.Import(table, path, defaults, Reviewer(invocation, database)), new Outcomes());
            foreach (var note in table.Notes)
                Logging.Inform($"{path}: {note}");
            if (lines.Count == 0)
                Logging.Warn($"{path} decides nothing: no row has confirm, dismiss or another word in the column decision.");
            foreach (var line in lines)
                outcomes.Add(line.Word, line.Result, $"{path}, {line.Place}: ");
            return outcomes.Summarize();
        });
    }

    /// <summary>A line without a time was decided when the file was saved, at the latest.</summary>
    private static DateTimeOffset LatestPossible(string path, DateTimeOffset now) =>
        new FileInfo(path) is { Exists: true, Length: > 0 } file && file.LastWriteTimeUtc < now ? file.LastWriteTimeUtc : now;

    private static Argument<string?> FlagOrMistake(string otherwise) =>
        new("ID") { Description = $"A mistake or flag; without one, give {otherwise}", Arity = ArgumentArity.ZeroOrOne };

    private static ExitCode SubmitOne(Invocation invocation, ReviewRequest request, params Option<string>[] names)
    {
        if (Array.Find(names, name => (invocation.Parsed.GetValue(name) is null) == (request.Id is null)) is { } wrong)
            throw new NotfException(request.Id is null ? $"{wrong.Name} is missing." : $"Give an id or {wrong.Name}, not both.", ExitCode.Usage);
        using var database = invocation.OpenExistingDatabase();
        return Submit(invocation, database, [request]);
    }

    private static List<string> OpenHalves(Database database, string[] ids) =>
    [
        .. ids.Select(id => database.Text(
                "select flag_id from flags where status = 'open' and flag_id = (select linked_flag_id from flags where flag_id = ?)", id))
            .OfType<string>().Except(ids),
    ];
}
