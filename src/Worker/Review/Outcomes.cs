using Notf.Common;
using Notf.Review;
using Notf.Worker.Cli;

namespace Notf.Worker.Review;

/// <summary>Tells the reviewer at the terminal what came of their requests.</summary>
internal sealed class Outcomes
{
    private readonly Dictionary<string, int> recorded = [];
    private int repeated;
    private int refused;

    /// <param name="place">What a warning starts with, such as a file and line.</param>
    public void Add(string word, ReviewResult result, string place = "")
    {
        foreach (var remark in result.Remarks)
            Logging.Warn(place + remark);
        if (result.IsRefused)
        {
            refused++;
            Logging.Warn(place + result.Message);
        }
        else if (result.Outcome == ReviewOutcome.AlreadySo)
        {
            repeated++;
        }
        else if (word is ReviewRequest.Confirm or ReviewRequest.Dismiss or ReviewRequest.Undo)
        {
            recorded[word] = Count(word) + Math.Max(1, result.Flags.Count);
        }
        else
        {
            var noun = result.RuleId is null ? "correction" : "rule";
            recorded[noun] = Count(noun) + 1;
            Terminal.Line(result.RuleId is null ? $"{result.Message} To take it back: notf review undo {string.Join(' ', result.Flags)}" : result.Message);
        }
    }

    public ExitCode Summarize()
    {
        var made = string.Concat(recorded.Keys.Intersect(["correction", "rule"]).Order().Select(noun => $" {Plural.Of(Count(noun), noun)} made."));
        Terminal.Line(
            $"{Count(ReviewRequest.Confirm)} confirmed, {Count(ReviewRequest.Dismiss)} dismissed, {Count(ReviewRequest.Undo)} undone, {repeated} already so, {refused} refused.{made}");
        if (recorded.Count > 0)
            Terminal.Line("The views show this now; the next run takes it into the model and the pages.");
        return refused == 0 ? ExitCode.Done : ExitCode.Failed;
    }

    private int Count(string word) => recorded.GetValueOrDefault(word);
}
