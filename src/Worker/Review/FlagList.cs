using System.CommandLine;
using Notf.Db;
using Notf.Worker.Cli;

namespace Notf.Worker.Review;

/// <summary>Prints flags for a reviewer at the terminal.</summary>
internal static class FlagList
{
    private const string Filter = """
        from flags
        where ?1 in (status, 'all') and kind = coalesce(?2, kind) and probability >= ?3
          and instr(lower(contract), lower(?4)) and instr(lower(institution), lower(?5))
        """;

    public static NotfCommand Offer(NotfCommand command)
    {
        var status = new Option<string>("--status") { Description = "Which flags", DefaultValueFactory = _ => "open" }.AcceptOnlyFromAmong("open", "confirmed", "dismissed", "all");
        var kind = new Option<string>("--kind") { Description = "Only this kind" }.AcceptOnlyFromAmong("spurious", "missing");
        var least = new Option<double>("--min-probability") { HelpName = "P", Description = "Only from this probability up" };
        var contract = new Option<string>("--contract") { HelpName = "TEXT", Description = "Only contracts whose name holds this" };
        var institution = new Option<string>("--institution") { HelpName = "TEXT", Description = "Only institutions whose name holds this" };
        var limit = new Option<uint>("--limit") { HelpName = "N", Description = "The most to list; 0 lists all", DefaultValueFactory = _ => 20 };
        foreach (var option in new Option[] { status, kind, least, contract, institution, limit })
            command.Add(option);

        return command.Does(invocation =>
        {
            var parsed = invocation.Parsed;
            if (parsed.GetValue(least) is not (>= 0 and <= 1))
                throw new NotfException("--min-probability must be between 0 and 1.", ExitCode.Usage);

            using var database = invocation.OpenExistingDatabase();
            Print(
                database,
                parsed.GetValue(limit),
                [parsed.GetValue(status), parsed.GetValue(kind), parsed.GetValue(least), parsed.GetValue(contract) ?? "", parsed.GetValue(institution) ?? ""]);
            return ExitCode.Done;
        });
    }

    private static void Print(Database database, long limit, object?[] filter)
    {
        using var snapshot = database.Snapshot();
        using var row = database
            .Prepare($"select flag_id, probability, kind, status, contract, institution, role, reason, suggestion {Filter} order by probability desc, flag_id limit ?6")
            .BindAll([.. filter, limit == 0 ? -1 : limit]);
        var shown = 0;
        for (; row.Next(); shown++)
        {
            Terminal.Line($"{row.Text(0)}  {row.Double(1):0.00}  {row.Text(2)}, {row.Text(3)}: {row.Text(5)} as {row.Text(6)} in {row.Text(4)}");
            Terminal.Line($"    {row.Text(7)}");
            if (row.TextOrNull(8) is { } suggestion)
                Terminal.Line($"    Suggestion: {suggestion}");
        }

        Terminal.Line($"{shown:N0} of {Plural.Of(database.Number($"select count(*) {Filter}", filter), "flag")}.");
    }
}
