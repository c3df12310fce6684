using System.CommandLine;
using System.Globalization;
using Notf.Common;
using Notf.Db.Review;
using Notf.Review;
using Notf.Worker.Cli;
using static Notf.Worker.Review.ReviewOptions;

namespace Notf.Worker.Review;

/// <summary>The commands that list what reviewers did, and take it back.</summary>
internal static class HistoryCommands
{
    public static NotfCommand History()
    {
        var limit = new Option<uint>("--limit")
        {
            HelpName = "N",
            Description = "The most to list; 0 lists all",
            DefaultValueFactory = _ => 20,
        };
        return new NotfCommand("history", "List what reviewers did, the latest first.", "notf review history") { limit }.Does(invocation =>
        {
            using var database = invocation.OpenExistingDatabase();
            var actions = Cells.Of(
                database,
                """
                select action_id, decided_at, reviewer,
                  coalesce('(taken back by ' || taken_back_by || ') ', '') || summary || coalesce(' Note: ' || note, '')
                from actions order by action_id desc limit coalesce(nullif(?, 0), -1)
                """,
                (long)invocation.Parsed.GetValue(limit));
            if (actions.Count == 0)
                Terminal.Line("Nothing has been decided yet.");
            else
                Terminal.Table(["action", "when", "by", "what"], actions);
            return ExitCode.Done;
        });
    }

    public static NotfCommand TakeBack()
    {
        var ids = new Argument<string[]>("ACTION_ID")
        {
            Description = "Numbers from `notf review history`, or a range such as 7-40",
            Arity = ArgumentArity.OneOrMore,
        };
        const string Description = "Reverse an action exactly, unless a later one stands on it.";
        return new NotfCommand("take-back", Description, "notf review take-back 7") { ids, By }.Does(invocation =>
        {
            using var database = invocation.OpenExistingDatabase();
            var newest = new ActionStore(database).NewestId;
            var results = Reviewer(invocation, database)
                .TakeBack([.. invocation.Parsed.GetRequiredValue(ids).SelectMany(text => Range(text, newest))]);
            if (results.Find(result => result.Outcome != ReviewOutcome.Recorded) is { } failed && !results.Exists(IsDone))
                throw new NotfException($"{failed.Message} Nothing was changed.");
            results.ForEach(result => Terminal.Line(result.Message));
            return ExitCode.Done;
        });

        static bool IsDone(ReviewResult result) => result.Outcome == ReviewOutcome.Recorded;
    }

    /// <summary>A range that runs past the newest action is cut to one unknown id, which is then refused.</summary>
    private static IEnumerable<int> Range(string text, int newest) => Array.ConvertAll(text.Split('-'), Number) switch
    {
        [> 0 and var id] => [id],
        [> 0 and var first, var last] when first <= last => last > newest ? [last] : Enumerable.Range(first, last - first + 1),
        _ => throw new NotfException($"\"{text}\" is no action's number. `notf review history` lists them.", ExitCode.Usage),
    };

    private static int Number(string text) => int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : 0;
}
