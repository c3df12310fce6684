using Notf.Db.Review;

namespace Notf.Review;

/// <summary>The flags that a request is about.</summary>
internal sealed class FlagSelection
{
    private readonly ReviewStore store;
    private readonly NameLookup names;
    private readonly ReviewRequest request;
    private readonly Dictionary<string, MistakeMember> members;
    private readonly IReadOnlyList<string>? named;

    public FlagSelection(ReviewStore store, NameLookup names, ReviewRequest request)
    {
        (this.store, this.names, this.request) = (store, names, request);
        members = IsMistake ? store.Mistakes.MembersOf(request.Id!) : [];
        named = request.Flags ?? (request.Target is TargetKind.Mistake or TargetKind.None ? DrawnFlags() : null);
    }

    public bool IsEmpty => request.Target == TargetKind.None && named is null;

    /// <summary>
    /// Whether confirming also puts in the row that a flag proposes, as a mistake's title says. A flag alone decides one row.
    /// </summary>
    public bool IsWhole => IsMistake || request.Linked;

    private bool IsMistake => request.Target == TargetKind.Mistake;

    /// <summary>
    /// In a mistake that is partly decided, a verdict on the whole is meant for the open members: they are what its title counts.
    /// A page reverses decided members only by listing those alone.
    /// </summary>
    public List<StoredFlag> Chosen(bool withHalves = false)
    {
        if (IsEmpty || named is [])
            throw Refusal.Invalid("No flag or mistake is named.");

        if (members.Count > 0 && named?.FirstOrDefault(id => !members.ContainsKey(id ?? "")) is { } stranger)
            throw Refusal.Invalid($"The flag {stranger} is no member of {request.Id}.");

        var flags = (named ?? (IsMistake ? Members() : [request.Id!])).Select(Require).ToList();
        var isPagesVerdict = request is { Rows: not null, Verdict: not null };
        if (IsMistake && request.Verb != Verb.Undo && (named is null || isPagesVerdict)
            && (flags.Exists(IsOpen) || (named is null && isPagesVerdict)))
        {
            flags = flags.FindAll(IsOpen);
        }

        if (request.Linked || (withHalves && !IsMistake))
            flags.AddRange([.. flags.Select(flag => flag.LinkedId).OfType<string>().Select(store.Flags.Find).OfType<StoredFlag>()]);
        return [.. flags.DistinctBy(flag => flag.Id)];
    }

    /// <summary>The open members of the mistake that the reviewer left out.</summary>
    public List<StoredFlag> LeftOut() => named is null ? [] : [.. members.Keys.Except(named).Select(Require).Where(IsOpen)];

    private static bool IsOpen(StoredFlag flag) => flag.Status == StoredFlag.Open;

    /// <summary>A page may also list rows that it only showed beside the members, or beside the party that it names.</summary>
    private List<string>? DrawnFlags()
    {
        if (request.Rows is null || (!IsMistake && request is { Verdict: null, Institution: not null }))
            return null;
        var ids = request.Rows.Select(row => row.Id).OfType<string>().Where(id => TargetKinds.Of(id) == TargetKind.Flag).ToList();
        return ids.Count == 0 ? null : ids.Exists(members.ContainsKey) ? ids.FindAll(members.ContainsKey) : ids;
    }

    private List<string> Members() => members.Count > 0
        ? [.. members.Keys]
        : throw Refusal.Unknown($"No mistake has the id \"{request.Id}\". `notf review list --mistakes` shows those of today.");

    private StoredFlag Require(string? id) => id is not null && (store.Flags.Find(id) ?? FromNames(id)) is { } flag
        ? members.GetValueOrDefault(id)?.AsProposed(flag) ?? flag
        : throw Refusal.Unknown($"No flag or name suggestion has the id \"{id}\".");

    /// <summary>A flag too old to be kept is still known by the names beside it in a file, if they give its id.</summary>
    private StoredFlag? FromNames(string id)
    {
        var beside = request.Rows?.FirstOrDefault(row => row.Id == id)
            ?? new DrawnRow(id) { Contract = request.Contract, Institution = request.Institution, Role = request.Role };
        if (beside is not { Contract: not null, Institution: not null, Role: not null })
            return null;
        var row = new RowKey(names.Contract(beside.Contract), names.Institution(beside.Institution), names.Role(beside.Role));
        var kind = Array.Find([StoredFlag.Spurious, StoredFlag.Missing], kind => store.Names.FlagId(kind, row) == id);
        return kind is null ? null : new StoredFlag(id, kind, row);
    }
}
