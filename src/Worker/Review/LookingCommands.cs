using System.CommandLine;
using System.Text;
using Notf.Common;
using Notf.Db;
using Notf.Review;
using Notf.Worker.Cli;

namespace Notf.Worker.Review;

/// <summary>The commands that show a reviewer what to go by.</summary>
internal static class LookingCommands
{
    public static NotfCommand Show()
    {
        var id = new Argument<string>("ID") { Description = "A mistake or a flag" };
        var context = new Option<bool>("--context") { Description = "Also print what stands before and after each passage" };
        return new NotfCommand("show", "Show a mistake's members, or a flag beside its source.", "notf review show s-3f9c2a71d0b84e65")
        {
            id, context,
        }.Does(invocation =>
        {
            using var database = invocation.OpenExistingDatabase();
            using var snapshot = database.Snapshot();
            var given = invocation.Parsed.GetRequiredValue(id);
            var ids = database.Query("select flag_id from mistake_flags where mistake_id = ?", row => row.Text("flag_id"), given)
                .DefaultIfEmpty(given).ToList();
            var flags = ids.SelectMany(
                member => database.Query($"select {QueueList.FlagColumns} from flags where flag_id = ?", ShownFlag.Read, member))
                .OrderBy(flag => flag.Contract, StringComparer.Ordinal).ThenByDescending(flag => flag.IsSpurious).ToList();
            if (flags.Count == 0)
                throw new NotfException($"No mistake or flag of the last run has the id \"{given}\".");

            if (database.Text("select summary from mistakes where mistake_id = ?", given) is { } summary)
                Terminal.Line(summary);
            var files = new TableFiles(invocation.Settings.Ingest, LargestBytes: long.MaxValue);
            var inOneContract = flags.TrueForAll(flag => flag.Contract == flags[0].Contract);
            foreach (var flag in flags)
            {
                Terminal.Line(flag.Heading);
                Terminal.Line($"    {flag.Reason}");
                foreach (var passage in inOneContract ? Passages.Of(database, flag.Contract, flag.Institution, flag.Role, files) : [])
                    Print(passage, invocation.Parsed.GetValue(context));
            }

            if (!inOneContract)
            {
                Terminal.Line(
                    $"{Plural.Of(flags.Count, "flag")}. `notf review show FLAG` gives one's source; "
                        + "`--except FLAG` leaves it out of a decision.");
            }

            return ExitCode.Done;
        });
    }

    public static NotfCommand Search()
    {
        var contract = new Argument<string>("CONTRACT") { Description = "The contract's name" };
        var words = new Argument<string>("TEXT") { Description = "What to find, in any case" };
        return new NotfCommand("search", "Search a contract's documents.", "notf review search \"Deal 12\" \"successor trustee\"")
        {
            contract, words,
        }.Does(invocation =>
        {
            using var database = invocation.OpenExistingDatabase();
            var passages = new Passages(database, invocation.Parsed.GetRequiredValue(contract));
            if (!passages.HasMentions)
                throw new NotfException($"No contract is named \"{invocation.Parsed.GetRequiredValue(contract)}\".");

            var found = passages.Search(invocation.Parsed.GetRequiredValue(words));
            found.ForEach(passage => Print(passage, withContext: false));
            Terminal.Line(passages.Documents == 0
                ? "No document's text is kept for this contract. `notf sources reread` stores that of documents read by an earlier Notf."
                : $"{(found.Count == Passages.MostMatches ? "The first " : "")}{Plural.Of(found.Count, "passage")} in "
                    + $"{Plural.Of(passages.Documents, "document")}.");
            return ExitCode.Done;
        });
    }

    public static NotfCommand Rules()
    {
        var all = new Option<bool>("--all") { Description = "Undone ones too" };
        return new NotfCommand("rules", "List the standing rules, with what each has done.", "notf review rules") { all }.Does(invocation =>
        {
            using var database = invocation.OpenExistingDatabase();
            var rules = Cells.Of(
                database,
                """
                select rule_id, rows_removed, flags_decided, reviewer, made_at, summary || iif(undone_at is null, '', ' (undone)')
                from rules where ? or undone_at is null
                """,
                invocation.Parsed.GetValue(all));
            if (rules.Count == 0)
                Terminal.Line("There are no rules. `notf review rule` makes one.");
            else
                Terminal.Table(["id", "rows removed", "flags decided", "by", "made", "rule"], rules);
            return ExitCode.Done;
        });
    }

    public static NotfCommand Gaps() =>
        new NotfCommand("gaps", "List the roles that a contract probably has, and for which no firm was read.", "notf review gaps")
            .Does(invocation =>
            {
                using var database = invocation.OpenExistingDatabase();
                var gaps = Cells.Of(
                    database,
                    "select format('%.2f', probability), contract, role, reason from gaps order by probability desc, contract, role");
                if (gaps.Count > 0)
                    Terminal.Table(["probability", "contract", "role", "reason"], gaps);
                Terminal.Line(
                    $"{Plural.Of(gaps.Count, "gap")}. `notf review add` fills one, and `notf review dismiss-gap` says that it is right.");
                return ExitCode.Done;
            });

    private static void Print(Passage passage, bool withContext)
    {
        var place = (passage.Page is { } page ? $", page {page}" : "") + (passage.Line is { } line ? $", line {line}" : "");
        Terminal.Line($"    {passage.Source}{place}:");
        foreach (var cell in passage.Cells)
            Terminal.Line($"      {cell.Header}: {cell.Value}");
        if (passage.Quote is { } quote && !passage.Cells.Any(cell => cell.Value == quote))
            Terminal.Line($"      It quotes{(passage.QuotePage is { } cited ? $" page {cited}" : "")}: {quote}");
        if (passage.Cells.Count > 0)
            return;

        var text = new StringBuilder(passage.Text);
        foreach (var mark in passage.Marks.Reverse())
            text.Insert(mark.Start + mark.Length, "]]").Insert(mark.Start, "[[");
        Terminal.Line($"      {(withContext ? $"{passage.Before}{text}{passage.After}" : text)}");
    }

    private sealed record ShownFlag(bool IsSpurious, string Heading, string Contract, string Institution, string Role, string Reason)
    {
        public static ShownFlag Read(Statement row) => new(
            row.Text("kind") == "spurious", QueueList.Heading(row), row.Text("contract"), row.Text("institution"), row.Text("role"),
            row.Text("reason"));
    }
}
