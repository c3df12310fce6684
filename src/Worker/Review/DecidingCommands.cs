using System.CommandLine;
using Notf.Common;
using Notf.Db;
using Notf.Review;
using Notf.Tables;
using Notf.Worker.Cli;
using Notf.Worker.Commands;
using static Notf.Worker.Review.ReviewOptions;

namespace Notf.Worker.Review;

/// <summary>The commands that record decisions, corrections and rules.</summary>
internal static class DecidingCommands
{
    public static NotfCommand Verdict(Verb verb, string description)
    {
        var ids = new Argument<string[]>("ID")
        {
            Description = verb == Verb.Undo
                ? "Ids of mistakes, flags, rules or name suggestions" : "Ids of mistakes, flags or name suggestions",
            Arity = ArgumentArity.OneOrMore,
        };
        var linked = new Option<bool>("--linked") { Description = "Also decide the other half of the same mistake" };
        var command = new NotfCommand(verb.Word(), description,
            $"notf review {verb.Word()} s-3f9c2a71d0b84e65 --note \"checked against page 4\"") { ids, linked, Except, By, Note };
        return command.Does(invocation =>
        {
            var (given, withHalves) = (invocation.Parsed.GetRequiredValue(ids), invocation.Parsed.GetValue(linked));
            using var database = invocation.OpenExistingDatabase();
            if (!withHalves && verb == Verb.Confirm && OpenHalves(database, given) is { Count: > 0 } halves)
                Logging.Inform($"The other half of the correction is {string.Join(", ", halves)}; --linked decides both at once.");
            return Submit(invocation, database, [.. given.Select(id => Request(invocation, verb, id) with { Linked = withHalves })]);
        });
    }

    public static NotfCommand Correction(Verb verb, string description)
    {
        var example = $"notf review {verb.Word()} --contract \"Deal 12\" --institution \"Alder Capital\" --role seller";
        var command = new NotfCommand(verb.Word(), description, example) { Contract, Institution, Role, By, Note };
        if (verb == Verb.Add)
            command.Add(RoleIsNew);
        return command.Does(invocation => SubmitOne(invocation, Request(invocation, verb, null), Contract, Institution, Role));
    }

    public static NotfCommand DismissGap() =>
        new NotfCommand("dismiss-gap", "Say that a contract rightly has nobody in a role.",
            "notf review dismiss-gap --contract \"Deal 12\" --role trustee")
        {
            Contract, Role, By, Note,
        }.Does(invocation => SubmitOne(invocation, Request(invocation, Verb.DismissGap, null), Contract, Role));

    public static NotfCommand Amount()
    {
        var amount = new Argument<string>("AMOUNT")
        {
            Description = "Such as 1,250,000 or \"EUR 25m\"; none, if the contract has no amount",
        };
        var currency = new Option<string>("--currency") { HelpName = "CODE", Description = "Such as USD [default: as it was]" };
        return new NotfCommand("amount", "Correct a contract's amount.", "notf review amount \"USD 25m\" --contract \"Deal 12\"")
        {
            amount, Contract, currency, By, Note,
        }.Does(invocation => SubmitOne(
            invocation,
            Request(invocation, Verb.Amount, null) with
            {
                Amount = invocation.Parsed.GetValue(amount),
                Currency = invocation.Parsed.GetValue(currency),
            },
            Contract));
    }

    public static NotfCommand Change()
    {
        var id = FlagOrMistake("--contract, --institution and --role");
        var institution = new Option<string>("--to-institution") { HelpName = "NAME", Description = "The right firm" };
        var role = new Option<string>("--to-role") { HelpName = "NAME", Description = "The right role" };
        return new NotfCommand(
            "change", "Give a row another firm or role, whatever Notf suggests.", "notf review change s-3f9c2a71d0b84e65 --to-role seller")
            {
                id, institution, role, Contract, Institution, Role, RoleIsNew, Except, By, Note,
            }
            .Does(invocation => SubmitOne(
                invocation,
                Request(invocation, Verb.Change, invocation.Parsed.GetValue(id)) with
                {
                    NewInstitution = invocation.Parsed.GetValue(institution),
                    NewRole = invocation.Parsed.GetValue(role),
                },
                Contract, Institution, Role));
    }

    public static NotfCommand Rule()
    {
        var kind = new Argument<string>("KIND")
        {
            Description = "The name is no firm; the firm is never in the role; or such flags are always wrong",
        }
            .AcceptOnlyFromAmong("not-a-firm", "never-in-role", "always-fine");
        var id = FlagOrMistake("--institution and --role");
        return new NotfCommand("rule", "Make a standing rule, which also holds for rows that arrive later.",
            "notf review rule not-a-firm --institution \"Futures Limited\"")
            {
                kind, id, Institution, Role, Except, DryRun, By, Note,
            }
            .Does(invocation =>
            {
                var request = Request(
                    invocation, Verbs.Parse(invocation.Parsed.GetRequiredValue(kind))!.Value, invocation.Parsed.GetValue(id));
                return request.Verb != Verb.NotAFirm ? SubmitOne(invocation, request, Institution, Role)
                    : request.Role is null ? SubmitOne(invocation, request, Institution)
                    : throw new NotfException("not-a-firm holds in every role. For one role, use never-in-role.", ExitCode.Usage);
            });
    }

    public static NotfCommand Import()
    {
        var file = new Argument<string>("FILE")
        {
            Description = "A table with flag_id and decision, and optionally note, reviewer and decided_at",
        };
        var command = new NotfCommand("import", "Record the decisions in a table, such as the review queue downloads.",
            "notf review import decisions.csv") { file, By, Note };
        ReadingOptions.AddForTableFile(command);
        return command.Does(invocation =>
        {
            var path = invocation.Parsed.GetRequiredValue(file);
            using var database = invocation.OpenExistingDatabase();
            var table = TableFile.Read(path, DecisionFile.Headers, ReadingOptions.ForTableFile(invocation), invocation.Cancellation);
            var defaults = new EarlierRequest(new ReviewRequest("") { Note = invocation.Parsed.GetValue(Note) }, ReviewerName(invocation),
                LatestPossible(path, invocation.Clock.GetUtcNow()));
            var (lines, outcomes) = (DecisionFile.Import(table, path, defaults, Reviewer(invocation, database)), new Outcomes());
            foreach (var note in table.Notes)
                Logging.Inform($"{path}: {note}");
            if (lines.Count == 0)
                Logging.Warn($"{path} decides nothing: no row has confirm, dismiss or another word in the column decision.");
            foreach (var line in lines)
                outcomes.Add(line.Verb, line.Result, $"{path}, {line.Place}: ");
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
        {
            throw new NotfException(
                request.Id is null ? $"{wrong.Name} is missing." : $"Give an id or {wrong.Name}, not both.", ExitCode.Usage);
        }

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
