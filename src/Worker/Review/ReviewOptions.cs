using System.CommandLine;
using Notf.Common;
using Notf.Db;
using Notf.Db.Review;
using Notf.Review;
using Notf.Worker.Cli;

namespace Notf.Worker.Review;

/// <summary>What the commands that record something have in common.</summary>
internal static class ReviewOptions
{
    public static readonly Option<string> By = new("--by", "--reviewer")
    { HelpName = "NAME", Description = "Who decides [default: your user name]" };
    public static readonly Option<string> Note = new("--note") { HelpName = "TEXT", Description = "Why" };
    public static readonly Option<string> Contract = new("--contract") { HelpName = "NAME", Description = "The contract" };
    public static readonly Option<string> Institution = new("--institution")
    { HelpName = "NAME", Description = "The firm, in any of its spellings" };
    public static readonly Option<string> Role = new("--role") { HelpName = "NAME", Description = "The role" };

    public static readonly Option<bool> RoleIsNew = new("--role-is-new") { Description = "Accept a role that Notf does not know" };
    public static readonly Option<bool> DryRun = new("--dry-run") { Description = "Say what it would do, and change nothing" };

    public static readonly Option<string[]> Except = new("--except")
    {
        HelpName = "FLAG",
        Description = "Members of the mistake to leave out, each with its other half",
        AllowMultipleArgumentsPerToken = true,
    };

    public static string ReviewerName(Invocation invocation) => invocation.Parsed.GetValue(By) ?? Environment.UserName;

    public static Reviewer Reviewer(Invocation invocation, Database database) =>
        new(database, ReviewerName(invocation), invocation.Clock, invocation.Settings.Ingest);

    /// <summary>A request with the names and the note on the command line.</summary>
    public static ReviewRequest Request(Invocation invocation, Verb verb, string? id) => new(verb.Word())
    {
        Id = id,
        Contract = invocation.Parsed.GetValue(Contract),
        Institution = invocation.Parsed.GetValue(Institution),
        Role = invocation.Parsed.GetValue(Role),
        IsDryRun = invocation.Parsed.GetValue(DryRun),
        RoleIsNew = invocation.Parsed.GetValue(RoleIsNew),
        Note = invocation.Parsed.GetValue(Note),
    };

    public static ExitCode Submit(Invocation invocation, Database database, List<ReviewRequest> requests)
    {
        if (invocation.Parsed.GetValue(Except) is { Length: > 0 } leftOut)
            requests = LeavingOut(database, requests, leftOut);
        var (outcomes, results) = (new Outcomes(), Reviewer(invocation, database).Submit(requests));
        if (requests is [{ IsDryRun: true }] && results is [{ IsRefused: false } tried])
        {
            tried.Remarks.Append($"{tried.Message} Nothing was changed.").ToList().ForEach(Terminal.Line);
            return ExitCode.Done;
        }

        foreach (var (request, result) in requests.Zip(results))
            outcomes.Add(request.Verb, result);
        return outcomes.Summarize();
    }

    private static List<ReviewRequest> LeavingOut(Database database, List<ReviewRequest> requests, string[] leftOut)
    {
        var store = new ReviewStore(database);
        var members = requests.ConvertAll(request => store.Mistakes.MembersOf(request.Id ?? "").Keys.ToList());
        if (leftOut.Except(members.SelectMany(ids => ids)).FirstOrDefault() is { } stranger)
        {
            throw new NotfException(
                $"--except {stranger} is no member of the mistake. `notf review show ID` lists the members.", ExitCode.Usage);
        }

        return [.. requests.Zip(
            members, (request, ids) => ids.Count == 0 ? request : request with { Flags = ids.FindAll(id => IsChosen(id, request)) })];

        bool IsChosen(string id, ReviewRequest request) =>
            store.Flags.Find(id) is { } flag && !leftOut.Contains(id) && !leftOut.Contains(flag.LinkedId)
            && (flag.Status == StoredFlag.Open || request.Verb == Verb.Undo);
    }
}
