using Notf.Db.Review;

namespace Notf.Review;

/// <summary>Compares the rows that a page had drawn with the database, before its request is carried out.</summary>
internal sealed class DrawnRows
{
    private readonly ReviewStore store;
    private readonly HashSet<int?> shown = [];
    private readonly int overruled;

    public DrawnRows(ReviewStore store, NameLookup names, ReviewRequest request)
    {
        (this.store, overruled) = (store, request.Overrule ?? 0);
        foreach (var row in request.Rows ?? [])
        {
            var current = row.Id is { } id ? store.Actions.On(id) : names.ActionOn(row);
            shown.Add(current);
            if (request.Overrule is null || current > overruled)
                Mismatch ??= Compare(row.Action, current);
        }
    }

    /// <summary>What has happened to a row since it was drawn; null if nothing has.</summary>
    public string? Mismatch { get; }

    public bool Shows(int? action) => action <= overruled || shown.Contains(action);

    /// <summary>A row drawn with the page's own earlier request is as that left it, unless an action has come since.</summary>
    private string? Compare(ActionReference drawn, int? current)
    {
        if (drawn.Key is not { } key)
            return drawn.Id == current ? null : Since(drawn.Id, current);
        if (store.Actions.FindReceipt(key) is not
            { Outcome: nameof(ReviewOutcome.Recorded) or nameof(ReviewOutcome.AlreadySo) } earlier)
        {
            return "this builds on an earlier decision of yours that was not recorded.";
        }

        var isTakenBack = store.Actions.Find(earlier.ActionId)?.TakenBackAt is not null;
        return current > (earlier.SeenUpTo ?? 0) || (isTakenBack && current is not null) ? Since(earlier.ActionId, current) : null;
    }

    private string Since(int? drawn, int? current) => (store.Actions.Find(drawn), store.Actions.Find(current)) switch
    {
        ({ TakenBackBy: { } by } gone, _) when !(current > drawn) => $"{by} has taken back what you saw: {gone.Summary}",
        (_, { } newer) => $"{newer.Reviewer} decided this at {newer.DecidedAt}, which you had not seen: {newer.Summary}",
        var (gone, _) => $"what you saw has been undone since: {gone?.Summary ?? $"action {drawn}."}",
    };
}
