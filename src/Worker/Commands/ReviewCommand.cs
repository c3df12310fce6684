using Notf.Review;
using Notf.Worker.Cli;
using Notf.Worker.Review;

namespace Notf.Worker.Commands;

internal static class ReviewCommand
{
    public static NotfCommand Create() =>
        QueueList.Offer(new NotfCommand("review", "List flags and mistakes, decide them, and correct rows.", "notf review list --mistakes")
    {
        QueueList.Offer(new NotfCommand(
            "list", "List flags, the most probable first, or the mistakes that they make up.", "notf review list --mistakes --limit 10")),
        LookingCommands.Show(),
        LookingCommands.Search(),
        DecidingCommands.Verdict(Verb.Confirm, "Agree that flags are errors, which corrects the occurrences."),
        DecidingCommands.Verdict(Verb.Dismiss, "Say that flags are wrong. They stay dismissed."),
        DecidingCommands.Verdict(Verb.Undo, "Open flags again, or end corrections or rules."),
        DecidingCommands.Change(),
        DecidingCommands.Correction(Verb.Add, "Add a party to a contract."),
        DecidingCommands.Correction(Verb.Remove, "Remove a party from a contract, flagged or not."),
        LookingCommands.Gaps(),
        DecidingCommands.DismissGap(),
        DecidingCommands.Amount(),
        DecidingCommands.Rule(),
        LookingCommands.Rules(),
        DecidingCommands.Import(),
        HistoryCommands.History(),
        HistoryCommands.TakeBack(),
    });
}
