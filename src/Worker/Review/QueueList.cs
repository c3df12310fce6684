using System.CommandLine;
using Notf.Common;
using Notf.Db;
using Notf.Worker.Cli;

namespace Notf.Worker.Review;

/// <summary>Prints flags or mistakes for a reviewer at the terminal.</summary>
internal static class QueueList
{
    public const string FlagColumns = "flag_id, probability, kind, status, contract, institution, role, reason";

    private const string FlagMatches =
        "kind = coalesce(?2, kind) and instr(lower(contract), lower(?4)) and instr(lower(institution), lower(?5))";
    private const string Filter = $"from flags where ?1 in (status, 'all') and probability >= ?3 and {FlagMatches}";

    private const string MistakeFilter = $"""
        from mistakes
        where ?1 in (status, 'all') and not merged and probability >= ?3 and ((?2 is null and ?4 = '' and ?5 = '')
          or mistake_id in (select mistake_id from mistake_flags where flag_id in (select flag_id from flags where {FlagMatches})))
        """;

    public static NotfCommand Offer(NotfCommand command)
    {
        var mistakes = new Option<bool>("--mistakes")
        {
            Description = "List things to decide rather than flags, those that fix the most first",
        };
        var status = new Option<string>("--status")
        { Description = "Which flags", DefaultValueFactory = _ => "open" }.AcceptOnlyFromAmong("open", "confirmed", "dismissed", "all");
        var kind = new Option<string>("--kind") { Description = "Only this kind" }.AcceptOnlyFromAmong("spurious", "missing");
        var least = new Option<double>("--min-probability") { HelpName = "P", Description = "Only from this probability up" };
        var contract = new Option<string>("--contract") { HelpName = "TEXT", Description = "Only contracts whose name holds this" };
        var institution = new Option<string>("--institution")
        {
            HelpName = "TEXT",
            Description = "Only institutions whose name holds this",
        };
        var limit = new Option<uint>("--limit")
        {
            HelpName = "N",
            Description = "The most to list; 0 lists all",
            DefaultValueFactory = _ => 20,
        };
        foreach (var option in new Option[] { mistakes, status, kind, least, contract, institution, limit })
            command.Add(option);

        return command.Does(invocation =>
        {
            var parsed = invocation.Parsed;
            if (parsed.GetValue(least) is not (>= 0 and <= 1))
                throw new NotfException("--min-probability must be between 0 and 1.", ExitCode.Usage);

            using var database = invocation.OpenExistingDatabase();
            using var snapshot = database.Snapshot();
            var most = parsed.GetValue(limit) is > 0 and var given ? given : -1L;
            object?[] filter =
                [parsed.GetValue(status), parsed.GetValue(kind), parsed.GetValue(least), parsed.GetValue(contract) ?? "",
                    parsed.GetValue(institution) ?? ""];
            if (parsed.GetValue(mistakes))
                PrintMistakes(database, most, filter);
            else
                PrintFlags(database, most, filter);
            return ExitCode.Done;
        });
    }

    /// <summary>The line for a row that has <see cref="FlagColumns"/>.</summary>
    public static string Heading(Statement row) =>
        $"{row.Text("flag_id")}  {row.Double("probability"):0.00}  {row.Text("kind")}, {row.Text("status")}: "
        + $"{row.Text("institution")} as {row.Text("role")} in {row.Text("contract")}";

    private static void PrintMistakes(Database database, long limit, object?[] filter)
    {
        var lines = database.Query(
            $"select mistake_id, probability, flags, status, summary {MistakeFilter} order by expected_errors desc, mistake_id limit ?6",
            row => $"{row.Text("mistake_id")}  {row.Double("probability"):0.00}  {Plural.Of(row.Long("flags"), "flag")}, "
                + $"{row.Text("status")}: {row.Text("summary")}",
            [.. filter, limit]).ToList();
        lines.ForEach(Terminal.Line);
        Terminal.Line(
            $"{lines.Count:N0} of {Plural.Of(database.Number($"select count(*) {MistakeFilter}", filter), "mistake")}. "
                + "`notf review show ID` opens one.");
    }

    private static void PrintFlags(Database database, long limit, object?[] filter)
    {
        using var row = database
            .Prepare($"select {FlagColumns}, suggestion {Filter} order by probability desc, flag_id limit ?6")
            .BindAll([.. filter, limit]);
        var shown = 0;
        for (; row.Next(); shown++)
        {
            Terminal.Line(Heading(row));
            Terminal.Line($"    {row.Text("reason")}");
            if (row.TextOrNull("suggestion") is { } suggestion)
                Terminal.Line($"    Suggestion: {suggestion}");
        }

        Terminal.Line($"{shown:N0} of {Plural.Of(database.Number($"select count(*) {Filter}", filter), "flag")}.");
    }
}
