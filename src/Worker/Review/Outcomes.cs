using Notf.Common;
using Notf.Review;
using Notf.Worker.Cli;

namespace Notf.Worker.Review;

/// <summary>Tells the reviewer at the terminal what came of their requests.</summary>
internal sealed class Outcomes
{
    private const int MostIdsListed = 10;

    private readonly Dictionary<Verb, int> recorded = [];
    private readonly SortedSet<int> actions = [];
    private int repeated;
    private int refused;

    /// <summary>The line with the command that reverses these actions, which are consecutive.</summary>
    public static string HowToTakeBack(params IReadOnlyCollection<int> actions) => "To take it back: notf review take-back "
        + (actions.Count > MostIdsListed ? $"{actions.Min()}-{actions.Max()}" : string.Join(' ', actions.OrderDescending()));

    /// <param name="place">What a warning starts with, such as a file and line.</param>
    public void Add(Verb? verb, ReviewResult result, string place = "")
    {
        foreach (var remark in result.Remarks)
            Logging.Warn(place + remark);
        if (result.IsRefused || verb is not { } done)
        {
            refused++;
            Logging.Warn(
                place + result.Message + (result.RoleIsUnknown ? " The option is --role-is-new, and a file's column role_is_new." : ""));
        }
        else if (result.Outcome == ReviewOutcome.AlreadySo || result.WasSentBefore)
        {
            repeated++;
        }
        else
        {
            var isVerdict = done is Verb.Confirm or Verb.Dismiss or Verb.Undo;
            recorded[done] = Count(done) + (isVerdict ? Math.Max(1, result.Flags.Count) : 1);
            if (!isVerdict)
                Terminal.Line(result.Message);
            if (result.ActionId is { } action)
                actions.Add(action);
        }
    }

    public ExitCode Summarize()
    {
        var made = Made("correction", Verb.Add, Verb.Remove, Verb.Change, Verb.Amount)
            + Made("rule", Verb.NotAFirm, Verb.NeverInRole, Verb.AlwaysFine);
        Terminal.Line(
            $"{Count(Verb.Confirm)} confirmed, {Count(Verb.Dismiss, Verb.DismissGap)} dismissed, {Count(Verb.Undo, Verb.TakeBack)} undone, "
            + $"{repeated} already so, {refused} refused.{made}");
        if (recorded.Count > 0)
            Terminal.Line("The views show this now; the next run takes it into the model and the pages.");
        if (actions.Count > 0)
            Terminal.Line(HowToTakeBack(actions));
        return refused == 0 ? ExitCode.Done : ExitCode.Failed;
    }

    private string Made(string noun, params Verb[] verbs) => Count(verbs) is > 0 and var count ? $" {Plural.Of(count, noun)} made." : "";

    private int Count(params Verb[] verbs) => verbs.Sum(recorded.GetValueOrDefault);
}
