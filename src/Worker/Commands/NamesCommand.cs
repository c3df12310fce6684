using System.CommandLine;
using Notf.Common;
using Notf.Ingest.Names;
using Notf.Names;
using Notf.Worker.Cli;
using Notf.Worker.Review;
using static Notf.Worker.Review.ReviewOptions;

namespace Notf.Worker.Commands;

internal static class NamesCommand
{
    public static NotfCommand Create() => new("names", "List, merge, split and roll up institutions.", "notf names suggestions")
    {
        List(),
        Suggestions(),
        Link("merge", "Make names one institution.", "notf names merge \"Alder Bnak\" --into \"Alder Bank\"", isRollUp: false),
        Link("rollup", "Count affiliates as their parent, which may be a new name.",
            "notf names rollup \"Alder Bank\" --into \"Alder Group\"", isRollUp: true),
        Split(),
        Import(),
        Changes(),
        Undo(),
    };

    /// <param name="change">Returns the lines to print, and the action's summary.</param>
    private static ExitCode EditNames(
        Invocation invocation, string kind, Func<NameEditor, (string[] Lines, string Summary)> change, bool mayCreate = false) =>
        InputChange.Make(
            invocation,
            database =>
            {
                string[] lines = [];
                var result = Reviewer(invocation, database).EditNames(kind, invocation.Parsed.GetValue(Note), editor =>
                {
                    (lines, var summary) = change(editor);
                    return summary;
                });
                return result.ActionId is { } action ? [.. lines, Outcomes.HowToTakeBack(action)] : [.. lines];
            },
            mayCreate);

    private static NotfCommand List()
    {
        var search = new Argument<string>("TEXT")
        {
            Description = "Only institutions with this in a spelling",
            Arity = ArgumentArity.ZeroOrOne,
        };
        return new NotfCommand("list", "List institutions with their spellings.", "notf names list alder") { search }.Does(invocation =>
        {
            using var database = invocation.OpenExistingDatabase();
            var wanted = string.Concat(Folding.Words(invocation.Parsed.GetValue(search) ?? ""));
            var spellings = database.Query(
                    "select institution, spelling || coalesce(' [' || identifier || ']', '') as text, mentions from institution_spellings "
                    + "order by institution, mentions desc, spelling",
                    row => (Institution: row.Text("institution"), Text: row.Text("text"), Mentions: row.Long("mentions")))
                .GroupBy(spelling => spelling.Institution)
                .Where(firm =>
                    firm.Any(spelling => string.Concat(Folding.Words(spelling.Text)).Contains(wanted, StringComparison.Ordinal)));
            Terminal.Table(
                ["institution", "mentions", "spelling"],
                spellings.SelectMany(firm => firm)
                    .Select(spelling => new object?[] { spelling.Institution, spelling.Mentions, spelling.Text }));
            return ExitCode.Done;
        });
    }

    private static NotfCommand Suggestions() => new NotfCommand(
        "suggestions", "List the names that may be one firm, which `notf review` decides, and roles that may be one.",
        "notf names suggestions").Does(invocation =>
        {
            const string Open = """
                select suggestion_id, similarity, institution, same_as, reason from name_suggestions
                where status = 'open' order by similarity desc, institution
                """;
            using var database = invocation.OpenExistingDatabase();
            Terminal.Table(["id", "similarity", "institution", "same as", "reason"], Cells.Of(database, Open));
            RoleSuggestions.Of(database, new RoleVocabulary(invocation.Settings.Ingest.Roles)).ForEach(Terminal.Line);
            return ExitCode.Done;
        });

    private static NotfCommand Changes() =>
        new NotfCommand("changes", "List the merges, roll-ups, splits and owners in force.", "notf names changes").Does(invocation =>
        {
            const string InForce = """
                select change_id, kind, made_at, institution, target, reviewer from name_changes
                where undone_at is null order by change_id, institution
                """;
            using var database = invocation.OpenExistingDatabase();
            Terminal.Table(["change", "kind", "made", "institution", "target", "by"], Cells.Of(database, InForce));
            return ExitCode.Done;
        });

    private static NotfCommand Link(string name, string description, string example, bool isRollUp)
    {
        var names = new Argument<string[]>("NAME") { Description = "Any spelling of an institution", Arity = ArgumentArity.OneOrMore };
        var into = new Option<string>("--into") { Description = "The institution whose name is kept", HelpName = "NAME", Required = true };
        return new NotfCommand(name, description, example)
        {
            names, into, By, Note,
        }.Does(invocation => EditNames(invocation, name, editor =>
        {
            var (given, target) = (invocation.Parsed.GetValue(names)!, invocation.Parsed.GetValue(into)!);
            if (string.IsNullOrWhiteSpace(target))
                throw new NotfException("--into needs a name.", ExitCode.Usage);
            foreach (var known in isRollUp ? given : given.Append(target))
                editor.Require(known);
            var added = editor.Link(given.Select(text => new NameLink(text, target, isRollUp)));
            var summary =
                $"{(isRollUp ? "Rolled up" : "Merged")} {(given is [var only] ? only : Plural.Of(given.Length, "name"))} into {target}.";
            return ([.. given.Select(text => Standing(editor, text)), Made(editor, added)], summary);
        }));
    }

    private static NotfCommand Split()
    {
        var name = new Argument<string>("NAME") { Description = "The name to set apart" };
        var spelling =
            new Option<bool>("--spelling") { Description = "Part this exact spelling from the firm's others, and leave its merges alone" };
        var command = new NotfCommand(
            "split", "Take a name out of its merges and roll-ups, or else part it from the spellings that were folded with it.",
            "notf names split \"Alder Bnak\"")
        {
            name, spelling, By, Note,
        };
        return command.Does(invocation => EditNames(invocation, "split", editor =>
        {
            var text = invocation.Parsed.GetValue(name)!;
            editor.Split(text, invocation.Parsed.GetValue(spelling));
            return ([Standing(editor, text)], $"Set {text} apart.");
        }));
    }

    private static NotfCommand Import()
    {
        var file = new Argument<string>("FILE")
        {
            Description = "A table with the columns alias and name, or name and parent, or name, parent, from and to",
        };
        var command = new NotfCommand("import", "Merge, roll up and record owners by a table, also names that no input has yet.",
            "notf names import aliases.csv") { file, By, Note };
        ReadingOptions.AddForTableFile(command);
        return command.Does(invocation =>
        {
            var path = invocation.Parsed.GetValue(file)!;
            var table = AliasTable.Read(path, ReadingOptions.ForTableFile(invocation), invocation.Cancellation);
            foreach (var note in table.Notes)
                Terminal.Line($"{path}: {note}");
            if (table.Links.Count + table.Owners.Count > 0)
                return EditNames(invocation, "import_names", Store, mayCreate: true);
            Terminal.Line("Nothing was changed: no row gives a name an alias or a parent.");
            return ExitCode.Done;

            (string[], string) Store(NameEditor editor)
            {
                var added = editor.Link(table.Links) + (table.Owners.Count > 0 ? editor.Own(table.Owners) : 0);
                return ([Made(editor, added)], $"Imported {Plural.Of(added, "link")} between names from {Path.GetFileName(path)}.");
            }
        });
    }

    private static NotfCommand Undo()
    {
        var change = new Argument<int>("CHANGE") { Description = "A number from `notf names changes`" };
        return new NotfCommand("undo", "End a merge, roll-up, split or whole import.", "notf names undo 3")
        {
            change, By, Note,
        }.Does(invocation =>
            EditNames(invocation, "undo_names",
                editor => invocation.Parsed.GetValue(change) is var id && editor.Undo(id) is > 0 and var undone
                ? ([$"Undid change {id}: {Plural.Of(undone, "link")}."], $"Undid the name change {id}.")
                : throw new NotfException($"No change in force has the number {id}. `notf names changes` lists them.")));
    }

    private static string Standing(NameEditor editor, string name) => $"\"{name}\" is shown as \"{editor.Shown(name)}\".";

    private static string Made(NameEditor editor, int links) =>
        links == 0 ? "That was so already."
            : $"Made {Plural.Of(links, "link")}; `notf names undo {editor.Change}` undoes this at any time.";
}
